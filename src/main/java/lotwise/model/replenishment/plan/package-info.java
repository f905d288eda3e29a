/**
 * From a history and lot-sizing's terms to orders: by each item's own policy where it stands alone,
 * and else by the planning core.
 */
package lotwise.model.replenishment.plan;
