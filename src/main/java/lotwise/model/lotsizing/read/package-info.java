/** Builds the problem from a workbook's inputs, and names the cells that do not fit together. */
package lotwise.model.lotsizing.read;
