/** Exact methods for one item alone, under any charges for what it shares with others. */
package lotwise.model.lotsizing.solve.item;
