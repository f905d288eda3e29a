package lotwise.model.replenishment.plan;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import lotwise.forecast.Forecast;
import lotwise.forecast.Forecaster;
import lotwise.forecast.Outlook;
import lotwise.forecast.Pattern;
import lotwise.model.Cores;
import lotwise.model.Proof;
import lotwise.model.Status;
import lotwise.model.lotsizing.evaluate.Evaluation;
import lotwise.model.lotsizing.evaluate.Evaluator;
import lotwise.model.lotsizing.problem.Plan;
import lotwise.model.lotsizing.problem.Problem;
import lotwise.model.lotsizing.problem.Sku;
import lotwise.model.lotsizing.solve.LotSizer;
import lotwise.model.lotsizing.solve.Planned;
import lotwise.model.lotsizing.solve.method.Budget;
import lotwise.model.replenishment.policy.Calibration;
import lotwise.model.replenishment.policy.ItemTerms;
import lotwise.model.replenishment.policy.OrderPolicy;
import lotwise.model.replenishment.policy.Service;
import lotwise.model.replenishment.policy.Stock;
import org.jspecify.annotations.Nullable;

/** The method, from a situation to orders. The backtest calls the same steps as a real run. */
public final class Replenisher {
  /** The policy looks this many periods past the lead time, whatever the horizon. */
  private static final int LOOK_AHEAD = OrderPolicy.MOST_STAGES + 1;

  private final Situation situation;
  private final Outlook outlook;
  private final Lessons lessons;
  private final List<Prospect> prospects;

  private Replenisher(Situation situation, Forecaster forecaster, @Nullable Lessons earlier) {
    this.situation = situation;
    List<ItemTerms> terms = earlier == null ? situation.terms() : earlier.terms();
    int longestLead = terms.stream().mapToInt(ItemTerms::leadTime).max().orElse(0);
    outlook =
        forecaster.after(
            situation.history(), Math.max(situation.problem().periods(), longestLead + LOOK_AHEAD));
    List<Forecast> forecasts =
        Cores.map(
            situation.items(), item -> outlook.of(item).overruledBy(situation.given().get(item)));
    List<Service> services = situation.goals().stream().map(Goal::service).toList();
    lessons =
        earlier != null
            ? earlier
            : new Lessons(forecaster, Calibration.of(outlook, forecasts, terms, services));
    prospects =
        IntStream.range(0, situation.items())
            .mapToObj(
                item ->
                    new Prospect(
                        forecasts.get(item),
                        lessons.terms().get(item),
                        situation.goals().get(item)))
            .toList();
  }

  /** Learns from the situation's history, and forecasts. */
  public static Replenisher of(Situation situation) {
    List<ItemTerms> terms = situation.terms();
    Forecaster forecaster =
        Forecaster.trainedOn(
            situation.history(),
            terms.stream().mapToInt(item -> item.leadTime() + 1).toArray(),
            terms.stream().mapToDouble(ItemTerms::holding).toArray());
    return new Replenisher(situation, forecaster, null);
  }

  /** The same items some periods on: new forecasts, by what was learnt before. */
  public Replenisher movedOnTo(Situation later) {
    return new Replenisher(later, lessons.forecaster(), lessons);
  }

  public List<Prospect> prospects() {
    return prospects;
  }

  public Pattern pattern(int item) {
    return outlook.pattern(item);
  }

  /** The situation as the core sees it: with expected demand, its errors and their costs. */
  public Problem problem() {
    Problem problem = situation.problem();
    return problem.withItems(Cores.map(situation.items(), this::forCore));
  }

  /**
   * That problem with the safety stocks spelt out. It is for explaining orders, not for planning.
   */
  public Problem withSafetyStocks(Problem problem) {
    return problem.withItems(
        Cores.map(
            situation.items(),
            item -> CoreTerms.withSafetyStock(prospects.get(item), problem.item(item))));
  }

  private Sku forCore(int item) {
    return CoreTerms.of(prospects.get(item), situation.problem().item(item), situation.problem());
  }

  /**
   * All orders within the horizon, checked by the core's evaluator.
   *
   * @param problem that of {@link #problem()}, perhaps with more firm orders
   */
  public Planned plan(Problem problem, Budget budget, Optional<Plan> start) {
    int[] coupled = coupled(problem);
    double[][] orders = new double[situation.items()][];
    Proof proof = Proof.none(Status.NO_PLAN, 0);
    if (coupled.length > 0) {
      Planned planned =
          LotSizer.solve(
              problem.restrictedTo(coupled), budget, start.map(plan -> plan.restrictedTo(coupled)));
      IntStream.range(0, coupled.length)
          .forEach(at -> orders[coupled[at]] = planned.plan().orders(at));
      proof = planned.proof();
    }
    Cores.forEach(
        orders.length,
        item -> {
          if (orders[item] == null) {
            orders[item] = Projection.orders(prospects.get(item), problem.item(item).point());
          }
        });
    Plan plan = Plan.of(orders);
    Evaluation figures = Evaluator.evaluate(problem, plan);
    if (figures.breaches().stream().anyMatch(breach -> !breach.isBendable())
        || (!figures.isValid() && (coupled.length == 0 || proof.status().isSuccess()))) {
      throw new IllegalStateException(
          "an item's own orders break a rule: " + figures.breaches().get(0));
    }
    Status status = figures.isValid() ? Status.PLANNED : proof.status();
    return new Planned(plan, figures, Proof.none(status, Evaluator.unavoidable(problem)));
  }

  /** Only the first period's orders of that plan, by item and supply, which is much less work. */
  public double[][] ordersNow(Budget budget) {
    Problem problem = situation.problem();
    int[] coupled = coupled(problem, this::forCore);
    double[][] orders = new double[situation.items()][];
    if (coupled.length > 0) {
      List<Sku> items = new ArrayList<>(problem.items());
      Cores.forEach(coupled.length, at -> items.set(coupled[at], forCore(coupled[at])));
      Plan plan =
          LotSizer.solve(problem.withItems(items).restrictedTo(coupled), budget, Optional.empty())
              .plan();
      for (int at = 0; at < coupled.length; at++) {
        Sku item = problem.item(coupled[at]);
        double[] all = plan.orders(at);
        orders[coupled[at]] =
            IntStream.range(0, item.supplies().size())
                .mapToDouble(supply -> all[item.slot(supply, 0)])
                .toArray();
      }
    }
    Cores.forEach(
        orders.length,
        item -> {
          if (orders[item] == null) {
            Prospect prospect = prospects.get(item);
            Stock stock = Prospect.stockOf(problem.item(item).point());
            orders[item] =
                new double[] {OrderPolicy.orderNow(prospect.terms(), prospect.forecast(), stock)};
          }
        });
    return orders;
  }

  /** The items that the core plans, since their own policy cannot. */
  public int[] coupled(Problem problem) {
    return coupled(problem, problem::item);
  }

  private int[] coupled(Problem problem, IntFunction<Sku> withDemand) {
    List<Boolean> alone =
        Cores.map(
            situation.items(),
            item ->
                switch (Route.of(problem, item, situation.goals().get(item))) {
                  case OWN_POLICY -> true;
                  case OWN_POLICY_IF_VALID -> keepsItsBounds(problem, item, withDemand.apply(item));
                  case CORE -> false;
                });
    return IntStream.range(0, alone.size()).filter(item -> !alone.get(item)).toArray();
  }

  private boolean keepsItsBounds(Problem problem, int item, Sku withDemand) {
    Problem alone =
        new Problem(problem.periods(), List.of(withDemand), problem.suppliers(), List.of())
            .restrictedTo(new int[] {0});
    return Evaluator.evaluate(
            alone, Plan.of(Projection.orders(prospects.get(item), withDemand.point())))
        .isValid();
  }
}
