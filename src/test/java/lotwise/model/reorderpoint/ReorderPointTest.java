package lotwise.model.reorderpoint;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.function.Supplier;
import lotwise.generated.Samples;
import lotwise.input.Series;
import lotwise.model.Amounts;
import lotwise.model.Deadline;
import lotwise.model.Effort;
import lotwise.model.Status;
import lotwise.testing.Solved;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class ReorderPointTest {
  private static Item randomItem(long seed, Trigger trigger, boolean plain) {
    Random random = new Random(new SplittableRandom(seed).nextLong());
    int periods = random.nextInt(2, 11);
    double unit = plain || random.nextInt(4) > 0 ? 1 : 0.7;
    double[] demand =
        random
            .ints(periods, random.nextInt(5) == 0 ? -2 : 0, 9)
            .mapToDouble(units -> Amounts.tidy(unit * units))
            .toArray();
    Supplier<Series> cost =
        () ->
            random.nextInt(4) == 0
                ? Series.of(periods, period -> random.nextInt(4))
                : Series.of(random.nextInt(4));
    Series backorder = random.nextInt(3) == 0 ? Series.NOT_GIVEN : cost.get();
    Map<Limit, Double> limits =
        new EnumMap<>(
            Map.of(
                Limit.SHORTAGE,
                0.0,
                Limit.MAX_STOCK,
                8.0 + random.nextInt(20),
                Limit.MAX_BACKLOG,
                1.0 + random.nextInt(9),
                Limit.FILL_RATE,
                0.1 * random.nextInt(4)));
    limits
        .keySet()
        .removeIf(
            limit ->
                limit != Limit.SHORTAGE
                    && (random.nextInt(3) > 0 || (plain && limit == Limit.FILL_RATE)));
    int step = random.nextInt(1, 4);
    int smallest = step * random.nextInt(1, 3);
    return new Item(
        "A",
        trigger,
        demand,
        random.nextInt(-2, 15),
        random.nextInt(trigger == Trigger.CROSSING ? 1 : 0, 4),
        1,
        step,
        smallest,
        random.nextBoolean() ? smallest + random.nextInt(25) : Double.POSITIVE_INFINITY,
        Series.ZERO,
        cost.get().map(each -> 7 * each),
        cost.get(),
        backorder,
        limits);
  }

  @ParameterizedTest
  @CsvSource({
    "position, 22.68",
    "crossing, 22.68",
    "position, 0.333333333333333",
    "position, 0.45359237"
  })
  void lotsAreMultiplesOfAFractionalPack(String trigger, double pack) {
    Solved solved =
        Solved.of(
            "[Settings]",
            "Model|reorder-point",
            "Trigger|" + trigger,
            "[Periods]",
            "Item|On hand|Lead time|Order multiple|Order cost|Holding cost|Backorder"
                + " cost|P1|P2|P3|P4|P5|P6",
            "A|30|1|" + pack + "|10|1|9|20|25|18|22|24|21");
    double lot = solved.number("Policy", "Order quantity (Q)", 0);
    assertThat(solved.status()).isEqualTo(Status.OPTIMAL);
    assertThat(lot).isLessThan(70);
    assertThat(lot / pack).isCloseTo(Math.rint(lot / pack), within(1e-6));
  }

  /** The first of the cheapest policies, by replaying all. */
  private static Optional<Policy> replayingAll(Item item) {
    Policy best = null;
    double lowest = Double.POSITIVE_INFINITY;
    for (long lot = item.smallestLot(); lot <= item.largestLot(); lot += item.step()) {
      for (long point = item.trigger().lowestPoint();
          point <= 2 * item.totalDemand() + 2 * lot + 40;
          point++) {
        Replay.Figures figures = Replay.of(item, new Policy(lot, point)).figures();
        if (figures.broken(item).isEmpty() && figures.variableCost() < lowest - 1e-7) {
          lowest = figures.variableCost();
          best = new Policy(lot, point);
        }
      }
    }
    return Optional.ofNullable(best);
  }

  @Property(tries = 1500, seed = "1")
  void theSearchAgreesWithReplayingEveryPolicyTiesIncluded(
      @ForAll long seed, @ForAll Trigger trigger) {
    Item item = randomItem(seed, trigger, false);
    PolicySearch.Result result =
        PolicySearch.run(item, List.of(TextbookPolicy.of(item)), Long.MAX_VALUE, Deadline.in(600));
    Optional<Policy> expected = replayingAll(item);
    assertThat(Optional.ofNullable(result.policy())).isEqualTo(expected);
    assertThat(result.bound())
        .isCloseTo(
            expected
                .map(policy -> Replay.of(item, policy).figures().variableCost())
                .orElse(Double.POSITIVE_INFINITY),
            within(1e-6));
    assertThat(PolicySearch.run(item, List.of(), 3, Deadline.in(600)).bound())
        .isLessThanOrEqualTo(result.bound() + 1e-6);
  }

  @Property(tries = 40, seed = "2")
  void theArticlesMipFindsTheSameCost(@ForAll long seed) {
    Item item = randomItem(seed, Trigger.CROSSING, true);
    Function<Policy, Double> cost = policy -> Replay.of(item, policy).figures().variableCost();
    assertThat(Optional.ofNullable(ArticleMip.solve(item, Effort.of(600, 0)).policy()).map(cost))
        .isEqualTo(replayingAll(item).map(cost));
  }

  @ParameterizedTest
  @CsvSource({"crossing, 512, 344, 48990", "position, 250, 399, 39022"})
  void theArticlesExample(String trigger, String lot, String point, double cost) {
    Solved solved = Solved.of(Samples.reorderPoint().data().replace("crossing", trigger));
    assertThat(solved.status()).isEqualTo(Status.OPTIMAL);
    assertThat(solved.cost()).isEqualTo(cost);
    assertThat(solved.sheets().get("Policy").get(1)).startsWith("Widget", lot, point);
    assertThat(solved.sheets().get("Summary").get(2).get(0))
        .contains("first 70 periods", "last 30");
  }

  @ParameterizedTest
  @EnumSource
  void millionsOfUnitsTakeFewNodes(Trigger trigger) {
    double[] demand = new Random(1).doubles(52, 0, 400_000).map(Math::rint).toArray();
    Item item =
        new Item(
            "A",
            trigger,
            demand,
            600_000,
            2,
            1,
            1,
            1,
            Double.POSITIVE_INFINITY,
            Series.ZERO,
            Series.of(400_000),
            Series.of(0.5),
            Series.of(3),
            Map.of());
    assertThat(PolicySearch.run(item, List.of(), 3_000_000, Deadline.in(600)).complete()).isTrue();
  }

  @Test
  void anItemWithoutAValidPolicyIsNamedAndItsNeighbourIsPlanned() {
    Solved solved =
        Solved.of(
            "[Settings]",
            "Model|reorder-point",
            "[Periods]",
            "Item|Min order|Max stock|Holding cost|P1|P2|P3",
            "A|30|12|1|5|5|5",
            "B|||1|5|5|5");
    assertThat(solved.status()).isEqualTo(Status.INFEASIBLE);
    assertThat(solved.said())
        .contains(
            "Periods!C2", "a Max stock of 12", "The nearest it can come is a Max stock of 25");
    assertThat(solved.column("Policy", "Item")).containsExactly("A", "B");
  }

  @Test
  void theHoldoutSaysSoWhenTheTextbookWins() {
    Solved solved =
        Solved.of(
            "[Settings]",
            "Model|reorder-point",
            "[Periods]",
            "Item|Lead time|On hand|Order cost|Holding cost|Backorder cost|1|2|3|4|5|6|7|8|9|10",
            "A|1|70|5|1|50|0|20|0|20|0|20|0|20|20|20");
    assertThat(solved.number("Holdout", "Our test cost", 0))
        .isGreaterThan(solved.number("Holdout", "Textbook test cost", 0));
    assertThat(solved.sheets().get("Summary").get(2).get(0)).contains("the textbook policy won");
  }
}
