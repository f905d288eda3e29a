/**
 * Reads single cells as numbers and dates in the right unit, and collects what the planner is told.
 */
package lotwise.input.sheets.values;
