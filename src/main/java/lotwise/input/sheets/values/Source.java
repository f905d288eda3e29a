package lotwise.input.sheets.values;

import lotwise.cells.Place;
import lotwise.input.Kind;

/**
 * A column that gives a field.
 *
 * @param exported whether a program wrote it, so that NULL and the like stand for an empty cell
 */
public record Source(
    String label, Kind kind, int column, Place place, HeadingUnit unit, boolean exported) {
  /** One without a column, whose cells are all empty. */
  public static Source plain(String label, Kind kind) {
    return new Source(label, kind, -1, Place.NOWHERE, HeadingUnit.NONE, false);
  }
}
