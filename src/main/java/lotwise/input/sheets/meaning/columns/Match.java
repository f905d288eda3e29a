package lotwise.input.sheets.meaning.columns;

import lotwise.input.Field;
import lotwise.input.sheets.grid.Header;
import lotwise.input.sheets.values.HeadingUnit;

/**
 * A column that could give a field.
 *
 * @param score how specific its heading is, on the scale of clues.txt
 * @param unknownUnit the words of a unit that we cannot convert, or empty
 */
public record Match(
    Header header, Field field, int score, Basis basis, HeadingUnit unit, String unknownUnit) {
  static final int BY_NAMES = 1000;
  static final int BY_OUR_NAME = 100;

  /** A price that scores no more than this is, or may be, what customers pay. */
  private static final int SELLING_PRICE = 50;

  public static Match byContents(Header header, Field field) {
    return new Match(header, field, 1, Basis.CONTENTS, HeadingUnit.NONE, "");
  }

  public Match scoring(int other) {
    return new Match(header, field, other, basis, unit, unknownUnit);
  }

  /** The same, in a unit that its heading does not name. */
  public Match in(HeadingUnit other) {
    return new Match(header, field, score, basis, other, unknownUnit);
  }

  public boolean mayBeSellingPrice() {
    return field == Field.UNIT_COST && score <= SELLING_PRICE;
  }
}
