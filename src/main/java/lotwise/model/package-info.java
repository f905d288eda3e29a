/**
 * What the planning models share: the {@code Model} interface, costs, the comparison with simple
 * rules, and {@code Proof}, which alone decides what is optimal. Each model has a package of its
 * own.
 */
package lotwise.model;
