package lotwise.batch;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import lotwise.cells.Place;
import lotwise.input.Message;
import lotwise.input.Reading;
import lotwise.model.Amounts;
import lotwise.model.Comparison;
import lotwise.model.Outcome;
import lotwise.model.Proof;
import lotwise.model.Status;
import org.jspecify.annotations.Nullable;

/**
 * How one workbook ended, in figures. What is not known is null.
 *
 * @param saving against the best rule based on EOQ, like for like
 * @param headline the saving that people are shown
 * @param changes one line on what differs from the earlier result
 * @param brief lines for a person on a plan that rests on a forecast
 * @param backtest its figures by their names in JSON, without those that are not known
 * @param read the control totals, if the tables could be read
 * @param costs by the parts' names in JSON
 */
public record Answer(
    String workbook,
    @Nullable String result,
    @Nullable String model,
    Status status,
    @Nullable Double totalCost,
    @Nullable Double lowerBound,
    @Nullable Double gap,
    @Nullable Map<String, Double> costs,
    @Nullable Double eoqCost,
    @Nullable Double saving,
    @Nullable Headline headline,
    @Nullable String changes,
    @Nullable List<String> brief,
    @Nullable Map<String, Double> backtest,
    Reading.@Nullable Totals read,
    Seconds seconds,
    List<Message> messages) {
  /** A saving, negative for a loss, and what it is measured against. */
  public record Headline(String name, double amount) {}

  /** Where the time went. */
  public record Seconds(double read, double solve, double compare, double write) {
    public static final Seconds NONE = new Seconds(0, 0, 0, 0);
  }

  /** For a workbook without a plan. */
  public static Answer without(
      Path workbook,
      @Nullable String model,
      Status status,
      Seconds seconds,
      List<Message> messages) {
    return new Answer(
        workbook.toString(),
        null,
        model,
        status,
        null,
        null,
        null,
        null,
        null,
        null,
        null,
        null,
        null,
        null,
        null,
        seconds,
        messages);
  }

  public static Answer failed(Path workbook, String reason) {
    return without(
        workbook,
        null,
        Status.FAILED,
        Seconds.NONE,
        List.of(new Message(Message.Level.ERROR, Place.NOWHERE, reason)));
  }

  static Answer of(
      Path workbook, String model, Outcome outcome, Seconds seconds, List<Message> messages) {
    Map<String, Double> costs = new LinkedHashMap<>();
    outcome
        .costs()
        .parts()
        .forEach(part -> costs.put(part.key(), known(outcome.costs().get(part))));
    Proof proof = outcome.proof();
    double saving =
        proof.status().isSuccess() && !outcome.comparison().rivals().isEmpty()
            ? Comparison.saving(outcome.comparison().benchmark(), outcome.costs())
            : Double.NaN;
    return new Answer(
        workbook.toString(),
        null,
        model,
        proof.status(),
        known(outcome.costs().total()),
        known(proof.bound()),
        known(proof.gap()),
        costs,
        known(outcome.comparison().eoqCost()),
        known(saving),
        proof.status().isSuccess() ? new Savings(outcome).headline() : null,
        outcome.changes().isEmpty() ? null : outcome.changes(),
        proof.status() == Status.PLANNED ? Brief.of(outcome) : null,
        backtest(outcome),
        null,
        seconds,
        messages);
  }

  private static @Nullable Map<String, Double> backtest(Outcome outcome) {
    Map<String, Double> figures = new LinkedHashMap<>();
    outcome.comparison().trial().ifPresent(trial -> figures.putAll(trial.figures()));
    figures.values().removeIf(figure -> !Double.isFinite(figure));
    figures.replaceAll((name, figure) -> Amounts.tidy(figure));
    return figures.isEmpty() ? null : figures;
  }

  private static @Nullable Double known(double figure) {
    return Double.isFinite(figure) ? Amounts.tidy(figure) : null;
  }

  public Answer writtenTo(Path file) {
    return with(file.toString(), read, seconds, messages);
  }

  Answer taking(Seconds spent) {
    return with(result, read, spent, messages);
  }

  Answer having(Reading.@Nullable Totals totals) {
    return with(result, totals, seconds, messages);
  }

  /** The same, with no more than so many messages. */
  public Answer shortened(int most) {
    return with(result, read, seconds, messages.stream().limit(most).toList());
  }

  private Answer with(
      @Nullable String file, Reading.@Nullable Totals totals, Seconds spent, List<Message> said) {
    return new Answer(
        workbook,
        file,
        model,
        status,
        totalCost,
        lowerBound,
        gap,
        costs,
        eoqCost,
        saving,
        headline,
        changes,
        brief,
        backtest,
        totals,
        spent,
        said);
  }
}
