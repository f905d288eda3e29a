/**
 * Files whose cells are only text: CSV, TSV and web pages. Each is read twice, once to count its
 * cells and learn how it writes numbers and dates, and once to store them.
 */
package lotwise.workbook.text;
