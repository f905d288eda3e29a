/**
 * The lot-sizing model. {@link lotwise.model.lotsizing.LotSizing} adapts a workbook to the planning
 * core, which is the packages problem, evaluate, rules and solve, and knows no workbook.
 */
package lotwise.model.lotsizing;
