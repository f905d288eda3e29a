package lotwise.report;

import java.util.List;
import lotwise.cells.Label;

/** Takes one row's cells from left to right. Each is shown in its column's format. */
public interface Cells {
  Cells text(String text);

  /** A number; one that is not finite leaves the cell empty. */
  Cells number(double number);

  Cells label(Label label);

  /** Emphasis for the next cell. */
  Cells look(Look look);

  /** Another format for the next cell. */
  Cells format(Format format);

  /** Shows the cells from here on in these columns' formats. */
  Cells as(List<Column> columns);

  /** An error value, such as #N/A. */
  default Cells error(String shown) {
    return text(shown);
  }

  default Cells blank() {
    return number(Double.NaN);
  }

  /** Marks the next cell if something is wrong with it. */
  default Cells alertIf(boolean wrong) {
    return wrong ? look(Look.ALERT) : this;
  }
}
