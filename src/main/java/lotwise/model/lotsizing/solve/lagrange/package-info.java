/** The Lagrangian bound: what items share is priced instead of enforced. */
package lotwise.model.lotsizing.solve.lagrange;
