package lotwise.model.lotsizing.report;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.PriorityQueue;
import java.util.stream.Collectors;
import lotwise.cells.Place;
import lotwise.cells.Texts;
import lotwise.input.InputSheet;
import lotwise.input.Inputs;
import lotwise.input.Layers;
import lotwise.input.LocalLimits;
import lotwise.input.Messages;
import lotwise.model.CapacityUse;
import lotwise.model.lotsizing.evaluate.Breach;
import lotwise.model.lotsizing.evaluate.Evaluation;
import lotwise.model.lotsizing.evaluate.ItemEvaluator;
import lotwise.model.lotsizing.problem.Limit;
import lotwise.model.lotsizing.problem.Plan;
import lotwise.model.lotsizing.problem.Problem;
import lotwise.model.lotsizing.rules.NetRequirements;

/** Tells the planner which limits a plan passes, who uses them, and what is proven about it. */
record LimitFindings(
    Inputs inputs, Problem problem, Plan plan, Evaluation figures, Messages messages) {
  private static final int USERS_NAMED = 3;

  /** Finding the users takes a pass over all items for each breach. */
  private static final int BREACHES_WITH_USERS = 200;

  void report() {
    List<Breach> over =
        figures.breaches().stream().filter(breach -> breach.rule() == Breach.Rule.LIMIT).toList();
    if (!over.isEmpty()) {
      Map<Breach, String> users =
          largestUsers(over.subList(0, Math.min(BREACHES_WITH_USERS, over.size())));
      double[][] least = leastUse();
      over.forEach(
          breach ->
              report(
                  breach,
                  least[breach.subject()][breach.period()],
                  users.getOrDefault(breach, "")));
    }
  }

  /** By limit and period: what the stock floors alone take, which no plan can go below. */
  private double[][] leastUse() {
    double[][] least = new double[problem.limits().size()][problem.periods()];
    List<NetRequirements> all = NetRequirements.ofAll(problem);
    for (int at = 0; at < all.size(); at++) {
      NetRequirements needs = all.get(at);
      double[] stock = new double[problem.periods()];
      Arrays.setAll(stock, period -> needs.floor()[period] - needs.net()[period]);
      ItemEvaluator.addUse(problem, at, needs.item().firmOrders(), stock, least);
    }
    return least;
  }

  private void report(Breach breach, double least, String users) {
    Limit limit = problem.limits().get(breach.subject());
    String period = inputs.periods().name(breach.period());
    double amount = limit.amount().at(breach.period());
    double use = figures.use()[breach.subject()][breach.period()];
    Place place =
        LocalLimits.of(inputs).stream()
            .filter(
                resource ->
                    resource.name().equals(limit.name()) && resource.onStock() == limit.onStock())
            .map(resource -> resource.limit().find(Layers.ALL, breach.period()))
            .filter(Objects::nonNull)
            .map(Layers.Given::place)
            .findFirst()
            .orElse(InputSheet.CAPACITY.place());
    String need =
        !CapacityUse.passes(use, least)
            ? "no plan that serves the demand can take less than " + Texts.amount(use)
            : "the nearest plan found takes "
                + Texts.amount(use)
                + (CapacityUse.passes(least, amount)
                    ? ", and none can take less than " + Texts.amount(least)
                    : ", though another may take less then");
    messages.error(
        place,
        limit.name()
            + " in "
            + period
            + " is over its limit of "
            + Texts.amount(amount)
            + " by "
            + Texts.amount(breach.amount())
            + ": "
            + need
            + "."
            + users
            + " Raise the limit to "
            + Texts.amount(use)
            + " in "
            + period
            + ", give it an Overuse cost, or ease what drives it: "
            + (limit.onStock() ? "stock on hand, open orders, " : "")
            + drivers());
  }

  /**
   * Where every item may run short, a Backorder cost is no remedy, and the plan's end is the cause.
   */
  private String drivers() {
    return problem.items().stream().allMatch(item -> item.point().hasBackorderCost(0))
        ? "minimum orders, safety stock, or the demand, which must all be ordered within the plan."
        : "minimum orders, safety stock, or a missing Backorder cost.";
  }

  private Map<Breach, String> largestUsers(List<Breach> breaches) {
    Map<Breach, PriorityQueue<Map.Entry<String, Double>>> largest = new HashMap<>();
    for (int at = 0; at < problem.items().size(); at++) {
      double[][] use = new double[problem.limits().size()][problem.periods()];
      double[] orders = plan.orders(at);
      ItemEvaluator.addUse(problem, at, orders, ItemEvaluator.stock(problem.item(at), orders), use);
      for (Breach breach : breaches) {
        PriorityQueue<Map.Entry<String, Double>> top =
            largest.computeIfAbsent(
                breach, key -> new PriorityQueue<>(Map.Entry.comparingByValue()));
        top.add(Map.entry(problem.item(at).code(), use[breach.subject()][breach.period()]));
        if (top.size() > USERS_NAMED) {
          top.remove();
        }
      }
    }
    Map<Breach, String> sentences = new HashMap<>();
    largest.forEach(
        (breach, top) ->
            sentences.put(
                breach,
                top.stream()
                    .filter(user -> user.getValue() > 0)
                    .sorted(Map.Entry.<String, Double>comparingByValue().reversed())
                    .map(
                        user ->
                            Texts.quote(user.getKey()) + " (" + Texts.amount(user.getValue()) + ")")
                    .collect(Collectors.joining(", ", " Most is used by ", "."))));
    return sentences;
  }
}
