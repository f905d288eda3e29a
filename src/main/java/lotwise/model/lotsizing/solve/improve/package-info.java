/** Turns the items' own plans into one that keeps all rules, and improves it by local search. */
package lotwise.model.lotsizing.solve.improve;
