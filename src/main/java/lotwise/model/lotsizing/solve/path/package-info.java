/** The exact methods for an item that shares nothing, and for items that share only a delivery. */
package lotwise.model.lotsizing.solve.path;
