package lotwise.batch;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import lotwise.cells.Texts;
import lotwise.input.Message;
import lotwise.model.Costs;
import lotwise.model.Outcome;
import lotwise.model.Status;
import lotwise.report.Boxes;
import lotwise.report.Chart;
import lotwise.report.Format;
import lotwise.report.Look;
import lotwise.report.Page;
import lotwise.report.Table;

/** The first sheet of a result: what a planner needs in order to act, on one screen. */
final class Summary {
  private static final List<Integer> WIDTHS = List.of(38, 24, 3, 32, 17, 21, 23);
  private static final int ALL = WIDTHS.size();
  private static final int STEPS_SHOWN = 8;
  private static final int WARNINGS_SHOWN = 2;
  private static final int ERRORS_SHOWN = 12;

  private final List<List<Page.Box>> rows = new ArrayList<>();

  private Summary(String name, Answer answer) {
    Status status = answer.status();
    line(
        Texts.shorten(Texts.printable(name), 70)
            + (answer.model() == null ? "" : ": " + answer.model()),
        Look.TITLE);
    line(
        inPlainWords(answer),
        status == Status.OPTIMAL || status == Status.PLANNED
            ? Look.GOOD
            : status == Status.FEASIBLE ? Look.CAUTION : Look.ALERT);
  }

  static Page withoutPlan(String name, Answer answer, String advice) {
    Summary summary = new Summary(name, answer);
    if (!advice.isEmpty()) {
      summary.line(advice, Look.BOLD);
    }
    summary.read(answer);
    summary.rows.add(List.of());
    summary.messages(answer.messages(), ERRORS_SHOWN);
    return new Page("Summary", WIDTHS, summary.rows, List.of());
  }

  static Page of(String name, Answer answer, Outcome outcome) {
    Summary summary = new Summary(name, answer);
    summary.line(
        String.join(" ", outcome.remarks()) + new Savings(outcome).sentences(), Look.NORMAL);
    if (!outcome.changes().isEmpty()) {
      summary.line(outcome.changes(), Look.BOLD);
    }
    summary.read(answer);
    summary.messages(
        answer.messages().stream()
            .filter(message -> !outcome.assumptions().contains(message))
            .toList(),
        WARNINGS_SHOWN);
    summary.messages(outcome.assumptions(), outcome.assumptions().size());
    summary.rows.add(List.of());
    List<List<Page.Box>> left = figures(outcome);
    List<List<Page.Box>> right = steps(outcome.firstSteps());
    for (int row = 0; row < Math.max(left.size(), right.size()); row++) {
      List<Page.Box> boxes =
          new ArrayList<>(row < left.size() ? left.get(row) : List.of(Page.Box.gap(2)));
      boxes.add(Page.Box.gap(1));
      boxes.addAll(row < right.size() ? right.get(row) : List.of());
      summary.rows.add(boxes);
    }
    summary.rows.add(List.of());
    List<Chart> charts = outcome.charts();
    return new Page(
        "Summary",
        WIDTHS,
        summary.rows,
        IntStream.range(0, charts.size())
            .mapToObj(
                at ->
                    new Page.Placed(
                        charts.get(at), (double) at / charts.size(), (at + 1.0) / charts.size()))
            .toList());
  }

  private static String inPlainWords(Answer answer) {
    double gap = answer.gap() == null ? Double.NaN : answer.gap();
    return switch (answer.status()) {
      case OPTIMAL ->
          gap == 0
              ? "Optimal: this plan is proven to be the cheapest."
              : "Optimal: this plan is proven to be within "
                  + Texts.percent(Math.max(gap, 1e-5))
                  + " of the cheapest.";
      case FEASIBLE ->
          "Feasible: this plan keeps every rule, but is not proven to be the cheapest. At most "
              + Texts.percent(gap)
              + " of the cost that planning can change could still be saved.";
      case PLANNED ->
          "Planned: these orders keep every rule. They rest on a forecast, so the costs are"
              + " expected ones.";
      case INFEASIBLE ->
          "Infeasible: THIS PLAN BREAKS RULES, because they contradict each other. It is the"
              + " nearest plan. Read the errors before you order.";
      case NO_PLAN ->
          "No valid plan was found in time: THIS PLAN BREAKS RULES. It is the nearest one found."
              + " Read the errors, or raise Time limit on Settings.";
      case REJECTED -> "Rejected: there is no plan, because the workbook has errors.";
      case FAILED -> "Failed: there is no plan, because of a fault of the program or the machine.";
      case VALID -> "No error was found.";
    };
  }

  private void read(Answer answer) {
    if (answer.read() != null) {
      line(WhatWasRead.line(answer.read()), Look.MUTED);
    }
  }

  private void line(String text, Look look) {
    rows.add(List.of(Page.Box.text(ALL, text, look)));
  }

  private void messages(List<Message> messages, int shown) {
    List<Message> urgent =
        messages.stream().filter(message -> message.level() != Message.Level.NOTE).toList();
    urgent.stream()
        .limit(shown)
        .forEach(
            message ->
                line(Texts.shorten(Texts.printable(message.toString()), 460), look(message)));
    if (urgent.size() > shown) {
      line("See Messages for " + Texts.amount(urgent.size() - shown) + " more.", Look.BOLD);
    }
  }

  static Look look(Message message) {
    return switch (message.level()) {
      case ERROR -> Look.ALERT;
      case WARNING -> Look.CAUTION;
      case NOTE -> Look.NORMAL;
    };
  }

  private static List<List<Page.Box>> figures(Outcome outcome) {
    List<List<Page.Box>> rows = new ArrayList<>();
    Costs costs = outcome.costs();
    rows.add(List.of(Page.Box.text(2, "What it costs", Look.HEADER)));
    rows.add(figure("Total cost", costs.total(), Format.MONEY, Look.BOLD));
    costs
        .parts()
        .forEach(part -> rows.add(figure(part.label(), costs.get(part), Format.MONEY, Look.MUTED)));
    if (outcome.proof().status().isSuccess()) {
      for (Savings.Figure saving : new Savings(outcome).figures()) {
        rows.add(
            figure(
                saving.name(),
                saving.amount(),
                Format.MONEY,
                saving.headline() ? Look.BOLD : Look.NORMAL));
      }
    }
    if (outcome.proof().status().isSuccess() && outcome.proof().status() != Status.PLANNED) {
      rows.add(
          figure(
              "Lower bound: no plan costs less",
              outcome.proof().bound(),
              Format.MONEY,
              Look.NORMAL));
      rows.add(
          figure("Gap to the lower bound", outcome.proof().gap(), Format.PERCENT, Look.NORMAL));
    }
    if (!outcome.comparison().rivals().isEmpty()) {
      rows.add(
          figure(
              "Textbook EOQ, without purchases",
              outcome.comparison().eoqCost(),
              Format.MONEY,
              Look.NORMAL));
    }
    return rows;
  }

  private static List<Page.Box> figure(String name, double value, Format format, Look look) {
    return List.of(Page.Box.text(1, name, look), Page.Box.number(value, format, look));
  }

  private static List<List<Page.Box>> steps(Table steps) {
    List<List<Page.Box>> rows = new ArrayList<>();
    int shown = steps.size() > STEPS_SHOWN ? STEPS_SHOWN - 1 : steps.size();
    rows.add(List.of(Page.Box.text(4, Texts.shorten(steps.name(), 85), Look.HEADER)));
    if (shown > 0) {
      rows.add(
          steps.columns().stream()
              .map(
                  column ->
                      new Page.Box(1, column.header(), Double.NaN, column.format(), Look.SUBHEADER))
              .toList());
    }
    IntStream.range(1, shown + 1).forEach(row -> rows.add(Boxes.of(steps, row, 22)));
    if (shown < steps.size()) {
      rows.add(
          List.of(
              Page.Box.text(4, "and " + Texts.amount(steps.size() - shown) + " more", Look.MUTED)));
    }
    return rows;
  }
}
