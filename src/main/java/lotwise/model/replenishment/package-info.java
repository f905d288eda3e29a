/**
 * The replenishment model: what to order now, from a history of sales. It reads, forecasts, orders,
 * and tests itself on the past.
 */
package lotwise.model.replenishment;
