package lotwise.model.partialbacklog;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import lotwise.generated.Samples;
import lotwise.model.Deadline;
import lotwise.model.Status;
import lotwise.testing.Solved;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PartialBacklogTest {
  private static Item example(double level) {
    return new Item("A", new FormulaDemand(level, 3, 0, 0), 4, 250, 200, 40, 80, 0.3, 220);
  }

  private static Item randomItem(long seed) {
    Random random = new Random(new SplittableRandom(seed).nextLong());
    Demand demand =
        random.nextBoolean()
            ? StepDemand.of(random.doubles(6, -40, 100).map(rate -> Math.max(0, rate)).toArray())
            : new FormulaDemand(
                random.nextDouble(40, 80),
                random.nextDouble(-3, 20),
                random.nextDouble(-0.5, 2),
                random.nextBoolean() ? 0 : random.nextDouble(-0.7, 0.3));
    return new Item(
        "A",
        demand,
        random.nextBoolean() ? 6 : 4.6,
        random.nextDouble(20, 300),
        10,
        random.nextDouble(0.5, 5),
        random.nextInt(4) == 0 ? Double.NaN : random.nextInt(12),
        random.nextInt(5) / 4.0,
        random.nextDouble(9, 16));
  }

  private static PartialBacklog.Planned plan(Item item, double gap) {
    return PartialBacklog.plan(item, false, gap, Deadline.in(600));
  }

  private static double cost(Item item, Schedule schedule) {
    return Cycle.costs(item, schedule).total();
  }

  @Test
  void thePrintedSchedulesCostWhatThePaperPrints() {
    assertThat(
            cost(
                example(50),
                new Schedule(
                    new double[] {0, 0.5238, 1.0398, 1.5487, 2.0507, 2.5471, 3.0371, 3.5214},
                    new double[] {0.1578, 0.6783, 1.1912, 1.6972, 2.1967, 2.6904, 3.1779, 3.6598})))
        .isCloseTo(48_951.9, within(0.05));
    assertThat(
            cost(
                example(0),
                new Schedule(
                    new double[] {0, 1.3333, 2.3094, 3.2041},
                    new double[] {0.8004, 1.7439, 2.6564, 3.4955})))
        .isCloseTo(6_126.14, within(0.005));
  }

  @ParameterizedTest
  @CsvSource({
    "50, auto, OPTIMAL, 48863.15, 6",
    "50, paper, FEASIBLE, 48913.98, 8",
    "0, auto, OPTIMAL, 5774.03, 2",
    "0, paper, FEASIBLE, 6124.94, 4"
  })
  void astantiAndLuong(int level, String method, Status status, double cost, int cycles) {
    Solved solved =
        Solved.of(Samples.partialBacklog(1, level).data(), "[Settings]", "Method|" + method);
    assertThat(solved.status()).isEqualTo(status);
    assertThat(solved.cost()).isCloseTo(cost, within(0.005));
    assertThat(solved.column("Orders", "Time")).hasSize(cycles);
  }

  @Property(tries = 60, seed = "1")
  void theEvaluatorAgreesWithASimulationOfTheStock(@ForAll long seed) {
    Item item = randomItem(seed);
    Schedule schedule = plan(item, 1e-4).chosen();
    DoubleUnaryOperator rate =
        time ->
            item.demand() instanceof FormulaDemand formula
                ? (formula.level() + formula.trend() * time + formula.curvature() * time * time)
                    * Math.exp(formula.growth() * time)
                : ((StepDemand) item.demand()).rates()[(int) time];
    Deque<Cycle> orders = new ArrayDeque<>(Cycle.all(item, schedule));
    double step = item.horizon() / 200_000;
    double stock = 0;
    double cost = 0;
    for (int tick = 0; tick <= 200_000; tick++) {
      while (!orders.isEmpty() && orders.peek().time() <= (tick + 0.5) * step) {
        cost += item.orderCost() + item.unitCost() * orders.peek().quantity();
        stock += orders.pop().quantity();
      }
      double wanted = tick < 200_000 ? step * rate.applyAsDouble((tick + 0.5) * step) : 0;
      double lost =
          item.mayBeShort() ? (1 - item.waiting()) * Math.max(0, wanted - Math.max(0, stock)) : 0;
      stock -= wanted - lost;
      cost +=
          item.lostSale() * lost
              + step
                  * (stock > 0
                      ? item.holding() * stock
                      : item.mayBeShort() ? -item.backorder() * stock : 0);
    }
    assertThat(stock).isCloseTo(0, within(1e-3 * item.totalDemand() + 1e-9));
    assertThat(cost(item, schedule)).isCloseTo(cost, within(1e-3 * cost + 1e-9));
  }

  @Property(tries = 200, seed = "2")
  void autoIsProvenAndNoOtherMethodOrSmallMoveIsCheaper(@ForAll long seed) {
    Item item = randomItem(seed);
    PartialBacklog.Planned planned = plan(item, 1e-6);
    double cost = cost(item, planned.chosen());
    assertThat(cost)
        .isLessThanOrEqualTo(Math.min(cost(item, planned.paper()), cost(item, planned.equal())));
    assertThat(cost - planned.bound()).isBetween(-1e-7, 2e-6 * (cost - item.unavoidable()));
    assertThat(plan(item, 0.05).bound())
        .as("the bound of a coarse grid")
        .isLessThanOrEqualTo(cost + 1e-7);
    for (int cycle = 0; cycle < planned.chosen().cycles(); cycle++) {
      for (double[] move :
          new double[][] {
            {1e-3, 0}, {-1e-3, 0}, {0, 1e-3}, {0, -1e-3}, {1e-3, 1e-3}, {-1e-3, -1e-3}
          }) {
        Schedule moved =
            new Schedule(planned.chosen().starts().clone(), planned.chosen().times().clone());
        moved.starts()[cycle] += move[0];
        moved.times()[cycle] += move[1];
        boolean possible =
            moved.starts()[0] == 0
                && (item.mayBeShort() || move[0] == move[1])
                && IntStream.range(0, moved.cycles())
                    .allMatch(
                        at ->
                            moved.starts()[at] <= moved.times()[at]
                                && moved.times()[at] <= moved.end(at, item.horizon()));
        assertThat(possible ? cost(item, moved) : cost).isGreaterThanOrEqualTo(cost - 1e-6);
      }
    }
  }

  @Test
  void demandThatTurnsNegativeIsAnErrorThatSaysWhen() {
    Solved solved =
        Solved.of(
            "[Settings]",
            "Model|partial-backlog",
            "Horizon|6",
            "[Items]",
            "Item|Demand rate|Demand trend|Order cost|Holding cost",
            "A|50|-20|10|1");
    assertThat(solved.status()).isEqualTo(Status.REJECTED);
    assertThat(solved.said()).contains("Items!C2", "negative from time 2.5 on");
  }
}
