package lotwise.model.lotsizing.solve.item;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import lotwise.input.Series;
import lotwise.model.lotsizing.evaluate.ItemEvaluator;
import lotwise.model.lotsizing.problem.ForecastErrors;
import lotwise.model.lotsizing.problem.Limit;
import lotwise.model.lotsizing.problem.OrderRules;
import lotwise.model.lotsizing.problem.Prices;
import lotwise.model.lotsizing.problem.Problem;
import lotwise.model.lotsizing.problem.Sku;
import lotwise.model.lotsizing.problem.StockPoint;
import lotwise.model.lotsizing.problem.SupplierTerms;
import lotwise.model.lotsizing.problem.Supply;
import lotwise.model.lotsizing.rules.NetRequirements;
import lotwise.model.lotsizing.solve.method.Work;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class ItemPlannerTest {
  private static final int PERIODS = 26;

  private static NetRequirements item(Random random, boolean whole) {
    double usual = random.nextInt(3, 40);
    int pack = whole ? List.of(1, 6, 10).get(random.nextInt(3)) : 0;
    Series demand =
        Series.of(PERIODS, period -> Math.rint(random.nextDouble(-0.2, 2) * usual * 10) / 10);
    StockPoint point =
        StockPoint.of(
                "A",
                new double[PERIODS],
                Series.of(PERIODS, period -> random.nextDouble(0.02, 0.1)))
            .withDemand(demand, ForecastErrors.NONE)
            .withStock(random.nextInt(100), Series.ZERO)
            .withBounds(Series.of(10 + random.nextInt(10)), Series.UNLIMITED);
    Supply[] supplies = new Supply[random.nextInt(1, 3)];
    Arrays.setAll(
        supplies,
        supplier ->
            Supply.of(
                supplier,
                random.nextInt(3),
                new OrderRules(Series.of(30 * random.nextInt(3)), Series.UNLIMITED, pack, pack),
                new Prices(
                    Series.of(random.nextDouble(9.8, 10.2)),
                    List.of(
                        new Prices.Break(120, Series.of(9.7)),
                        new Prices.Break(
                            300,
                            Series.of(PERIODS, period -> period % 5 == 0 ? 9.4 : Double.NaN)))),
                Series.of(random.nextInt(15))));
    List<SupplierTerms> suppliers = List.of(SupplierTerms.NONE, SupplierTerms.NONE);
    return NetRequirements.ofAll(
            new Problem(PERIODS, List.of(Sku.of(point, supplies)), suppliers, List.of()))
        .get(0);
  }

  private static Charges charges(NetRequirements needs, Random random) {
    Charges charges = new Charges(needs, 1);
    for (int slot = 0; slot < needs.item().slots(); slot++) {
      charges.addPerOrder(slot, random.nextBoolean() ? random.nextDouble(30) : 0);
      charges.credit(slot, random.nextDouble(0.02));
      if (needs.item().periodOf(slot) > 0 && random.nextInt(4) == 0) {
        charges.close(slot);
      }
    }
    Limit.Use use = new Limit.Use(Series.of(1), Series.ZERO, 0);
    charges.price(
        new Limit("Space", true, Series.ZERO, Series.ZERO, List.of(use)),
        use,
        random.doubles(PERIODS, 0, 0.05).toArray(),
        0);
    return charges;
  }

  private static double charged(Sku item, double[] orders, Charges charges) {
    double[] stock = ItemEvaluator.stock(item, orders);
    double cost = 0;
    for (int slot = 0; slot < orders.length; slot++) {
      cost +=
          orders[slot] > 0
              ? charges.fixedCost(slot)
                  + orders[slot] * charges.unitCost(slot, item.price(slot, orders[slot]))
              : 0;
    }
    for (int period = 0; period < stock.length; period++) {
      cost += Math.max(0, stock[period]) * item.point().holding().at(period);
      cost +=
          Math.max(0, stock[period] + item.point().demand().at(period))
              * charges.perPeakUnit[period];
    }
    return cost;
  }

  @Property(tries = 150, seed = "1")
  void theRaysAndTheLevelsAgreeAndTheirPlansCostWhatTheySay(
      @ForAll long seed, @ForAll boolean whole) {
    Random random = new Random(seed);
    NetRequirements needs = item(random, whole);
    Charges charges = charges(needs, random);
    double[] levels = Levels.withTerms(needs, Levels.bends(needs, true), true);
    assertThat(RayProgramme.suits(needs, true)).isTrue();

    ItemPlan byRays = RayProgramme.solve(needs, needs.openSlots(), charges, new Work());
    ItemPlan byLevels =
        new LevelProgramme(needs, needs.openSlots(), levels, charges, LevelProgramme.Terms.ALL)
            .solve();

    assertThat(byRays.bound()).isCloseTo(byLevels.bound(), within(1e-6));
    for (ItemPlan plan : List.of(byRays, byLevels)) {
      assertThat(needs.allow(plan.orders())).isTrue();
      assertThat(charged(needs.item(), plan.orders(), charges))
          .isCloseTo(plan.bound(), within(1e-6));
    }
  }

  @Test
  void twoSourcesMixTheirPacks() {
    Sku item =
        Sku.of(
            StockPoint.of("A", new double[] {19}, Series.of(1)),
            Supply.of(
                0,
                0,
                new OrderRules(Series.ZERO, Series.UNLIMITED, 5, 5),
                Prices.of(Series.of(10)),
                Series.ZERO),
            Supply.of(
                1,
                0,
                new OrderRules(Series.ZERO, Series.UNLIMITED, 7, 7),
                Prices.of(Series.of(10)),
                Series.ZERO));
    NetRequirements needs =
        NetRequirements.ofAll(
                new Problem(
                    1, List.of(item), List.of(SupplierTerms.NONE, SupplierTerms.NONE), List.of()))
            .get(0);

    ItemPlan plan = new ItemPlanner(needs, false, new Work()).plan(new Charges(needs, 1));

    assertThat(plan.orders()).containsExactly(5, 14);
    assertThat(plan.bound()).isEqualTo(190);
  }
}
