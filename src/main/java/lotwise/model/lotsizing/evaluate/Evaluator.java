package lotwise.model.lotsizing.evaluate;

import java.util.ArrayList;
import java.util.List;
import lotwise.input.Series;
import lotwise.model.CapacityUse;
import lotwise.model.CostPart;
import lotwise.model.Costs;
import lotwise.model.lotsizing.problem.Limit;
import lotwise.model.lotsizing.problem.OrderRules;
import lotwise.model.lotsizing.problem.OrderWindows;
import lotwise.model.lotsizing.problem.Plan;
import lotwise.model.lotsizing.problem.Problem;
import lotwise.model.lotsizing.problem.Sku;
import lotwise.model.lotsizing.problem.StockCeilings;
import lotwise.model.lotsizing.problem.SupplierTerms;
import lotwise.model.lotsizing.problem.Supply;
import org.jspecify.annotations.Nullable;

/** Checks every rule of a plan and prices it, from the problem and the quantities alone. */
public final class Evaluator {
  private final Problem problem;
  private final double[][] use;
  private final double[][] spend;
  private final int[][] lines;
  private final int[][] firmLines;
  private final List<Breach> breaches = new ArrayList<>();
  private final List<Breach> overruled = new ArrayList<>();
  private boolean @Nullable [][] windows;

  private Evaluator(Problem problem) {
    this.problem = problem;
    use = new double[problem.limits().size()][problem.periods()];
    spend = new double[problem.suppliers().size()][problem.periods()];
    lines = new int[spend.length][problem.periods()];
    firmLines = new int[spend.length][problem.periods()];
  }

  public static Evaluation evaluate(Problem problem, Plan plan) {
    return new Evaluator(problem).figuresOf(plan);
  }

  /** Each item's net requirement at its lowest price: what no plan can save. */
  public static double unavoidable(Problem problem) {
    double cost = 0;
    int last = problem.periods() - 1;
    for (Sku item : problem.items()) {
      double price = Double.POSITIVE_INFINITY;
      for (Supply supply : item.supplies()) {
        price = Math.min(price, supply.prices().lowest());
      }
      if (price > 0 && problem.firstArrival(item) <= last) {
        double left = ItemEvaluator.stock(item, new double[item.slots()])[last];
        cost += price * Math.max(0, item.point().safetyStock().at(last) - left);
      }
    }
    return cost;
  }

  private Evaluation figuresOf(Plan plan) {
    List<Evaluation.ItemFigures> figures = new ArrayList<>();
    for (int at = 0; at < problem.items().size(); at++) {
      Sku item = problem.item(at);
      double[] orders = plan.orders(at);
      if (orders.length != item.slots()) {
        throw new IllegalArgumentException("the plan does not fit the supplies of " + item.code());
      }
      double[] stock = ItemEvaluator.stock(item, orders);
      for (int supply = 0; supply < item.supplies().size(); supply++) {
        checkOrders(at, item.supplies().get(supply), orders, item.slot(supply, 0));
      }
      checkStock(at, stock);
      ItemEvaluator.addUse(problem, at, orders, stock, use);
      figures.add(ItemEvaluator.price(item, orders, stock));
    }
    Costs costs =
        Costs.sum(figures, Evaluation.ItemFigures::costs).plus(CostPart.ORDERING, jointCost());
    double overuse = overuseCost();
    boolean priced =
        problem.limits().stream().anyMatch(limit -> limit.overuseCost().any(Double::isFinite));
    return new Evaluation(
        priced ? costs.plus(CostPart.OVERUSE, overuse) : costs,
        figures,
        use,
        spend,
        lines,
        breaches,
        overruled);
  }

  private void checkOrders(int at, Supply supply, double[] orders, int firstSlot) {
    Series fixed = supply.firm();
    for (int period = 0, periods = problem.periods(); period < periods; period++) {
      double quantity = orders[firstSlot + period];
      boolean firm = !Double.isNaN(fixed.at(period));
      if (firm && quantity != supply.firmQuantity(period)) {
        breaches.add(
            new Breach(Breach.Rule.FIRM_ORDER, at, period, quantity - supply.firmQuantity(period)));
      }
      if (quantity != 0) {
        Breach.Rule broken = ruleBrokenBy(supply, period, quantity);
        if (broken != null) {
          (firm ? overruled : breaches).add(new Breach(broken, at, period, quantity));
        }
        spend[supply.supplier()][period] += supply.value(period, quantity);
        lines[supply.supplier()][period]++;
        firmLines[supply.supplier()][period] += firm ? 1 : 0;
      }
    }
  }

  private Breach.@Nullable Rule ruleBrokenBy(Supply supply, int period, double quantity) {
    OrderRules rules = supply.rules();
    if (!(quantity > 0 && Double.isFinite(quantity))) {
      return Breach.Rule.NEGATIVE;
    }
    if (problem.supplierOf(supply).isClosed(period)) {
      return Breach.Rule.CLOSED;
    }
    if (supply.arrival(period) >= problem.periods()) {
      return Breach.Rule.TOO_LATE;
    }
    if (Tolerances.isBelow(quantity, rules.min().at(period))) {
      return Breach.Rule.MIN_ORDER;
    }
    if (Tolerances.isBelow(rules.max().at(period), quantity)) {
      return Breach.Rule.MAX_ORDER;
    }
    return Tolerances.isOffPack(quantity, rules.step()) ? Breach.Rule.MULTIPLE : null;
  }

  private void checkStock(int at, double[] stock) {
    Sku item = problem.item(at);
    for (int period = problem.firstArrival(item); period < stock.length; period++) {
      double floor = item.point().stockFloor(period);
      if (Tolerances.isBelow(stock[period], floor)) {
        breaches.add(new Breach(Breach.Rule.STOCK_FLOOR, at, period, floor - stock[period]));
      }
    }
    if (item.point().hasMaxStock()) {
      double[] ceilings = StockCeilings.of(problem, item);
      for (int period = 0; period < stock.length; period++) {
        if (Tolerances.isBelow(ceilings[period], stock[period])) {
          breaches.add(
              new Breach(Breach.Rule.MAX_STOCK, at, period, stock[period] - ceilings[period]));
        }
      }
    }
  }

  private double jointCost() {
    double cost = 0;
    for (int supplier = 0; supplier < lines.length; supplier++) {
      SupplierTerms terms = problem.suppliers().get(supplier);
      for (int period = 0; period < problem.periods(); period++) {
        if (lines[supplier][period] > 0) {
          cost += terms.jointCost().at(period);
          double least = terms.minValue().at(period);
          if (CapacityUse.passes(least, spend[supplier][period])) {
            (cannotBeToppedUp(supplier, period) ? overruled : breaches)
                .add(
                    new Breach(
                        Breach.Rule.ORDER_VALUE,
                        supplier,
                        period,
                        least - spend[supplier][period]));
          }
        }
      }
    }
    return cost;
  }

  /** Whether a delivery has only firm orders, and no others could bring it up to its minimum. */
  private boolean cannotBeToppedUp(int supplier, int period) {
    if (firmLines[supplier][period] < lines[supplier][period]) {
      return false;
    }
    windows = windows == null ? OrderWindows.of(problem) : windows;
    return !windows[supplier][period];
  }

  private double overuseCost() {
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
