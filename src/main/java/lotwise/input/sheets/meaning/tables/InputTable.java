package lotwise.input.sheets.meaning.tables;

import java.util.List;
import lotwise.cells.Cell;
import lotwise.cells.Place;
import lotwise.cells.Row;
import lotwise.cells.Texts;
import lotwise.input.Field;
import lotwise.input.InputSheet;
import lotwise.input.Reading;
import lotwise.input.sheets.grid.Grid;
import lotwise.input.sheets.grid.Header;
import lotwise.input.sheets.meaning.columns.Basis;
import lotwise.input.sheets.meaning.columns.Columns;
import lotwise.input.sheets.values.Findings;
import lotwise.input.sheets.values.Source;
import lotwise.input.sheets.values.Values;

/**
 * A table as understood. One sheet may give several, as an MRP grid gives demand and open orders.
 *
 * @param periods the columns that periods head, where they run across
 * @param findings what to tell the planner about it if it is used
 */
public record InputTable(
    InputSheet role,
    Layout layout,
    Columns columns,
    List<PeriodColumn> periods,
    Verdict verdict,
    Sign sign,
    Findings findings) {
  /** Where the periods stand. */
  public enum Layout {
    /** A row for each item, supplier or order. */
    LIST,
    ACROSS,
    DOWN,
    /** A row for each item and period, or for each dated line. */
    LONG
  }

  /** A header that stands for a period, and the cell to read that period from. */
  public record PeriodColumn(Header header, Cell period) {}

  /** Turns a quantity as typed into demand, where returns or issues have a sign of their own. */
  public interface Sign {
    Sign AS_TYPED = (row, typed) -> typed;

    double of(Row row, double typed);
  }

  /**
   * Why the table is what it is taken for.
   *
   * @param tense what its words say of the time that its quantities belong to
   * @param part which of the sheet's rows or columns it is, in the planner's words, or empty
   */
  public record Verdict(Basis basis, String why, Tense tense, String part) {
    public static Verdict of(Basis basis, String why) {
      return new Verdict(basis, why, Tense.UNSAID, "");
    }

    Verdict in(Tense said) {
      return new Verdict(basis, why, said, part);
    }

    public Verdict about(String label) {
      return new Verdict(basis, why, tense, label);
    }
  }

  public static InputTable list(
      InputSheet role, Columns columns, Verdict verdict, Findings findings) {
    return new InputTable(role, Layout.LIST, columns, List.of(), verdict, Sign.AS_TYPED, findings);
  }

  public Grid grid() {
    return columns.grid();
  }

  public Place place() {
    return grid().place();
  }

  /** For messages: the sheet's name in quotes. */
  public String quoted() {
    return Texts.quote(place().sheet());
  }

  /** The entry that says why it is not used. */
  public Reading.Entry leftOut(String why) {
    return new Reading.Entry(
        place(), verdict.part(), "", "", grid().rows().size(), Double.NaN, why);
  }

  /** The question which of these its sheet is. */
  public Reading.Question question(String... ourNames) {
    return new Reading.Question(grid().sheet().title(), place(), List.of(ourNames));
  }

  public boolean isDemand() {
    return role == InputSheet.PERIODS || role == InputSheet.SALES_HISTORY;
  }

  public boolean holdsItemFields() {
    return role == InputSheet.ITEMS
        || role == InputSheet.COSTS
        || (isDemand() && layout != Layout.DOWN);
  }

  public InputTable as(InputSheet other) {
    return new InputTable(other, layout, columns, periods, verdict, sign, findings);
  }

  public InputTable with(Columns other) {
    return new InputTable(role, layout, other, periods, verdict, sign, findings);
  }

  public InputTable with(Sign other) {
    return new InputTable(role, layout, columns, periods, verdict, other, findings);
  }

  public InputTable with(Verdict other) {
    return new InputTable(role, layout, columns, periods, other, sign, findings);
  }

  InputTable across(List<PeriodColumn> other) {
    return new InputTable(role, layout, columns, other, verdict, sign, findings);
  }

  /** The columns that hold its demand, its orders or its stock. */
  public int[] quantityColumns() {
    if (layout == Layout.ACROSS) {
      return periods.stream().mapToInt(period -> period.header().column()).toArray();
    }
    if (layout == Layout.DOWN) {
      int key = columns.source(Field.PERIOD).column();
      return grid().headers().stream().mapToInt(Header::column).filter(at -> at != key).toArray();
    }
    Field field =
        isDemand() ? Field.DEMAND : columns.has(Field.QUANTITY) ? Field.QUANTITY : Field.ON_HAND;
    return columns.sources(field).stream().limit(1).mapToInt(Source::column).toArray();
  }

  /** A row's quantity without any check, for counting what is left out. */
  public double roughQuantity(Row row, int[] quantityColumns) {
    double sum = 0;
    for (int column : quantityColumns) {
      double value = Values.rough(grid().ownCell(row, column));
      sum += Double.isNaN(value) ? 0 : value;
    }
    return sum;
  }
}
