/**
 * Numbers in, distributions out. {@link lotwise.forecast.Forecaster} learns from all the series of
 * a history together, and gives each a {@link lotwise.forecast.Forecast}. Nothing here knows a
 * workbook, an item or a cost.
 */
package lotwise.forecast;
