package lotwise.input;

import java.util.List;
import lotwise.cells.Place;

/** How the workbook was understood, for the planner to check against the source. */
public record Reading(Totals totals, List<Entry> entries, List<Question> questions) {
  /** The result sheet that shows it. */
  public static final String SHEET = "What was read";

  public static final Reading NONE =
      new Reading(new Totals(0, 0, 0, 0, 0, 0), List.of(), List.of());

  /** The control totals: two counts and four sums of quantity. */
  public record Totals(
      int items, int periods, double demand, double history, double onHand, double openOrders) {}

  /**
   * A sheet, a column, or some rows.
   *
   * @param place the sheet, the column's heading, or the first of the rows
   * @param name the column's heading, or empty
   * @param takenFor our name for it, or empty if it was left out
   * @param count of rows, or of a column's filled cells; NaN if it was not counted
   * @param sum NaN where a sum means nothing
   */
  public record Entry(
      Place place,
      String name,
      String takenFor,
      String unit,
      double count,
      double sum,
      String why) {}

  /**
   * What a row on the Names sheet would settle.
   *
   * @param yourName the sheet or column as the planner calls it
   * @param ourNames what it could be, the likeliest first
   */
  public record Question(String yourName, Place place, List<String> ourNames) {}

  public Reading {
    entries = List.copyOf(entries);
    questions = List.copyOf(questions);
  }
}
