package lotwise.batch;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import lotwise.cells.Texts;
import lotwise.model.Amounts;
import lotwise.model.Comparison;
import lotwise.model.Outcome;
import org.jspecify.annotations.Nullable;

/**
 * What Summary says of the plan against other ways to plan. A plan that breaks rules saves nothing.
 */
record Savings(Outcome outcome) {
  /** One line of figures. Only the headline is bold. */
  record Figure(String name, double amount, boolean headline) {}

  /** The headline comes first. */
  List<Figure> figures() {
    Optional<Comparison.Trial> trial = outcome.comparison().trial();
    List<Figure> figures = new ArrayList<>();
    trial.ifPresent(
        test ->
            figures.add(
                new Figure(
                    "Saving in the " + test.name() + (test.saving() < 0 ? " (a loss)" : ""),
                    test.saving(),
                    true)));
    if (outcome.comparison().rivals().isEmpty()) {
      return figures;
    }
    Comparison.Rival rival = outcome.comparison().benchmark();
    String against = "Saving against " + (rival.eoqBased() ? "EOQ" : Texts.quote(rival.name()));
    String terms =
        !rival.isValid()
            ? " (it breaks rules)"
            : trial.isPresent() ? ", in hindsight" : rival.eoqBased() ? ", like for like" : "";
    figures.add(new Figure(against + terms, saving(rival), trial.isEmpty()));
    outcome
        .comparison()
        .closerRule()
        .ifPresent(
            rule ->
                figures.add(
                    new Figure("Saving against the best simple rule", saving(rule), false)));
    return figures;
  }

  Answer.@Nullable Headline headline() {
    return figures().stream()
        .findFirst()
        .map(first -> new Answer.Headline(first.name(), Amounts.tidy(first.amount())))
        .orElse(null);
  }

  /** Follows the model's remarks, which say how a trial went. */
  String sentences() {
    if (!outcome.proof().status().isSuccess()
        || outcome.comparison().trial().isPresent()
        || outcome.comparison().rivals().isEmpty()) {
      return "";
    }
    Comparison.Rival rival = outcome.comparison().benchmark();
    return against(rival.eoqBased() ? "best EOQ rule" : "simple rule", rival)
        + outcome
            .comparison()
            .closerRule()
            .map(rule -> against("best simple rule", rule))
            .orElse("");
  }

  private String against(String title, Comparison.Rival rival) {
    String name = Texts.quote(rival.name());
    double saving = saving(rival);
    if (!rival.isValid()) {
      return " The " + title + ", " + name + ", is no real choice here: it " + rival.breaks() + ".";
    }
    double changeable = rival.costs().total() - outcome.proof().unavoidable();
    return saving > 0
        ? " Against the "
            + title
            + " on the same terms, "
            + name
            + ", it saves "
            + Texts.percent(saving / changeable)
            + " of the cost that planning can change."
        : " The "
            + title
            + ", "
            + name
            + (saving < 0 ? ", is cheaper here." : ", happens to cost the same here.");
  }

  private double saving(Comparison.Rival rival) {
    return Comparison.saving(rival, outcome.costs());
  }
}
