package lotwise.model.reorderpoint;

import lotwise.cells.Texts;
import lotwise.input.Field;
import lotwise.model.Amounts;

/** The limits on a replayed policy. Each is measured so that less is better. */
enum Limit {
  /** The share of demand that is not served in its own period. */
  FILL_RATE(Field.FILL_RATE),
  MAX_STOCK(Field.MAX_STOCK),
  MAX_BACKLOG(Field.MAX_BACKLOG),
  /**
   * The largest backlog that an order could have prevented, in a period without a backorder cost.
   */
  SHORTAGE(Field.BACKORDER_COST);

  private final Field field;

  Limit(Field field) {
    this.field = field;
  }

  Field field() {
    return field;
  }

  double tolerance() {
    return this == FILL_RATE ? 1e-9 : Amounts.TOLERANCE;
  }

  String describe(double measure) {
    return switch (this) {
      case FILL_RATE ->
          "a Fill rate of " + Texts.amount(Amounts.floor(1e4 * (1 - measure)) / 100) + "%";
      case MAX_STOCK, MAX_BACKLOG -> "a " + field.label() + " of " + Texts.amount(measure);
      case SHORTAGE ->
          measure == 0
              ? "never being short, as its empty Backorder cost demands"
              : "a shortage of " + Texts.amount(measure) + ", with a Backorder cost";
    };
  }
}
