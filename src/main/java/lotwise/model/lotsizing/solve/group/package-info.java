/** Items that must be planned together, and the plans that a search has priced for them. */
package lotwise.model.lotsizing.solve.group;
