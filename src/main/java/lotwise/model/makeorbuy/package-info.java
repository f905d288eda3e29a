/**
 * What to make, on which machine and when, and what to buy. {@code MakeOrBuy} reads, solves and
 * reports; {@code AutoSolver} takes a bound from {@code lagrange} and a plan from {@code anneal},
 * and closes the gap with {@code milp}.
 */
package lotwise.model.makeorbuy;
