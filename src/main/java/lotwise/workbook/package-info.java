/** Files in and out: the only packages that know POI and the file formats. */
package lotwise.workbook;
