/**
 * Linear models of the quadratic costs: tangents for a bound, and segments for the best amounts.
 */
package lotwise.model.makeorbuy.milp;
