/** Reads the small sheets: settings, limits, suppliers, open orders, price breaks and machines. */
package lotwise.input.sheets.terms;
