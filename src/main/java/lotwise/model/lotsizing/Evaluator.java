package lotwise.model.lotsizing;

import java.util.ArrayList;
import java.util.List;
import lotwise.model.Amounts;
import lotwise.model.CapacityUse;
import lotwise.model.CostPart;
import lotwise.model.Costs;

/** Checks every rule of a plan and prices it, from the problem and the quantities alone. */
public final class Evaluator {
  private Evaluator() {}

  public static Evaluation evaluate(Problem problem, Plan plan) {
    int periods = problem.periods();
    double[][] use = new double[problem.limits().size()][periods];
    double[][] spend = new double[problem.suppliers().size()][periods];
    int[][] lines = new int[problem.suppliers().size()][periods];
    List<Breach> breaches = new ArrayList<>();
    List<Evaluation.ItemFigures> figures = new ArrayList<>();
    for (int at = 0; at < problem.items().size(); at++) {
      Item item = problem.items().get(at);
      double[] stock = stock(item, plan.of(at));
      checkOrders(
          problem, at, plan.of(at), breaches, spend[item.supplier()], lines[item.supplier()]);
      checkFloors(problem, at, stock, breaches);
      addUse(problem, at, plan.of(at), stock, 1, use);
      figures.add(price(item, plan.of(at), stock));
    }
    Costs costs =
        Costs.sum(figures, Evaluation.ItemFigures::costs)
            .plus(CostPart.ORDERING, jointCost(problem, spend, lines, breaches));
    double overuse = overuseCost(problem, use, breaches);
    boolean priced =
        problem.limits().stream().anyMatch(limit -> limit.overuseCost().any(Double::isFinite));
    return new Evaluation(
        priced ? costs.plus(CostPart.OVERUSE, overuse) : costs,
        figures,
        use,
        spend,
        lines,
        breaches);
  }

  /** The stock at each period's end, negative when short. */
  public static double[] stock(Item item, double[] quantities) {
    double[] stock = new double[item.periods()];
    double level = item.onHand();
    double volume = Math.abs(level);
    for (int period = 0; period < stock.length; period++) {
      double arriving =
          item.openOrder(period)
              + (period >= item.leadTime() ? quantities[period - item.leadTime()] : 0);
      level += arriving - item.demand()[period];
      volume += arriving;
      stock[period] = Math.abs(level) <= Amounts.TOLERANCE / 10 + 1e-12 * volume ? 0 : level;
    }
    return stock;
  }

  public static Evaluation.ItemFigures price(Item item, double[] quantities, double[] stock) {
    double purchase = 0;
    double ordering = 0;
    double holding = 0;
    double backorder = 0;
    double ordered = 0;
    double demand = 0;
    double onTime = 0;
    int orders = 0;
    for (int period = 0; period < stock.length; period++) {
      if (quantities[period] > 0) {
        purchase += quantities[period] * item.price(period, quantities[period]);
        ordering += item.orderCost().at(period);
        ordered += quantities[period];
        orders++;
      }
      double wanted = Math.max(0, item.demand()[period]);
      demand += wanted;
      if (stock[period] >= 0) {
        holding += stock[period] * item.holding().at(period);
        onTime += wanted;
      } else {
        backorder -=
            Double.isNaN(item.backorder().at(period))
                ? 0
                : stock[period] * item.backorder().at(period);
        onTime += Math.max(0, wanted + stock[period]);
      }
    }
    Costs costs =
        item.lags().isGiven()
            ? LagMatching.cheapest(item, quantities, stock).plus(Costs.of(purchase, ordering, 0, 0))
            : Costs.of(purchase, ordering, holding, backorder);
    return new Evaluation.ItemFigures(
        costs, orders, ordered, demand, onTime, stock[stock.length - 1]);
  }

  /** Adds one item's use of each limit, times a factor. */
  public static void addUse(
      Problem problem, int at, double[] quantities, double[] stock, double factor, double[][] use) {
    Item item = problem.items().get(at);
    for (int resource = 0; resource < use.length; resource++) {
      Limit limit = problem.limits().get(resource);
      Limit.Use own = limit.uses().get(at);
      for (int period = 0; period < stock.length; period++) {
        use[resource][period] +=
            factor
                * (limit.onStock()
                    ? own.ofStock(period, stock[period], item.demand()[period])
                    : own.ofOrder(
                        period, quantities[period], item.price(period, quantities[period])));
      }
    }
  }

  /** Each item's net requirement at its lowest price: what no plan can save. */
  public static double unavoidable(Problem problem) {
    double cost = 0;
    for (Item item : problem.items()) {
      double price = item.lowestPrice();
      if (price > 0 && problem.firstArrival(item) < problem.periods()) {
        int last = problem.periods() - 1;
        cost +=
            price
                * Math.max(
                    0,
                    item.safetyStock().at(last) - stock(item, new double[problem.periods()])[last]);
      }
    }
    return cost;
  }

  private static void checkOrders(
      Problem problem,
      int at,
      double[] quantities,
      List<Breach> breaches,
      double[] spend,
      int[] lines) {
    Item item = problem.items().get(at);
    OrderRules rules = item.rules();
    for (int period = 0; period < quantities.length; period++) {
      double quantity = quantities[period];
      if (quantity == 0) {
        continue;
      }
      double offPack =
          rules.step() > 0
              ? Math.abs(quantity - rules.step() * Math.rint(quantity / rules.step()))
              : 0;
      Breach.Rule broken = null;
      if (!(quantity > 0 && Double.isFinite(quantity))) {
        broken = Breach.Rule.NEGATIVE;
      } else if (!problem.canOrder(item, period)) {
        broken =
            problem.supplierOf(item).isClosed(period) ? Breach.Rule.CLOSED : Breach.Rule.TOO_LATE;
      } else if (quantity < rules.min().at(period) - Amounts.TOLERANCE) {
        broken = Breach.Rule.MIN_ORDER;
      } else if (quantity > rules.max().at(period) + Amounts.TOLERANCE) {
        broken = Breach.Rule.MAX_ORDER;
      } else if (offPack > 1e-8 + 1e-12 * quantity) {
        broken = Breach.Rule.MULTIPLE;
      }
      if (broken != null) {
        breaches.add(new Breach(broken, at, period, quantity));
      }
      spend[period] += quantity * item.price(period, quantity);
      lines[period]++;
    }
  }

  private static void checkFloors(Problem problem, int at, double[] stock, List<Breach> breaches) {
    Item item = problem.items().get(at);
    for (int period = problem.firstArrival(item); period < stock.length; period++) {
      double floor = item.stockFloor(period);
      if (stock[period] < floor - Amounts.TOLERANCE - 1e-11 * floor) {
        breaches.add(new Breach(Breach.Rule.STOCK_FLOOR, at, period, floor - stock[period]));
      }
    }
  }

  private static double jointCost(
      Problem problem, double[][] spend, int[][] lines, List<Breach> breaches) {
    double cost = 0;
    for (int supplier = 0; supplier < lines.length; supplier++) {
      SupplierTerms terms = problem.suppliers().get(supplier);
      for (int period = 0; period < problem.periods(); period++) {
        if (lines[supplier][period] > 0) {
          cost += terms.jointCost().at(period);
          if (CapacityUse.passes(terms.minValue().at(period), spend[supplier][period])) {
            breaches.add(
                new Breach(
                    Breach.Rule.ORDER_VALUE,
                    supplier,
                    period,
                    terms.minValue().at(period) - spend[supplier][period]));
          }
        }
      }
    }
    return cost;
  }

  private static double overuseCost(Problem problem, double[][] use, List<Breach> breaches) {
    double cost = 0;
    for (int resource = 0; resource < use.length; resource++) {
      Limit limit = problem.limits().get(resource);
      for (int period = 0; period < problem.periods(); period++) {
        if (CapacityUse.passes(use[resource][period], limit.amount().at(period))) {
          double excess = use[resource][period] - limit.amount().at(period);
          if (limit.isStrict(period)) {
            breaches.add(new Breach(Breach.Rule.LIMIT, resource, period, excess));
          } else {
            cost += excess * limit.overuseCost().at(period);
          }
        }
      }
    }
    return cost;
  }
}
