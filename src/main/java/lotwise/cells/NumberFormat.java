package lotwise.cells;

/** What a cell's number format tells about its number. */
public interface NumberFormat {
  boolean isDate();

  boolean isPercent();

  /** The number as the planner sees it, but never with digits cut off. */
  String display(double number);
}
