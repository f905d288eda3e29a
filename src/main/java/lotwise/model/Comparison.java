package lotwise.model;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import lotwise.report.Chart;
import lotwise.report.Column;
import lotwise.report.Look;
import lotwise.report.Table;

/** The plan beside the textbook EOQ, and beside simple rules replayed on the same terms. */
public record Comparison(List<String> items, List<Textbook> textbook, List<Rival> rivals) {
  private static final String SHEET = "EOQ comparison";

  /**
   * Another way to plan, priced by the plan's own evaluator.
   *
   * @param breaks what rules it breaks, or empty
   */
  public record Rival(String name, boolean eoqBased, Costs costs, String breaks) {
    public boolean isValid() {
      return breaks.isEmpty();
    }
  }

  public double eoqCost() {
    return textbook.stream().mapToDouble(Textbook::cost).sum();
  }

  /** The best rule based on EOQ: the cheapest of those that keep the rules, if any does. */
  public Rival benchmark() {
    return rivals.stream()
        .filter(Rival::eoqBased)
        .min(
            Comparator.comparing((Rival rival) -> !rival.isValid())
                .thenComparingDouble(rival -> rival.costs().total()))
        .orElseThrow();
  }

  public Table table(Costs plan, boolean planIsValid) {
    List<Rival> rows = withPlan(plan, planIsValid);
    List<CostPart> parts = plan.parts();
    List<Column> columns = new ArrayList<>(List.of(Column.prose("Like for like")));
    columns.addAll(plan.columns());
    columns.addAll(List.of(Column.money("Our plan saves"), Column.prose("Keeps the rules")));
    Table likeForLike =
        Table.of(
            SHEET,
            columns,
            rows,
            (rival, cells) -> {
              rival.costs().write(parts, cells.text(rival.name())).number(saving(rival, plan));
              cells
                  .alertIf(!rival.isValid())
                  .text(rival.isValid() ? "yes" : "no: " + rival.breaks());
            });
    List<Column> formulas =
        List.of(
            Column.text("Textbook EOQ"),
            Column.quantity("Lot"),
            Column.quantity("Peak stock"),
            Column.quantity("Peak backlog"),
            Column.quantity("Orders"),
            Column.quantity("Time between"),
            Column.money("Cost"));
    double total = eoqCost();
    return likeForLike.above(
        new Table(
            SHEET,
            formulas,
            items.size() + 1,
            (row, cells) -> {
              if (row == items.size()) {
                cells
                    .look(Look.BOLD)
                    .text("Total, without purchases")
                    .blank()
                    .blank()
                    .blank()
                    .blank()
                    .blank()
                    .look(Look.BOLD)
                    .number(total);
              } else {
                Textbook eoq = textbook.get(row);
                cells
                    .text(items.get(row))
                    .number(eoq.lot())
                    .number(eoq.peakStock())
                    .number(eoq.peakBacklog())
                    .number(eoq.orders())
                    .number(eoq.cycle())
                    .number(eoq.cost());
              }
            }));
  }

  public static double saving(Rival rival, Costs plan) {
    double saving = rival.costs().total() - plan.total();
    return Math.abs(saving) < 1e-11 * plan.total() ? 0 : saving;
  }

  /** Purchases that no plan avoids would make all bars look alike, so they are left out. */
  public Chart chart(Costs plan, boolean planIsValid, double unavoidable) {
    List<Rival> rows = withPlan(plan, planIsValid);
    return Chart.ranking(
        unavoidable > 0 ? "Cost above unavoidable purchases" : "Total cost",
        rows.stream()
            .map(rival -> rival.name() + (rival.isValid() ? "" : " (breaks rules)"))
            .toList(),
        Chart.bars(
            "Cost",
            rows.stream()
                .mapToDouble(rival -> Math.max(0, rival.costs().total() - unavoidable))
                .toArray()));
  }

  private List<Rival> withPlan(Costs plan, boolean planIsValid) {
    return Stream.concat(
            Stream.of(new Rival("Our plan", false, plan, planIsValid ? "" : "see Messages")),
            rivals.stream())
        .toList();
  }
}
