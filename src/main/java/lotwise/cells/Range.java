package lotwise.cells;

/** A block of cells, both ends included. */
public record Range(int firstRow, int lastRow, int firstColumn, int lastColumn) {}
