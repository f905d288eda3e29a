/** The declared sheets, settings and fields, and a workbook as understood. */
package lotwise.input;
