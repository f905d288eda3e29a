package lotwise.batch;

import java.util.ArrayList;
import java.util.List;
import lotwise.cells.Place;
import lotwise.cells.Texts;
import lotwise.input.Reading;
import lotwise.report.Column;
import lotwise.report.Look;
import lotwise.report.Table;

/** The control totals, by which a planner checks that the input was understood. */
final class WhatWasRead {
  private WhatWasRead() {}

  /** One line for Summary. */
  static String line(Reading.Totals totals) {
    List<String> parts = new ArrayList<>(List.of(Texts.count(totals.items(), "item")));
    if (totals.periods() > 0) {
      parts.add(Texts.count(totals.periods(), "period"));
    }
    if (totals.history() != 0) {
      parts.add("past sales " + Texts.amount(totals.history()));
    }
    if (totals.demand() != 0 || totals.history() == 0) {
      parts.add("demand " + Texts.amount(totals.demand()));
    }
    parts.add("on hand " + Texts.amount(totals.onHand()));
    parts.add("open orders " + Texts.amount(totals.openOrders()));
    return "Read: "
        + String.join(", ", parts)
        + ". The sheet "
        + Reading.SHEET
        + " has each column.";
  }

  /** The totals, then each sheet with its columns and the rows that were left out. */
  static Table table(Reading reading) {
    Reading.Totals totals = reading.totals();
    List<Reading.Entry> entries =
        new ArrayList<>(
            List.of(
                total("Items", totals.items(), Double.NaN),
                total("Periods", totals.periods(), Double.NaN),
                total("Demand", Double.NaN, totals.demand()),
                total("Sales history", Double.NaN, totals.history()),
                total("On hand", Double.NaN, totals.onHand()),
                total("Open orders", Double.NaN, totals.openOrders())));
    entries.addAll(reading.entries());
    return Table.of(
        Reading.SHEET,
        List.of(
            Column.text("Sheet"),
            Column.text("Cell"),
            Column.text("Heading"),
            Column.text("Taken for"),
            Column.text("Unit"),
            Column.quantity("Count"),
            Column.quantity("Sum"),
            Column.prose("Why")),
        entries,
        (entry, cells) -> {
          boolean whole = entry.place().row() < 0;
          boolean rows = !whole && entry.name().isEmpty();
          Look look =
              rows
                  ? Look.CAUTION
                  : entry.takenFor().isEmpty() ? Look.MUTED : whole ? Look.BOLD : Look.NORMAL;
          cells
              .look(look)
              .text(entry.place().sheet().isEmpty() ? "In all" : entry.place().sheet())
              .look(look)
              .text(entry.place().address())
              .look(look)
              .text(entry.name())
              .look(look)
              .text(
                  !entry.takenFor().isEmpty()
                      ? entry.takenFor()
                      : rows ? "rows left out" : "left out")
              .look(look)
              .text(entry.unit())
              .look(look)
              .number(entry.count())
              .look(look)
              .number(entry.sum())
              .look(look)
              .text(entry.why());
        });
  }

  private static Reading.Entry total(String what, double count, double sum) {
    return new Reading.Entry(
        Place.NOWHERE, "", what, Double.isNaN(sum) ? "" : "units", count, sum, "");
  }
}
