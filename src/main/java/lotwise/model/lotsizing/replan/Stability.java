package lotwise.model.lotsizing.replan;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import lotwise.model.lotsizing.evaluate.Evaluation;
import lotwise.model.lotsizing.evaluate.Evaluator;
import lotwise.model.lotsizing.problem.Plan;
import lotwise.model.lotsizing.problem.Problem;
import lotwise.model.lotsizing.problem.Sku;
import lotwise.model.lotsizing.problem.Supply;
import lotwise.model.lotsizing.solve.Planned;
import lotwise.model.lotsizing.solve.method.Budget;
import org.apache.logging.log4j.LogManager;
import org.apache.logging.log4j.Logger;

/**
 * Spends an allowance on keeping the earlier orders, the nearest first: the remedy for nervousness
 * by time fences, with a fence for each item.
 *
 * <p>It first tries to keep all that the rules allow. If that is too dear, the fences move out from
 * the first period in steps that double, and the rest is planned around them each time. The items
 * that a step makes dearest stay behind. Every plan is judged on the real problem, without fences.
 */
final class Stability {
  private static final Logger LOG = LogManager.getLogger(Stability.class);

  /**
   * Solves for one step: with all that may advance, and twice more without those that hinder it.
   */
  private static final int TRIES = 3;

  /** Of the allowance, the share that a solve around fences may lose by stopping early. */
  private static final double SLACK = 0.05;

  /** The budget's share for one solve: enough for a year of weeks, if some steps take two. */
  private static final double ONE_SOLVE = 0.1;

  private final Problem problem;
  private final Plan earlier;
  private final double mostCost;
  private final double share;
  private final Solver solver;
  private final Releases releases;

  /** By item: the furthest that its fence may still go. */
  private final int[] furthest;

  private Judged best;

  private record Judged(Plan plan, Evaluation figures) {
    double cost() {
      return figures.costs().total();
    }
  }

  /**
   * Starts from the cheapest plan, which must be valid.
   *
   * @param share how much more a plan may cost, of what planning can change
   */
  Stability(Problem problem, Baseline baseline, Planned cheapest, double share, Solver solver) {
    this.problem = problem;
    this.share = share;
    this.solver = solver;
    earlier = baseline.plan();
    best = new Judged(cheapest.plan(), cheapest.figures());
    mostCost = best.cost() + share * (best.cost() - cheapest.proof().unavoidable());
    releases = new Releases(problem, cheapest.plan());
    furthest = baseline.reach();
    releases.mend(earlier, Evaluator.evaluate(problem, earlier), furthest);
  }

  /** A valid plan within the allowance. */
  Plan keep(Budget whole) {
    Budget budget = whole.withGap(Math.max(whole.targetGap(), SLACK * share));
    if (!gainsNothing(furthest) && !accept(solve(furthest, budget))) {
      for (int fence = 1; fence < 2 * problem.periods() && !budget.isStopped(); fence *= 2) {
        advanceTo(fence, budget);
      }
    }
    return best.plan();
  }

  private int keptUntil(Plan plan, int at) {
    return Fences.firstDifference(problem.item(at), plan.orders(at), earlier.orders(at));
  }

  private boolean gainsNothing(int[] fences) {
    return IntStream.range(0, fences.length)
        .allMatch(at -> fences[at] <= keptUntil(best.plan(), at));
  }

  private void advanceTo(int fence, Budget budget) {
    int[] fences = Arrays.stream(furthest).map(most -> Math.min(most, fence)).toArray();
    for (int tries = 1; !gainsNothing(fences); tries++) {
      Judged found = solve(fences, budget);
      if (accept(found)) {
        break;
      }
      if (tries == TRIES || budget.isStopped()) {
        acceptBySupplier(found);
        break;
      }
      releases.mend(found.plan(), found.figures(), fences);
      leaveDearestBehind(found, fences);
    }
    for (int at = 0; at < furthest.length; at++) {
      int kept = keptUntil(best.plan(), at);
      furthest[at] = kept < Math.min(fence, furthest[at]) ? kept : furthest[at];
    }
  }

  private Judged solve(int[] fences, Budget budget) {
    Plan start =
        Plan.of(
            fences.length,
            at -> (keptUntil(best.plan(), at) >= fences[at] ? best.plan() : earlier).orders(at));
    Problem fenced = Fences.around(problem, earlier, at -> fences[at]);
    return judge(
        solver.solve(fenced, Replanning.part(budget, ONE_SOLVE), Optional.of(start)).plan());
  }

  private Judged judge(Plan plan) {
    return new Judged(plan, Evaluator.evaluate(problem, plan));
  }

  private boolean accept(Judged found) {
    boolean fits = found.figures().isValid() && found.cost() <= mostCost;
    LOG.debug(
        "Around the fences: cost {}, allowed {}, breaches {}",
        found.cost(),
        mostCost,
        found.figures().breaches().size());
    best = fits ? found : best;
    return fits;
  }

  private void leaveDearestBehind(Judged found, int[] fences) {
    double[] extra = extraCosts(found);
    double excess = found.cost() - mostCost;
    for (int at : Releases.largestFirst(extra)) {
      int kept = keptUntil(best.plan(), at);
      if (excess > 0 && kept < fences[at]) {
        fences[at] = kept;
        excess -= Math.max(0, extra[at]);
      }
    }
  }

  /** What each item costs more than in the best plan, with its share of the deliveries. */
  private double[] extraCosts(Judged found) {
    return IntStream.range(0, furthest.length)
        .mapToDouble(at -> itemCost(found, at) - itemCost(best, at))
        .toArray();
  }

  private double itemCost(Judged plan, int at) {
    Sku item = problem.item(at);
    double cost = plan.figures().items().get(at).costs().total();
    for (int slot = 0; slot < item.slots(); slot++) {
      if (plan.plan().quantity(at, slot) > 0) {
        int supplier = item.supplyOf(slot).supplier();
        int period = item.periodOf(slot);
        cost +=
            problem.suppliers().get(supplier).jointCost().at(period)
                / plan.figures().lines()[supplier][period];
      }
    }
    return cost;
  }

  /**
   * Items that share deliveries move together, so this takes whole suppliers, the cheapest first.
   */
  private void acceptBySupplier(Judged found) {
    double[] extra = extraCosts(found);
    Map<Integer, List<Integer>> groups =
        IntStream.range(0, extra.length)
            .boxed()
            .collect(Collectors.groupingBy(this::groupOf, TreeMap::new, Collectors.toList()));
    ToDoubleFunction<List<Integer>> cost =
        items -> items.stream().mapToDouble(at -> extra[at]).sum();
    BitSet taken = new BitSet();
    double left = mostCost - best.cost();
    for (List<Integer> items :
        groups.values().stream()
            .sorted(Comparator.comparingDouble(own -> cost.applyAsDouble(own) / own.size()))
            .toList()) {
      if (cost.applyAsDouble(items) <= left) {
        left -= cost.applyAsDouble(items);
        items.forEach(taken::set);
      }
    }
    accept(judge(Plan.of(extra.length, at -> (taken.get(at) ? found : best).plan().orders(at))));
  }

  /** The supplier, or a negative number of its own for an item that shares nothing with it. */
  private int groupOf(int at) {
    Supply supply = problem.item(at).cheapest();
    return problem.supplierOf(supply).linksItems() ? supply.supplier() : -1 - at;
  }
}
