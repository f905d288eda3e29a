package lotwise.input.sheets.values;

import lotwise.cells.Place;
import lotwise.cells.Texts;
import lotwise.input.Message;
import lotwise.input.Reading;

/** Counts the rows that share one cause, so that they make one message. */
public final class Tally {
  private Place first = Place.NOWHERE;
  private int rows;
  private double sum;

  /** Counts a row and its quantity, which may be NaN. */
  public void add(Place place, double quantity) {
    first = rows++ == 0 ? place : first;
    sum += Double.isNaN(quantity) ? 0 : quantity;
  }

  public int rows() {
    return rows;
  }

  /** The rows as an entry of what was left out. */
  public Reading.Entry entry(String why) {
    return new Reading.Entry(first, "", "", "", rows, sum, why);
  }

  /** Says, if there were any such rows, that they do not count and why: "they are cancelled". */
  public void reportLeftOut(Findings findings, Message.Level level, String why) {
    if (rows > 0) {
      report(findings, level, "left out, because " + why);
      findings.add(entry(why));
    }
  }

  /** Says, if there were any such rows, what became of them: "taken as returns". */
  public void report(Findings findings, Message.Level level, String fate) {
    if (rows > 0) {
      String held = sum == 0 ? "" : " with a quantity of " + Texts.amount(sum);
      String which =
          rows == 1
              ? "this row" + held + " is "
              : Texts.count(rows, "row") + held + ", of which this is the first, are ";
      findings.messages().add(new Message(level, first, which + fate + "."));
    }
  }
}
