/** The Lagrangian bound, with prices on machine time and on the limits. */
package lotwise.model.makeorbuy.lagrange;
