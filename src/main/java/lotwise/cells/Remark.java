package lotwise.cells;

/** Something about a file itself that the planner should know, such as a line that is cut off. */
public record Remark(Weight weight, Place place, String text) {
  /** How much it matters. */
  public enum Weight {
    ERROR,
    WARNING,
    NOTE
  }
}
