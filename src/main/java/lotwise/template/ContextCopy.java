package lotwise.template;

import lotwise.cells.Label;
import lotwise.input.Field;
import lotwise.input.InputSheet;
import lotwise.input.Inputs;
import lotwise.input.Layers;
import lotwise.input.LeadTime;
import lotwise.input.Periods;
import lotwise.report.Cells;
import lotwise.report.Column;
import lotwise.report.Table;
import org.jspecify.annotations.Nullable;

/** The copy of the firm orders and holidays, and of lead times that the calendar counts. */
record ContextCopy(Inputs inputs) {
  Table firmOrders() {
    return InputCopy.table(
        InputSheet.FIRM_ORDERS,
        inputs.context().firmOrders(),
        (order, cells) ->
            cells
                .text(order.item() == Layers.ALL ? "*" : inputs.items().codes().get(order.item()))
                .label(
                    order.period() == Layers.ALL
                        ? Label.of("*")
                        : inputs.periods().label(order.period()))
                .number(order.quantity())
                .text(order.supplier()));
  }

  Table holidays() {
    return InputCopy.table(
        InputSheet.HOLIDAYS,
        inputs.context().holidays(),
        (day, cells) -> cells.label(new Label(day.toString(), day, false)));
  }

  /** A value in periods, but a lead time with its unit where periods would give other dates. */
  void write(Column column, Layers.@Nullable Given given, Cells cells) {
    Periods periods = inputs.periods();
    boolean dated =
        !periods.boundaries().isEmpty() && InputSheet.HOLIDAYS.isUsedBy(inputs.settings().model());
    if (given == null || !dated || !column.header().text().equals(Field.LEAD_TIME.label())) {
      cells.number(given == null ? Double.NaN : given.value());
      return;
    }
    LeadTime lead = LeadTime.of(given, periods);
    boolean alike =
        switch (lead.unit()) {
          case PERIODS -> true;
          case DAYS ->
              periods.days() < Periods.MONTH
                  && lead.amount() % periods.days() == 0
                  && !periods.isUneven();
          case MONTHS -> periods.days() == Periods.MONTH && !periods.isUneven();
          case WORKING_DAYS -> false;
        };
    if (alike) {
      cells.number(given.value());
    } else {
      cells.text(lead.inWords());
    }
  }
}
