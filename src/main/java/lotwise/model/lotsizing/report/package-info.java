/** What the planner sees of a plan: its sheets, its reasons and its messages. */
package lotwise.model.lotsizing.report;
