package lotwise.input.sheets.grid;

import java.util.List;
import lotwise.cells.Cell;
import lotwise.cells.Place;

/**
 * The head of one column.
 *
 * @param above the text of a header row above it, such as the year over a month, or empty
 * @param column where the grid has its cells, which is not the cell's own if the column is derived
 */
public record Header(Cell cell, String above, int column) {
  public Header(Cell cell, String above) {
    this(cell, above, cell.place().column());
  }

  /** What a column without a heading is called, in messages and on the Names sheet. */
  public static String unheaded(int column) {
    return "Column " + Place.letters(column);
  }

  public boolean isUnheaded() {
    return text().equals(unheaded(column));
  }

  public String text() {
    return cell.display();
  }

  public Place place() {
    return cell.place();
  }

  /** The ways to read it, the fullest first. */
  public List<String> readings() {
    return above.isEmpty() ? List.of(text()) : List.of(above + " " + text(), text());
  }
}
