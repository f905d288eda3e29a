package lotwise.model.eoq;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.util.List;
import lotwise.cells.Place;
import lotwise.model.Costs;
import lotwise.model.PriceBreaks;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class EoqEvaluatorTest {
  private static final double NONE = Double.NaN;

  private static Item item(double demand, double backorder, double penalty) {
    return new Item(
        "A",
        demand,
        30,
        1,
        0.25,
        backorder,
        penalty,
        0.5,
        10,
        new PriceBreaks(new double[] {80}, new double[] {8}),
        3,
        LotRules.of(20, Double.POSITIVE_INFINITY, 20));
  }

  private static List<Double> parts(Costs costs) {
    return costs.parts().stream().map(costs::get).toList();
  }

  @Test
  void pricesALotWithItsBreakItsProductionRateAndItsBacklog() {
    Evaluation.ItemFigures figures = Evaluation.figures(item(200, 6, 0.5), new Policy(80, 10));
    assertThat(parts(figures.costs())).containsExactly(1600.0, 75.0, 33.75, 32.5);
    assertThat(figures)
        .isEqualTo(new Evaluation.ItemFigures(figures.costs(), 8, 2.5, 30, 0.75, 590));
  }

  @Test
  void neverStockingPaysThePenaltyOnAllDemand() {
    assertThat(parts(Evaluation.figures(item(200, NONE, 0.5), Policy.NEVER_STOCK).costs()))
        .containsExactly(1600.0, 0.0, 0.0, 100.0);
  }

  @Test
  void noDemandCostsNothing() {
    Evaluation.ItemFigures figures = Evaluation.figures(item(0, NONE, NONE), new Policy(0, 0));
    assertThat(figures).isEqualTo(new Evaluation.ItemFigures(Costs.ZERO, 10, 0, 0, 1, Double.NaN));
  }

  @Test
  void freeOrderingTricklesWithoutStock() {
    Item free = new Item("A", 5, 0, 1, 0, NONE, NONE, 1, 2, PriceBreaks.NONE, 0, LotRules.ANY);
    assertThat(parts(Evaluation.figures(free, new Policy(0, 0)).costs()))
        .containsExactly(10.0, 0.0, 0.0, 0.0);
  }

  @ParameterizedTest
  @CsvSource({
    "6, 80, -1",
    "6, 80, 41",
    "NaN, 80, 1",
    "6, 70, 0",
    "6, 0, 0",
    "6, Infinity, Infinity",
    "0, Infinity, 5"
  })
  void refusesAnImpossiblePolicy(double backorder, double lot, double backlog) {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Evaluation.figures(item(200, backorder, NONE), new Policy(lot, backlog)));
  }

  @Test
  void namesTheLimitsThatArePassed() {
    double[] two = {2};
    double[] none = {0};
    Limit space = new Limit("Space", true, 60, two, none, none, Place.NOWHERE);
    Limit dock = new Limit("Dock", false, 404, two, two, none, Place.NOWHERE);
    Evaluation figures =
        Evaluation.of(
            new Problem(List.of(item(200, 6, 0.5)), List.of(space, dock)),
            List.of(new Policy(80, 10)));
    assertThat(figures.use()).containsExactly(60, 405);
    assertThat(figures.broken()).containsExactly(dock);
    assertThat(figures.costs().total()).isEqualTo(1741.25);
  }
}
