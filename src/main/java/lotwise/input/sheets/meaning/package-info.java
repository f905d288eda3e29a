/**
 * Decides what each table and column is, from names, headings and contents together, and records
 * why. It reads no value for the plan.
 */
package lotwise.input.sheets.meaning;
