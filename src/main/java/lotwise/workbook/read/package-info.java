/** Opens files and folders by their content, and streams workbooks' cells in. It never writes. */
package lotwise.workbook.read;
