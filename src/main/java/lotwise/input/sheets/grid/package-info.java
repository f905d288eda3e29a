/** Finds where a table stands on a sheet: its header, its real rows, and what its columns hold. */
package lotwise.input.sheets.grid;
