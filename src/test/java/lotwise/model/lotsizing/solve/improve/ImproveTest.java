package lotwise.model.lotsizing.solve.improve;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import lotwise.input.Series;
import lotwise.model.Deadline;
import lotwise.model.Proof;
import lotwise.model.lotsizing.Shops;
import lotwise.model.lotsizing.problem.OrderRules;
import lotwise.model.lotsizing.problem.Plan;
import lotwise.model.lotsizing.problem.Prices;
import lotwise.model.lotsizing.problem.Problem;
import lotwise.model.lotsizing.problem.Sku;
import lotwise.model.lotsizing.problem.StockPoint;
import lotwise.model.lotsizing.problem.SupplierTerms;
import lotwise.model.lotsizing.problem.Supply;
import lotwise.model.lotsizing.solve.LotSizer;
import lotwise.model.lotsizing.solve.group.Group;
import lotwise.model.lotsizing.solve.group.Incumbent;
import lotwise.model.lotsizing.solve.lagrange.ProximalBundle;
import lotwise.model.lotsizing.solve.method.Budget;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class ImproveTest {
  private static ProximalBundle relaxed(Group group) {
    ProximalBundle bundle = ProximalBundle.start(group);
    IntStream.range(0, 40).forEach(round -> bundle.round(Deadline.in(600)));
    return bundle;
  }

  private static double gap(Incumbent incumbent, ProximalBundle bundle, Group group) {
    return Proof.gap(incumbent.best().validCost(), bundle.bound(), group.unavoidable());
  }

  private static Sku item(double holding, double... demand) {
    return Sku.of(
        StockPoint.of("A", demand, Series.of(holding)),
        Supply.of(
            0,
            0,
            new OrderRules(Series.ZERO, Series.UNLIMITED, 0, 1),
            Prices.of(Series.of(10)),
            Series.ZERO));
  }

  private static Group worth(double least, Sku... items) {
    SupplierTerms supplier = new SupplierTerms("S", Series.of(1), Series.of(least), Series.ZERO);
    return Shops.group(
        new Problem(items[0].periods(), List.of(items), List.of(supplier), List.of()));
  }

  private static double[][] repaired(Group group, double[]... orders) {
    Draft draft = Draft.of(group, orders);
    new ValueRepair(draft, new Penalties(group, new double[0]), 0).run();
    return draft.orders();
  }

  @Test
  void aShortDeliveryTakesJustEnoughOfWhatIsCheapestToHold() {
    Group group = worth(250, item(2, 10, 30), item(1, 10, 30));

    assertThat(repaired(group, new double[] {10, 30}, new double[] {10, 30}))
        .isDeepEqualTo(new double[][] {{10, 30}, {15, 25}});
  }

  @Test
  void aShortLastDeliveryTakesSpareUnitsFromTheOneBeforeAndOnlyThenBuysMore() {
    Group group = worth(250, item(1, 20, 35));

    assertThat(repaired(group, new double[] {35, 20})).isDeepEqualTo(new double[][] {{30, 25}});
    assertThat(repaired(worth(250, item(1, 30, 20)), new double[] {30, 20}))
        .isDeepEqualTo(new double[][] {{30, 25}});
  }

  @Test
  void theAggregateDeliversAsOftenAsTheMinimumAllows() {
    Group group = worth(300, item(1, 10, 10, 10, 10, 10, 10, 10));

    assertThat(Patterns.aggregate(group, 0)).startsWith(true, false, false).hasSize(7);
    assertThat(IntStream.range(0, 7).filter(period -> Patterns.aggregate(group, 0)[period]))
        .hasSize(2);
  }

  @Test
  void roundingKeepsSureDeliveriesAndSpacesTheUnsure() {
    Group group = worth(0, item(1, 1, 1, 1, 1, 1, 1, 1, 1));
    double[] made = {1, 0.02, 0.96, 0.02, 0.25, 0.25, 0.25, 0.25};

    assertThat(Patterns.rounded(group, 0, made, 0.2))
        .containsExactly(true, false, true, false, true, false, false, false);
    assertThat(Patterns.rounded(group, 0, made, 0.8))
        .containsExactly(true, false, true, false, false, false, false, true);
  }

  @Property(tries = 4, seed = "1")
  void theSearchOnDeliveriesKeepsTheMinimumAndComesCloseToTheBound(@ForAll long seed) {
    Group group = Shops.group(Shops.of(seed, 60, 26, 3));
    ProximalBundle bundle = relaxed(group);
    Incumbent incumbent = Shops.lotForLot(group);
    DeliverySearch search = new DeliverySearch(group, bundle);

    IntStream.range(0, 8).forEach(step -> search.step(incumbent));

    assertThat(incumbent.best().isValid()).isTrue();
    assertThat(gap(incumbent, bundle, group)).isLessThan(0.06);
  }

  @Property(tries = 4, seed = "2")
  void roundingPressesThePlanUnderALimitThatBinds(@ForAll long seed) {
    Problem free = Shops.of(seed, 60, 13, 0);
    Problem problem = Shops.withSpace(free, 2.2);
    Group group = Shops.group(problem);
    ProximalBundle bundle = relaxed(group);
    Incumbent incumbent = Shops.lotForLot(group);
    Plan unlimited = LotSizer.solve(free, Budget.ofSeconds(0.05, 0.01), Optional.empty()).plan();

    new Rounding(group, bundle).step(incumbent);

    assertThat(Shops.costOf(problem, unlimited)).isInfinite();
    assertThat(incumbent.best().isValid()).isTrue();
    assertThat(gap(incumbent, bundle, group)).isLessThan(0.1);
  }
}
