package lotwise.cells;

/** What a cell's number format tells about its number. */
public interface NumberFormat {
  boolean isDate();

  boolean isPercent();

  /** The number as the planner sees it, but never with digits cut off. */
  String display(double number);

  /** The words or currency that it shows beside the number, such as days. Empty if none. */
  default String unit() {
    return "";
  }

  /** Whether the number is a text such as 1,250, read as the rest of its file suggests. */
  default boolean isGuessed() {
    return false;
  }
}
