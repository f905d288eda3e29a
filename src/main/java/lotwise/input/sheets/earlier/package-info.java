/** Reads an earlier result: its orders, and the copy of the inputs that they were planned from. */
package lotwise.input.sheets.earlier;
