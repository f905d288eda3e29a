/**
 * Reads a workbook in two steps: {@code meaning} decides what each table and column is, and then
 * {@code items}, {@code demand} and {@code terms} read what their cells say.
 */
package lotwise.input.sheets;
