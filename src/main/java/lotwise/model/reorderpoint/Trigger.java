package lotwise.model.reorderpoint;

/** When a reorder point places an order. */
enum Trigger {
  /** Whenever stock less backlog plus what is on order is at or below it. */
  POSITION,
  /** Once, when the stock on hand has fallen to it: the article's rule. */
  CROSSING;

  long lowestPoint() {
    return this == POSITION ? -1 : 0;
  }
}
