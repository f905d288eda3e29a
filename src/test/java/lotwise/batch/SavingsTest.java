package lotwise.batch;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Optional;
import lotwise.model.Comparison;
import lotwise.model.Costs;
import lotwise.model.Outcome;
import lotwise.model.Proof;
import lotwise.model.Status;
import lotwise.report.Table;
import org.junit.jupiter.api.Test;

class SavingsTest {
  private static Comparison.Rival rival(String name, boolean eoqBased, double cost, String breaks) {
    return new Comparison.Rival(name, eoqBased, Costs.of(0, cost, 0, 0), breaks);
  }

  private static Savings against(Optional<Comparison.Trial> trial, Comparison.Rival... rivals) {
    return new Savings(
        new Outcome(
            new Proof(Status.OPTIMAL, 100, 0, 0),
            Costs.of(0, 100, 0, 0),
            new Comparison(List.of(), List.of(), List.of(rivals), trial),
            new Table("", List.of(), 0, (row, cells) -> cells.blank()),
            List.of(),
            List.of(),
            List.of()));
  }

  @Test
  void ruleThatComesCloserThanEoqIsShownAsWell() {
    Savings savings =
        against(
            Optional.empty(),
            rival("EOQ", true, 200, ""),
            rival("Silver-Meal", false, 125, ""),
            rival("Lot for lot", false, 90, "breaks a limit"));
    assertThat(savings.figures())
        .containsExactly(
            new Savings.Figure("Saving against EOQ, like for like", 100, true),
            new Savings.Figure("Saving against the best simple rule", 25, false));
    assertThat(savings.sentences())
        .contains("\"EOQ\", it saves 50", "\"Silver-Meal\", it saves 20");
  }

  @Test
  void buyingEverythingIsNoEoqRule() {
    Savings savings = against(Optional.empty(), rival("Buy everything", false, 200, ""));
    assertThat(savings.sentences() + savings.figures())
        .contains("Buy everything")
        .doesNotContain("EOQ");
  }

  @Test
  void lostHoldoutTestIsTheHeadline() {
    Savings savings =
        against(
            Optional.of(new Comparison.Trial("holdout test", 190, 26)),
            rival("EOQ", true, 143, ""));
    assertThat(savings.figures())
        .containsExactly(
            new Savings.Figure("Saving in the holdout test (a loss)", -164, true),
            new Savings.Figure("Saving against EOQ, in hindsight", 43, false));
    assertThat(savings.headline().amount()).isEqualTo(-164);
  }
}
