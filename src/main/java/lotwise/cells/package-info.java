/**
 * Cells, sheets and books as plain data, whatever file they came from, and the limits on their
 * size.
 */
package lotwise.cells;
