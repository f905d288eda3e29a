package lotwise.model.reorderpoint;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import lotwise.cells.Texts;
import lotwise.model.Comparison;
import lotwise.report.Cells;
import lotwise.report.Column;
import lotwise.report.Table;

/**
 * A fair test for one item: both policies tuned on the start of its history and costed on the rest.
 * The replay runs on from the start, so each enters the test with the stock that it has led to.
 */
record Holdout(
    Item item,
    Policy ours,
    Policy textbook,
    Replay.Figures ourFigures,
    Replay.Figures textbookFigures) {
  /** The periods to tune on, or 0 if the history is too short to split. */
  static int tuningPeriods(int periods) {
    return periods < 4 ? 0 : periods * 7 / 10;
  }

  static Holdout of(Item item, Policy tuned) {
    int split = tuningPeriods(item.periods());
    Policy textbook = TextbookPolicy.of(item.firstPeriods(split));
    return new Holdout(
        item,
        tuned,
        textbook,
        Replay.of(item, tuned).figuresFrom(split),
        Replay.of(item, textbook).figuresFrom(split));
  }

  /** All items' tests together, if the history was long enough for any. */
  static Optional<Comparison.Trial> total(List<Holdout> tests) {
    return tests.isEmpty()
        ? Optional.empty()
        : Optional.of(
            new Comparison.Trial(
                "holdout test",
                tests.stream().mapToDouble(test -> test.ourFigures.variableCost()).sum(),
                tests.stream().mapToDouble(test -> test.textbookFigures.variableCost()).sum()));
  }

  static String verdict(List<Holdout> tests, int periods) {
    if (tests.isEmpty()) {
      return "The history is too short to test the policies on periods that they were not tuned"
          + " on.";
    }
    Comparison.Trial total = total(tests).orElseThrow();
    double ours = total.ourCost();
    double textbook = total.ruleCost();
    long ourBreaks =
        tests.stream().filter(test -> !test.ourFigures.broken(test.item).isEmpty()).count();
    long textbookBreaks =
        tests.stream().filter(test -> !test.textbookFigures.broken(test.item).isEmpty()).count();
    int split = tuningPeriods(periods);
    String outcome =
        ours < textbook
            ? "ours cost " + Texts.percent(1 - ours / textbook) + " less. Expect about that saving."
            : ours > textbook
                ? "the textbook policy won, so ours may only fit the past: consider the textbook's,"
                    + " which Policy also lists."
                : "they cost the same.";
    return "Tuned on the first "
        + split
        + " periods and tested on the last "
        + (periods - split)
        + ", our policies cost "
        + Texts.money(ours)
        + " and the textbook's "
        + Texts.money(textbook)
        + ": "
        + outcome
        + (ourBreaks + textbookBreaks == 0
            ? ""
            : " In that test ours broke a limit for "
                + Texts.count(ourBreaks, "item")
                + " and the textbook's for "
                + textbookBreaks
                + ".");
  }

  static Table table(List<Holdout> tests) {
    List<Column> columns = new ArrayList<>(List.of(Column.text("Item")));
    for (String whose : List.of("Our", "Textbook")) {
      columns.addAll(
          List.of(
              Column.quantity(whose + " Q"),
              Column.quantity(whose + " R"),
              Column.money(whose + " test cost"),
              Column.percent(whose + " fill rate"),
              Column.text(whose + " limits kept")));
    }
    return Table.of(
        "Holdout",
        columns,
        tests,
        (test, cells) -> {
          test.write(test.ours, test.ourFigures, cells.text(test.item.code()));
          test.write(test.textbook, test.textbookFigures, cells);
        });
  }

  private void write(Policy policy, Replay.Figures figures, Cells cells) {
    boolean broken = !figures.broken(item).isEmpty();
    cells
        .number(item.units(policy.lot()))
        .number(item.units(policy.point()))
        .number(figures.variableCost())
        .number(1 - figures.measure(Limit.FILL_RATE))
        .alertIf(broken)
        .text(broken ? "no" : "yes");
  }
}
