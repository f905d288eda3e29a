/** The result sheets, charts and sentences of a replenishment plan. */
package lotwise.model.replenishment.report;
