/**
 * The multi-item economic order quantity (Harris and Wilson) with planned backorders, under limits
 * that the items share. {@code LagrangeSolver} prices the limits, {@code ItemOptimum} solves each
 * item at those prices, and {@code Evaluation} checks and costs the policies.
 */
package lotwise.model.eoq;
