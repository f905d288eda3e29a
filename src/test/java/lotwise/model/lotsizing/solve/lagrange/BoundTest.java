package lotwise.model.lotsizing.solve.lagrange;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Optional;
import java.util.stream.IntStream;
import lotwise.model.Deadline;
import lotwise.model.Proof;
import lotwise.model.lotsizing.RandomProblems;
import lotwise.model.lotsizing.Shops;
import lotwise.model.lotsizing.problem.Problem;
import lotwise.model.lotsizing.solve.LotSizer;
import lotwise.model.lotsizing.solve.Planned;
import lotwise.model.lotsizing.solve.group.Group;
import lotwise.model.lotsizing.solve.group.Incumbent;
import lotwise.model.lotsizing.solve.improve.Rounding;
import lotwise.model.lotsizing.solve.method.Budget;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class BoundTest {
  private static final Deadline NEVER = Deadline.in(600);

  private static ProximalBundle after(int rounds, ProximalBundle bundle) {
    IntStream.range(0, rounds).forEach(round -> bundle.round(NEVER));
    return bundle;
  }

  private static Incumbent branched(Group group, int steps) {
    Incumbent incumbent = Shops.lotForLot(group);
    BranchAndBound tree =
        new BranchAndBound(
            group, ProximalBundle.start(group), node -> Rounding.of(group, node, () -> 0.5, NEVER));
    for (int step = 0; step < steps && !tree.isSpent(incumbent) && !incumbent.isDone(); step++) {
      tree.step(incumbent);
    }
    return incumbent;
  }

  @Property(tries = 80, seed = "1")
  void neitherTheBundleNorTheTreeEverPassesTheOptimum(@ForAll long seed) {
    Problem problem = RandomProblems.of(seed, 3, 6, 20, 0.3, true, 1);
    double optimum = Shops.byMilp(problem);
    Assume.that(Double.isFinite(optimum));
    Group group = Shops.group(problem);

    assertThat(after(40, ProximalBundle.start(group)).bound()).isLessThanOrEqualTo(optimum + 1e-4);
    assertThat(branched(group, 60).bound()).isLessThanOrEqualTo(optimum + 1e-4);
  }

  @Property(tries = 5, seed = "2")
  void theTreeAloneProvesJointCostsOptimal(@ForAll long seed) {
    Problem problem = Shops.of(seed, 4, 9, 0);

    Incumbent incumbent = branched(Shops.group(problem), 2000);

    assertThat(incumbent.isDone()).isTrue();
    assertThat(incumbent.best().validCost()).isCloseTo(Shops.byMilp(problem), within(1e-4));
  }

  @Test
  void theBundlePricesAMinimumOrderValue() {
    Problem problem = Shops.of(3, 60, 26, 4);
    Group group = Shops.group(problem);
    Planned planned = LotSizer.solve(problem, Budget.ofSeconds(0.2, 0), Optional.empty());
    ProximalBundle bundle = after(60, ProximalBundle.start(group));

    assertThat(Proof.gap(planned.validCost(), bundle.bound(), group.unavoidable()))
        .isBetween(0.0, 0.04);
    assertThat(bundle.count(0)).isCloseTo(26 / 4.0, within(0.1));
  }

  @Test
  void oneDeliveryMoreThanTheSpendAllowsIsDear() {
    Group group = Shops.group(Shops.of(3, 60, 26, 4));
    ProximalBundle root = after(20, ProximalBundle.start(group));
    double unwanted = 7 * group.minValue(0) - root.spend(0);

    ProximalBundle more =
        root.within(
            root.deliveries().withCount(0, 7, 26), root.prices().creditingMore(group, 0, 0.5));

    assertThat(after(1, more).bound() - root.bound()).isBetween(0.4 * unwanted, unwanted);
  }

  @Test
  void theCheapestDeliveriesKeepTheirCount() {
    Deliveries open = Deliveries.undecided(Shops.group(Shops.of(1, 2, 4, 0)));
    double[] costs = {-3, 5, -1, 2};

    assertThat(open.cheapest(0, costs)).isEqualTo(-4);
    assertThat(open.withCount(0, 0, 1).cheapest(0, costs)).isEqualTo(-3);
    assertThat(open.withCount(0, 3, 4).cheapest(0, costs)).isEqualTo(-2);
    assertThat(open.with(0, false).with(1, true).cheapest(0, costs)).isEqualTo(4);
    assertThat(open.with(0, false).withCount(0, 4, 4).cheapest(0, costs)).isInfinite();
  }
}
