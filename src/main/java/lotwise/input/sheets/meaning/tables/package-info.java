/** Decides what one table is, and reshapes it into rows of items, periods and quantities. */
package lotwise.input.sheets.meaning.tables;
