package lotwise.model;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import lotwise.report.Chart;
import lotwise.report.Column;
import lotwise.report.Look;
import lotwise.report.Table;

/**
 * The plan beside the textbook EOQ, and beside simple rules replayed on the same terms.
 *
 * @param rivals none if the demand is not known, since only a trial can then compare
 * @param trial where there is one, it is the headline, since a plan flatters itself on the demand
 *     that it was made for
 */
public record Comparison(
    List<String> items, List<Textbook> textbook, List<Rival> rivals, Optional<Trial> trial) {
  private static final String SHEET = "EOQ comparison";

  public Comparison(List<String> items, List<Textbook> textbook, List<Rival> rivals) {
    this(items, textbook, rivals, Optional.empty());
  }

  /**
   * Our method and a rule, both costed on demand that neither had seen.
   *
   * @param name such as "holdout test"
   * @param figures of a backtest, by their names in JSON
   */
  public record Trial(String name, double ourCost, double ruleCost, Map<String, Double> figures) {
    public Trial(String name, double ourCost, double ruleCost) {
      this(name, ourCost, ruleCost, Map.of());
    }

    public double saving() {
      return ruleCost - ourCost;
    }
  }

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

  /** NaN for a model that is not compared with the textbook. */
  public double eoqCost() {
    return textbook.isEmpty() && rivals.isEmpty()
        ? Double.NaN
        : textbook.stream().mapToDouble(Textbook::cost).sum();
  }

  /**
   * The best rule based on EOQ: the cheapest of those that keep the rules, if any does. For a model
   * that has no such rule, it is the first rival.
   */
  public Rival benchmark() {
    return rivals.stream()
        .filter(Rival::eoqBased)
        .min(
            Comparator.comparing((Rival rival) -> !rival.isValid())
                .thenComparingDouble(rival -> rival.costs().total()))
        .orElseGet(() -> rivals.get(0));
  }

  /** The cheapest simple rule that keeps the rules, if it comes closer than the benchmark. */
  public Optional<Rival> closerRule() {
    Rival benchmark = benchmark();
    return rivals.stream()
        .filter(rival -> rival.isValid() && benchmark.eoqBased())
        .min(Comparator.comparingDouble(rival -> rival.costs().total()))
        .filter(best -> !benchmark.isValid() || saving(best, benchmark.costs()) < 0);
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
    if (trial.isPresent()) {
      return Chart.ranking(
          "Cost in the " + trial.get().name(),
          List.of("Our plan", benchmark().name()),
          Chart.bars("Cost", new double[] {trial.get().ourCost(), trial.get().ruleCost()}));
    }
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
