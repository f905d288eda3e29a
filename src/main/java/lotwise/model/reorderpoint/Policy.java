package lotwise.model.reorderpoint;

/** The decision for one item: the order quantity Q and the reorder point R, in its grains. */
record Policy(long lot, long point) {
  /** Ties go to the smallest Q, then the smallest R. */
  boolean comesBefore(Policy other) {
    return lot < other.lot || (lot == other.lot && point < other.point);
  }
}
