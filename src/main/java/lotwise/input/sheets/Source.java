package lotwise.input.sheets;

import lotwise.cells.Place;
import lotwise.input.Kind;

/**
 * A column that gives a field, and the unit that its header names.
 *
 * @param days the unit of time in days, or NaN for the field's own
 */
record Source(String label, Kind kind, int column, Place place, double days, boolean percent) {
  static Source plain(String label, Kind kind) {
    return new Source(label, kind, -1, Place.NOWHERE, Double.NaN, false);
  }
}
