package lotwise.input.sheets;

import java.util.List;
import lotwise.cells.Cell;

/**
 * The head of one column.
 *
 * @param above the text of a header row above it, such as the year over a month, or empty
 */
record Header(Cell cell, String above) {
  int column() {
    return cell.place().column();
  }

  String text() {
    return cell.display();
  }

  /** The ways to read it, the fullest first. */
  List<String> readings() {
    return above.isEmpty() ? List.of(text()) : List.of(above + " " + text(), text());
  }
}
