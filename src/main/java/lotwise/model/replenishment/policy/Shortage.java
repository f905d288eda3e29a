package lotwise.model.replenishment.policy;

/** What happens to demand that finds no stock. */
public enum Shortage {
  /** The customer waits, at a cost for each unit and period. */
  BACKORDER,
  /** The customer goes, at a cost for each unit. */
  LOST_SALE,
  /** The customer waits. Each unit that is not served at once has a price, set to meet a target. */
  FILL_RATE
}
