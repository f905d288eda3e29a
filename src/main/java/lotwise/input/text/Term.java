package lotwise.input.text;

/**
 * What a word in a heading or a name stands for, in any language. The words are listed under
 * term.NAME in the {@link TradeWords}, and one word may stand for several terms.
 */
public enum Term {
  // What a row is about.
  ITEM,
  CODE,
  NAME,
  BARCODE,
  GROUP,
  LOCATION,
  /** Parts of one stock, such as a lot or a bin. */
  LOT,
  CUSTOMER,
  SUPPLIER,
  ORDER,
  PURCHASE,
  INVOICE,
  DOCUMENT,
  LINE,

  // Time.
  DATE,
  PERIOD,
  YEAR,
  QUARTER,
  MONTH,
  WEEK,
  DAY,
  DUE,
  CONFIRMED,
  SHIPPED,
  FROM,
  TO,
  VALID,
  PAST_DUE,

  // Demand.
  QUANTITY,
  UNIT,
  DEMAND,
  GROSS,
  FORECAST,
  /** Sales, which may be units or money. */
  SALES,
  SOLD,
  HISTORY,
  RETURN,
  STOCKOUT,

  // The state of a line.
  STATUS,
  TYPE,
  OPEN,
  RECEIVED,
  CLOSED,
  CANCELLED,
  DRAFT,
  /** A change of stock that is no demand, such as a transfer. */
  MOVEMENT,

  // Stock and the rules for ordering.
  STOCK,
  ON_HAND,
  AVAILABLE,
  /** Stock that cannot be sold. */
  UNUSABLE,
  OPENING,
  CLOSING,
  PROJECTED,
  ON_ORDER,
  SAFETY,
  MIN,
  MAX,
  LEAD_TIME,
  PACK,
  BREAK,
  FILL_RATE,

  // Money.
  COST,
  PRICE,
  /** Marks a price as the one that customers pay. */
  LIST,
  STANDARD,
  HOLDING,
  SHORTAGE,
  SETUP,
  RATE,
  AMOUNT,
  CURRENCY,
  PERCENT,
  PER,

  AVERAGE,
  TOTAL,
  /** Marks a sheet as made from other sheets. */
  REPORT,
  /** Marks a sheet as a list of assumptions. */
  ASSUMPTION,
  /** Marks a column or a sheet as none of our business. */
  OTHER,
  /** Adds nothing to the meaning. */
  FILLER
}
