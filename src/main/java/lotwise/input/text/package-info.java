/** Parses words, numbers, dates and units as planners and ERPs write them. It knows no sheet. */
package lotwise.input.text;
