/** Reads the items and their fields, from whichever tables they stand on. */
package lotwise.input.sheets.items;
