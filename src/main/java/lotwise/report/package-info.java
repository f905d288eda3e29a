/** Tables, pages and charts as plain data, for the workbook writer to lay out. */
package lotwise.report;
