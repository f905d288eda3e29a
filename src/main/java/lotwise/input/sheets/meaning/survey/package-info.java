/**
 * Weighs all the tables of a workbook against each other, and records why each is read or left out.
 * This is the way into {@code columns} and {@code tables}.
 */
package lotwise.input.sheets.meaning.survey;
