package lotwise.model.lotsizing;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.PriorityQueue;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import lotwise.cells.Place;
import lotwise.cells.Texts;
import lotwise.input.Field;
import lotwise.input.InputSheet;
import lotwise.input.Inputs;
import lotwise.input.Layers;
import lotwise.input.Messages;

/** Tells the planner which rules a plan breaks and what would mend it, and what to expedite. */
record Findings(Inputs inputs, Problem problem, Plan plan, Evaluation figures, Messages messages) {
  private static final int USERS_NAMED = 3;
  private static final int BREACHES_WITH_USERS = 200;

  void report() {
    List<Breach> overLimits =
        figures.breaches().stream().filter(breach -> breach.rule() == Breach.Rule.LIMIT).toList();
    Map<Breach, String> users =
        largestUsers(overLimits.subList(0, Math.min(BREACHES_WITH_USERS, overLimits.size())));
    for (Breach breach : figures.breaches()) {
      if (breach.rule() == Breach.Rule.LIMIT) {
        reportLimit(breach, users.getOrDefault(breach, ""));
      } else if (breach.rule() == Breach.Rule.ORDER_VALUE) {
        messages.error(
            InputSheet.SUPPLIERS.place(),
            "the order from "
                + Texts.quote(problem.suppliers().get(breach.subject()).name())
                + " in "
                + inputs.periods().name(breach.period())
                + " is "
                + Texts.money(breach.amount())
                + " below the Min order value, and Max order keeps it from being larger. Lower the"
                + " one or raise the other.");
      } else {
        reportFloor(breach);
      }
    }
    IntStream.range(0, problem.items().size()).forEach(this::reportExpedite);
  }

  private void reportLimit(Breach breach, String users) {
    Limit limit = problem.limits().get(breach.subject());
    String period = inputs.periods().name(breach.period());
    String used = Texts.amount(figures.use()[breach.subject()][breach.period()]);
    Place place =
        inputs.resources().stream()
            .filter(
                resource ->
                    resource.name().equals(limit.name()) && resource.onStock() == limit.onStock())
            .map(resource -> resource.limit().find(Layers.ALL, breach.period()))
            .filter(Objects::nonNull)
            .map(Layers.Given::place)
            .findFirst()
            .orElse(InputSheet.CAPACITY.place());
    messages.error(
        place,
        limit.name()
            + " in "
            + period
            + " is over its limit of "
            + Texts.amount(limit.amount().at(breach.period()))
            + " by "
            + Texts.amount(breach.amount())
            + ": serving the demand on these terms takes "
            + used
            + "."
            + users
            + " Raise the limit to "
            + used
            + " in "
            + period
            + ", give it an Overuse cost, or ease what drives it: "
            + (limit.onStock() ? "stock on hand, open orders, " : "")
            + "minimum orders, safety stock, or a missing Backorder cost.");
  }

  private Map<Breach, String> largestUsers(List<Breach> breaches) {
    Map<Breach, PriorityQueue<Map.Entry<String, Double>>> largest = new HashMap<>();
    for (int at = 0; at < problem.items().size() && !breaches.isEmpty(); at++) {
      double[][] use = new double[problem.limits().size()][problem.periods()];
      Evaluator.addUse(
          problem, at, plan.of(at), Evaluator.stock(problem.items().get(at), plan.of(at)), 1, use);
      for (Breach breach : breaches) {
        PriorityQueue<Map.Entry<String, Double>> top =
            largest.computeIfAbsent(
                breach, key -> new PriorityQueue<>(Map.Entry.comparingByValue()));
        top.add(Map.entry(problem.items().get(at).code(), use[breach.subject()][breach.period()]));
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

  private void reportFloor(Breach breach) {
    Item item = problem.items().get(breach.subject());
    double floor = item.stockFloor(breach.period());
    boolean capped = item.rules().max().any(Double::isFinite);
    boolean valued = !problem.supplierOf(item).minValue().isZero();
    String cause =
        capped
            ? "even with every order at its Max order"
                + (valued ? ", wherever that reaches the Min order value" : "")
            : "because no order can reach the supplier's Min order value";
    String remedy =
        capped
            ? "Raise Max order, or add an open order of "
                + Texts.amount(breach.amount())
                + " by then."
            : "Lower the Min order value, or give the items a Unit cost.";
    messages.error(
        inputs
            .items()
            .field(Field.MAX_ORDER)
            .place(breach.subject(), inputs.items().places().get(breach.subject())),
        Texts.quote(item.code())
            + " is "
            + Texts.amount(breach.amount())
            + (floor > 0 ? " below its Safety stock" : " short")
            + " in "
            + inputs.periods().name(breach.period())
            + ", "
            + cause
            + ". "
            + remedy);
  }

  private void reportExpedite(int at) {
    Item item = problem.items().get(at);
    int first = problem.firstArrival(item);
    if (first == 0) {
      return;
    }
    double[] stock = Evaluator.stock(item, plan.of(at));
    int[] shortIn = IntStream.range(0, first).filter(period -> stock[period] < 0).toArray();
    Place place = inputs.items().field(Field.LEAD_TIME).place(at, inputs.items().places().get(at));
    String arrival =
        first < problem.periods()
            ? "no new order can arrive before " + inputs.periods().name(first)
            : "no new order can arrive within the plan";
    int last = problem.periods() - 1;
    if (shortIn.length > 0) {
      double most = -Arrays.stream(shortIn).mapToDouble(period -> stock[period]).min().orElse(0);
      messages.warning(
          place,
          Texts.quote(item.code())
              + " runs short by up to "
              + Texts.amount(most)
              + " in "
              + inputs.periods().span(shortIn[0], shortIn[shortIn.length - 1])
              + ", and "
              + arrival
              + ". Expedite that much if you can.");
    } else if (first > last && stock[last] < item.safetyStock().at(last)) {
      messages.warning(
          place,
          Texts.quote(item.code())
              + " ends "
              + Texts.amount(item.safetyStock().at(last) - stock[last])
              + " below its Safety stock, and "
              + arrival
              + ". Expedite that much if you can.");
    }
  }
}
