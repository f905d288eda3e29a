package lotwise.model.partialbacklog;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.util.List;
import lotwise.model.Costs;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CycleEvaluatorTest {
  private static Item item(double rate, double backorder) {
    return new Item(
        "A",
        StepDemand.of(new double[] {rate, rate, rate, rate, rate, rate, rate}),
        7,
        30,
        2,
        3,
        backorder,
        0.75,
        5);
  }

  private static List<Double> parts(Costs costs) {
    return costs.parts().stream().map(costs::get).toList();
  }

  @Test
  void pricesTheShortageAndTheStockOfOneCycle() {
    Item item = item(8, 4);
    Cycle cycle = Cycle.of(item, 1, 3, 6);
    assertThat(cycle).isEqualTo(new Cycle(1, 3, 6, 36, 12, 4, cycle.costs()));
    assertThat(parts(cycle.costs())).containsExactly(72.0, 30.0, 108.0, 48.0, 20.0);
    assertThat(List.of(cycle.stockAt(item, 2), cycle.stockAt(item, 3), cycle.stockAt(item, 5)))
        .containsExactly(-6.0, 24.0, 8.0);
  }

  @Test
  void addsUpTheCyclesOfASchedule() {
    Schedule schedule = new Schedule(new double[] {0, 3}, new double[] {0, 3});
    assertThat(parts(Cycle.costs(item(8, Double.NaN), schedule)))
        .containsExactly(112.0, 60.0, 300.0, 0.0, 0.0);
    assertThat(Cycle.of(item(8, 4), 1, 3, 3).quantity()).isEqualTo(12);
  }

  @ParameterizedTest
  @CsvSource({"4, 2, 1, 3", "4, 1, 4, 3", "NaN, 1, 1.001, 3"})
  void refusesAnImpossibleCycle(double backorder, double start, double time, double end) {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Cycle.of(item(8, backorder), start, time, end));
  }

  @Test
  void scheduleMustCoverAllDemand() {
    assertThat(Cycle.all(item(0, 4), Schedule.EMPTY)).isEmpty();
    assertThatIllegalArgumentException().isThrownBy(() -> Cycle.all(item(8, 4), Schedule.EMPTY));
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Cycle.all(item(8, 4), new Schedule(new double[] {1}, new double[] {1})));
  }
}
