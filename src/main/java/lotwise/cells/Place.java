package lotwise.cells;

/**
 * Where something stands in a workbook. Rows and columns count from 0; -1 means the whole sheet.
 */
public record Place(String sheet, int row, int column) {
  public static final Place NOWHERE = new Place("", -1, -1);

  public static Place ofSheet(String sheet) {
    return new Place(sheet, -1, -1);
  }

  /** The address as Excel shows it, such as C4, or empty for a whole sheet. */
  public String address() {
    return row < 0 ? "" : letters(column) + (row + 1);
  }

  public static String letters(int column) {
    return (column >= 26 ? letters(column / 26 - 1) : "") + (char) ('A' + column % 26);
  }

  @Override
  public String toString() {
    return row < 0 ? sheet : sheet + "!" + address();
  }
}
