package lotwise.report;

/** How a cell's value is shown. */
public enum Format {
  /** Stays text even when edited, so that 00123 keeps its zeros. */
  TEXT,
  /** Sentences, wrapped. */
  PROSE,
  /** A number with every digit kept, as in the copy of the inputs. */
  EXACT,
  /** Shown as {@link #WHOLE} where it is whole. */
  QUANTITY,
  WHOLE,
  MONEY,
  /** Money per unit, which may need four decimals. */
  PRICE,
  PERCENT,
  DATE,
  MONTH
}
