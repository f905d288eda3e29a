package lotwise.model.makeorbuy.problem;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import lotwise.cells.Place;
import lotwise.input.Inputs;
import lotwise.input.Series;
import lotwise.model.CostPart;
import lotwise.model.Costs;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RunEvaluatorTest {
  private static final Plan.Lot NOTHING = new Plan.Lot(0, 0, -1, 0);
  private static final List<Inputs.Machine> MACHINE = List.of(new Inputs.Machine("M", 7));

  private static Slot slot(double opening, double owed, double rate, double setupTime) {
    return new Slot(64, opening, owed, rate, setupTime, 10, 20, 5, 30, 2, 4);
  }

  private static Evaluation of(Slot slot, Plan.Lot lot) {
    return Evaluation.of(
        new Problem(new Slot[][] {{slot}}, MACHINE, List.of(), true),
        new Plan(new Plan.Lot[][] {{lot}}));
  }

  private static List<Double> parts(Costs costs) {
    return costs.parts().stream().map(costs::get).toList();
  }

  @Test
  void pricesAPurchaseARunAndTheBacklogThatTheNextPeriodFills() {
    Limit.Use use = new Limit.Use(2, 3, 5, 7);
    Limit limit =
        new Limit("All", true, Series.of(300), new Limit.Use[][] {{use, use}}, Place.NOWHERE);
    Problem problem =
        new Problem(
            new Slot[][] {{slot(0, 4, 256, 0.125), slot(0, 0, 256, 0.125)}},
            MACHINE,
            List.of(limit),
            true);
    Evaluation figures =
        Evaluation.of(
            problem,
            new Plan(new Plan.Lot[][] {{new Plan.Lot(12, 48, 0, 12), new Plan.Lot(72, 0, -1, 0)}}));
    Evaluation.Figures first = figures.figures()[0][0];
    assertThat(parts(first.costs())).containsExactly(120.0, 20.0, 13.0, 8.0, 240.0, 37.0);
    assertThat(first).isEqualTo(new Evaluation.Figures(first.costs(), 24, -8, 0.3125, 0.5));
    assertThat(parts(figures.costs())).containsExactly(840.0, 40.0, 77.0, 8.0, 240.0, 37.0);
    assertThat(figures.use()[0]).containsExactly(331, 351);
    assertThat(figures.load()[0]).containsExactly(0.3125, 0);
    assertThat(figures.excess()).isCloseTo(82.0 / 300, within(1e-12));
    assertThat(figures.faults()).isEmpty();
    assertThat(figures.isValid()).isFalse();
  }

  @Test
  void periodThatStockCoversPaysOnlyHolding() {
    Evaluation figures = of(slot(100, 0, 256, 0), NOTHING);
    assertThat(figures.isValid()).isTrue();
    assertThat(figures.costs().total()).isEqualTo(136);
    assertThat(figures.figures()[0][0].endStock()).isEqualTo(36);
  }

  @Test
  void roundingErrorIsNoFaultAndNoBacklog() {
    for (double error : new double[] {-6e-7, 6e-7}) {
      Evaluation figures = of(slot(0, 0, 256, 0), new Plan.Lot(64 + error, 0, -1, 0));
      assertThat(figures.faults()).isEmpty();
      assertThat(figures.figures()[0][0].endStock()).isZero();
    }
  }

  @Test
  void runMayFillItsWholePeriodAndPaysNoOrder() {
    Evaluation figures = of(slot(0, 0, 128, 0.5), new Plan.Lot(0, 64, 0, 32));
    assertThat(figures.faults()).isEmpty();
    assertThat(figures.costs().get(CostPart.ORDERING)).isZero();
  }

  @ParameterizedTest
  @CsvSource({
    "0, 0, 256, 0, -1, 0, -1, 0, negative",
    "0, 9, 256, 0, 8, 0, -1, 0, does not fill the backlog",
    "99, 0, 256, 0, 1, 0, -1, 0, needs nothing",
    "99, 0, 256, 0, 0, 1, 0, 0, needs nothing",
    "0, 0, 256, 0, 64.00001, 0, -1, 0, more bought and made",
    "0, 0, 256, 0, 63.99999, 0, -1, 0, no later purchase",
    "0, 0, 256, 0, 0, 64, 1, 0, no machine",
    "0, 0, 256, 0, 0, 64, -1, 0, no machine",
    "0, 0, 60, 0, 0, 64, 0, 0, no machine",
    "0, 0, 256, 0, 0, 64, 0, 49, does not clear",
    "0, 0, 256, 0, 0, 64, 0, -1, does not clear",
    "0, 0, 128, 0.75, 0, 64, 0, 32, more work",
    "0, 0, 256, 0.25, 0, 64, 0, 8, leave their period"
  })
  void namesEachFault(
      double opening,
      double owed,
      double rate,
      double setup,
      double bought,
      double made,
      int machine,
      double backlog,
      String fault) {
    Evaluation figures =
        of(slot(opening, owed, rate, setup), new Plan.Lot(bought, made, machine, backlog));
    assertThat(figures.faults()).anyMatch(said -> said.contains(fault));
    assertThat(figures.isValid()).isFalse();
  }

  @ParameterizedTest
  @CsvSource({"32, 0", "31, 1"})
  void secondRunWaitsForTheFirstAndItsOwnSetup(double backlog, int faults) {
    Slot[] slots = {slot(0, 0, 256, 0.125)};
    Plan plan =
        new Plan(new Plan.Lot[][] {{new Plan.Lot(0, 64, 0, backlog)}, {new Plan.Lot(0, 64, 0, 8)}});
    assertThat(
            Evaluation.of(new Problem(new Slot[][] {slots, slots}, MACHINE, List.of(), true), plan)
                .faults())
        .hasSize(faults);
  }
}
