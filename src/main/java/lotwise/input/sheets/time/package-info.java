/** Makes periods from dates and labels, and finds the period that a cell names. */
package lotwise.input.sheets.time;
