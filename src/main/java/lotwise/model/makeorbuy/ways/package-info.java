/**
 * What the solvers share: the ways to meet a period's demand, their priced costs, and the plans
 * made of them.
 */
package lotwise.model.makeorbuy.ways;
