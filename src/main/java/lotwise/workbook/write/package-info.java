/** Streams a report's rows into the sheets, styles and charts that POI makes. */
package lotwise.workbook.write;
