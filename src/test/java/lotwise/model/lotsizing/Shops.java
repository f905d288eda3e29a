package lotwise.model.lotsizing;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import lotwise.input.Series;
import lotwise.mip.MipSolver;
import lotwise.model.SolverTrust;
import lotwise.model.lotsizing.evaluate.Breach;
import lotwise.model.lotsizing.evaluate.Evaluation;
import lotwise.model.lotsizing.evaluate.Evaluator;
import lotwise.model.lotsizing.problem.Limit;
import lotwise.model.lotsizing.problem.OrderRules;
import lotwise.model.lotsizing.problem.Plan;
import lotwise.model.lotsizing.problem.Prices;
import lotwise.model.lotsizing.problem.Problem;
import lotwise.model.lotsizing.problem.Sku;
import lotwise.model.lotsizing.problem.StockPoint;
import lotwise.model.lotsizing.problem.SupplierTerms;
import lotwise.model.lotsizing.problem.Supply;
import lotwise.model.lotsizing.rules.NetRequirements;
import lotwise.model.lotsizing.rules.Rule;
import lotwise.model.lotsizing.solve.group.Candidate;
import lotwise.model.lotsizing.solve.group.Group;
import lotwise.model.lotsizing.solve.group.Incumbent;
import lotwise.model.lotsizing.solve.method.Budget;
import lotwise.model.lotsizing.solve.method.Work;
import lotwise.model.lotsizing.solve.milp.KrarupBildeMilp;

/** Seeded problems of middle size, with the costs of a real shop and no rules that clash. */
public final class Shops {
  private Shops() {}

  /**
   * One supplier's items.
   *
   * @param weeksOfSpend its minimum order value, in periods of its usual spend
   */
  public static Problem of(long seed, int items, int periods, double weeksOfSpend) {
    Random random = new Random(new SplittableRandom(seed).nextLong());
    List<Sku> all =
        IntStream.range(0, items).mapToObj(at -> item("I" + at, periods, random)).toList();
    double spend =
        all.stream().mapToDouble(item -> item.point().meanDemand() * item.price(0, 0)).sum();
    SupplierTerms supplier =
        new SupplierTerms(
            "S", Series.of(12 * items), Series.of(Math.rint(weeksOfSpend * spend)), Series.ZERO);
    return new Problem(periods, all, List.of(supplier), List.of());
  }

  private static Sku item(String code, int periods, Random random) {
    int usual = random.nextInt(5, 60);
    double price = random.nextInt(2, 30);
    int pack = List.of(1, 1, 6, 12).get(random.nextInt(4));
    return Sku.of(
        StockPoint.of(
            code,
            random.doubles(periods, 0, 2 * usual).map(Math::rint).toArray(),
            Series.of(price / 50)),
        Supply.of(
            0,
            0,
            new OrderRules(Series.of(pack * random.nextInt(1, 4)), Series.UNLIMITED, pack, pack),
            Prices.of(Series.of(price)),
            Series.of(random.nextInt(2, 20))));
  }

  /** With room for that many periods of the usual demand. */
  public static Problem withSpace(Problem problem, double periodsOfDemand) {
    double demand = problem.items().stream().mapToDouble(item -> item.point().meanDemand()).sum();
    List<Limit.Use> uses =
        Collections.nCopies(problem.items().size(), new Limit.Use(Series.of(1), Series.ZERO, 0));
    return problem.withLimits(
        List.of(
            new Limit(
                "Space",
                true,
                Series.of(Math.rint(periodsOfDemand * demand)),
                Series.NOT_GIVEN,
                uses)));
  }

  public static Group group(Problem problem) {
    return Group.of(problem, NetRequirements.ofAll(problem), new Work());
  }

  /** A search's state that starts from ordering each period's need, and wants an exact proof. */
  public static Incumbent lotForLot(Group group) {
    Budget budget = Budget.ofSeconds(600, 0);
    Incumbent incumbent =
        new Incumbent(
            group,
            Rule.LOT_FOR_LOT.orders(group.problem(), group.needs()),
            budget,
            new SolverTrust("SCIP"));
    incumbent.allow(budget.work(), false);
    return incumbent;
  }

  /**
   * The cheapest valid plan's cost by the Krarup-Bilde MILP alone, without a start; else infinity.
   */
  public static double byMilp(Problem problem) {
    Group group = group(problem);
    Candidate nothing =
        group.judge(problem.items().stream().map(Sku::firmOrders).toArray(double[][]::new));
    return KrarupBildeMilp.whole(group, nothing)
        .solve(MipSolver.of(MipSolver.Engine.SCIP_BARE, 600, 0))
        .found()
        .map(found -> costOf(problem, Plan.of(found.orders())))
        .orElse(Double.POSITIVE_INFINITY);
  }

  /** Infinite for a nearest plan. No plan may break a rule for single orders. */
  public static double costOf(Problem problem, Plan plan) {
    Evaluation figures = Evaluator.evaluate(problem, plan);
    assertThat(figures.breaches()).allMatch(Breach::isBendable);
    return figures.isValid() ? figures.costs().total() : Double.POSITIVE_INFINITY;
  }
}
