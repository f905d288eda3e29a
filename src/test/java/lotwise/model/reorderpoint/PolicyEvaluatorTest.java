package lotwise.model.reorderpoint;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.util.List;
import java.util.Map;
import lotwise.input.Series;
import lotwise.model.Costs;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PolicyEvaluatorTest {
  private static Item item(Trigger trigger, long grains, Series backorder) {
    return new Item(
        "A",
        trigger,
        new double[] {6, 9, -1, 2, 4},
        5,
        1,
        grains,
        2,
        4,
        8,
        Series.of(2),
        Series.of(10),
        Series.of(3),
        backorder,
        Map.of(Limit.SHORTAGE, 0.0, Limit.MAX_STOCK, 5.0, Limit.MAX_BACKLOG, 5.0));
  }

  private static List<Double> parts(Costs costs) {
    return costs.parts().stream().map(costs::get).toList();
  }

  @Test
  void positionOrdersAsManyLotsAsLiftItAboveThePoint() {
    Item item = item(Trigger.POSITION, 1, Series.of(7));
    Replay replay = Replay.of(item, new Policy(4, 2));
    assertThat(replay.ordered()).containsExactly(4, 12, 0, 0, 4);
    assertThat(replay.stock()).containsExactly(-1, -6, 7, 5, 1);
    Replay.Figures figures = replay.figures();
    assertThat(parts(figures.costs())).containsExactly(40.0, 30.0, 39.0, 49.0);
    assertThat(figures.variableCost()).isEqualTo(118);
    assertThat(figures)
        .isEqualTo(
            new Replay.Figures(
                figures.costs(),
                3,
                21,
                Map.of(
                    Limit.FILL_RATE,
                    7.0 / 21,
                    Limit.MAX_STOCK,
                    7.0,
                    Limit.MAX_BACKLOG,
                    6.0,
                    Limit.SHORTAGE,
                    0.0)));
    assertThat(figures.broken(item)).containsExactly(Limit.MAX_STOCK, Limit.MAX_BACKLOG);
    assertThat(replay.figuresFrom(3).broken(item)).isEmpty();
    assertThat(replay.figuresFrom(5).measure(Limit.FILL_RATE)).isZero();
  }

  @Test
  void crossingOrdersOnceEachTimeThatTheStockFallsToThePoint() {
    Replay replay =
        Replay.of(item(Trigger.CROSSING, 1, Series.of(7)).withLimits(Map.of()), new Policy(8, 0));
    assertThat(replay.ordered()).containsExactly(8, 0, 0, 0, 0);
    assertThat(replay.stock()).containsExactly(-1, -2, -1, -3, -7);
    Item stocked =
        new Item(
            "A",
            Trigger.CROSSING,
            new double[] {2, 3, 1, 3},
            7,
            1,
            1,
            1,
            1,
            9,
            Series.ZERO,
            Series.ZERO,
            Series.ZERO,
            Series.ZERO,
            Map.of());
    assertThat(Replay.of(stocked, new Policy(4, 2)).ordered()).containsExactly(0, 4, 0, 4);
  }

  @Test
  void shortageThatAnOrderCouldPreventIsForbiddenWithoutABackorderCost() {
    Item item = item(Trigger.POSITION, 1, Series.NOT_GIVEN);
    assertThat(Replay.of(item, new Policy(4, 2)).figures().measure(Limit.SHORTAGE)).isEqualTo(6);
    assertThat(Replay.of(item, new Policy(4, 20)).figures().measure(Limit.SHORTAGE)).isZero();
  }

  @Test
  void grainsAreReportedAsUnits() {
    Replay replay = Replay.of(item(Trigger.POSITION, 4, Series.of(7)), new Policy(6, -1));
    assertThat(replay.ordered()).containsExactly(1.5, 9, 0, 1.5, 3);
    assertThat(replay.stock()).containsExactly(-1, -8.5, 1.5, -0.5, -3);
  }

  @ParameterizedTest
  @CsvSource({"2, 0", "10, 0", "5, 0", "4, -2"})
  void refusesAPolicyThatBreaksTheRulesForOneOrder(long lot, long point) {
    assertThatIllegalArgumentException()
        .isThrownBy(
            () -> Replay.of(item(Trigger.POSITION, 1, Series.ZERO), new Policy(lot, point)));
  }
}
