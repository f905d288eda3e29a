/** Reads quantities by item and period: the demand to come and the sales of the past. */
package lotwise.input.sheets.demand;
