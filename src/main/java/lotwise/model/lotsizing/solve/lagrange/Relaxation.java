package lotwise.model.lotsizing.solve.lagrange;

import java.util.Arrays;
import java.util.Objects;
import java.util.stream.IntStream;
import lotwise.model.Cores;
import lotwise.model.Deadline;
import lotwise.model.lotsizing.evaluate.ItemEvaluator;
import lotwise.model.lotsizing.problem.Limit;
import lotwise.model.lotsizing.problem.Sku;
import lotwise.model.lotsizing.problem.StockPoint;
import lotwise.model.lotsizing.problem.SupplierTerms;
import lotwise.model.lotsizing.solve.group.Group;
import lotwise.model.lotsizing.solve.item.Charges;
import lotwise.model.lotsizing.solve.item.ItemPlan;

/**
 * The Lagrangian bound. Deliveries and limits are priced instead of enforced, so that each item can
 * be planned alone, and the prices climb along the subgradient, with momentum.
 */
public final class Relaxation {
  private static final double MOMENTUM = 0.6;
  private static final int ITEMS_PER_TASK = 16;

  private final Group group;
  private final int periods;

  /**
   * By item: its part of its supplier's holding cost, and how far its share moves in a full step.
   */
  private final double[] portion;

  private final double[] stride;
  private final double[] limitStride;
  private final double[][] least;

  /**
   * Where a climb ended.
   *
   * @param delivered by supplier and period: how often the last plans had a delivery, from 0 to 1
   * @param quantities the items' plans at the best prices; empty if the deliveries allow none
   */
  public record Ascent(
      double bound, Multipliers prices, double[][] delivered, double[][] quantities) {}

  public Relaxation(Group group) {
    this.group = group;
    periods = group.periods();
    portion = new double[group.size()];
    stride = new double[group.size()];
    least =
        IntStream.range(0, group.suppliers()).mapToObj(group::minValues).toArray(double[][]::new);
    double costPerPeriod = 0;
    for (int supplier = 0; supplier < group.members().length; supplier++) {
      int[] members = group.members()[supplier];
      double joint =
          group.supplier(supplier).jointCost().mean()
              + 0.05 * group.supplier(supplier).minValue().mean();
      double total = Arrays.stream(members).mapToDouble(this::holdingRate).sum();
      for (int item : members) {
        portion[item] =
            total > 0
                ? 0.9 * holdingRate(item) / total + 0.1 / members.length
                : 1.0 / members.length;
        double own = portion[item] * joint + group.item(item).supplies().get(0).orderCost().mean();
        stride[item] = Math.sqrt(portion[item] * joint * own) + 1e-12;
        costPerPeriod +=
            Math.sqrt(2 * own * holdingRate(item)) + 0.5 * holdingRate(item) + own / periods;
      }
    }
    double usualCost = group.weight() == 0 || costPerPeriod == 0 ? 1 : costPerPeriod;
    limitStride = group.limits().stream().mapToDouble(limit -> usualCost / limit.scale()).toArray();
  }

  private double holdingRate(int item) {
    StockPoint own = group.item(item).point();
    return own.meanDemand() * own.typicalHolding();
  }

  /** By limit: a price at which it would weigh about as much as all other costs. */
  public double[] usualLimitPrices() {
    return limitStride;
  }

  public Multipliers start() {
    Multipliers prices = Multipliers.zero(group);
    for (int item = 0; item < group.size(); item++) {
      Sku sku = group.item(item);
      double own = portion[item];
      Arrays.setAll(
          prices.shares()[item],
          slot ->
              own
                  * group
                      .problem()
                      .supplierOf(sku.supplyOf(slot))
                      .jointCost()
                      .at(sku.periodOf(slot)));
    }
    return prices;
  }

  /**
   * Climbs from the given prices, with a step that shrinks to a thirtieth.
   *
   * @param enough a bound at which to stop
   */
  public Ascent ascend(
      Multipliers from,
      Deliveries deliveries,
      int iterations,
      double firstStep,
      double enough,
      Deadline deadline) {
    Multipliers prices = from.copy();
    Multipliers direction = Multipliers.zero(group);
    double[][] delivered = new double[group.members().length][periods];
    Ascent best = new Ascent(Double.NEGATIVE_INFINITY, from, delivered, new double[0][]);
    for (int iteration = 0; iteration < iterations && best.bound() < enough; iteration++) {
      project(prices, deliveries);
      ItemPlan[] plans = planItems(prices, deliveries, deadline);
      if (Arrays.stream(plans).anyMatch(Objects::isNull)) {
        break;
      }
      double bound = bound(plans, prices, deliveries);
      double[][] quantities = Arrays.stream(plans).map(ItemPlan::orders).toArray(double[][]::new);
      if (bound == Double.POSITIVE_INFINITY) {
        return new Ascent(bound, from, delivered, new double[0][]);
      }
      best = bound > best.bound() ? new Ascent(bound, prices.copy(), delivered, quantities) : best;
      double step = firstStep * Math.pow(1.0 / 30, (double) iteration / iterations);
      moveDeliveryPrices(
          prices,
          direction,
          quantities,
          deliveries,
          step,
          delivered,
          Math.max(1.0 / (iteration + 1), Math.min(1, 5.0 / iterations)));
      moveLimitPrices(prices, direction, quantities, step);
    }
    return best;
  }

  /** Each item's plan, or null for those that time did not allow. */
  private ItemPlan[] planItems(Multipliers prices, Deliveries deliveries, Deadline deadline) {
    ItemPlan[] plans = new ItemPlan[group.size()];
    Cores.forEach(
        (plans.length + ITEMS_PER_TASK - 1) / ITEMS_PER_TASK,
        task -> {
          for (int item = task * ITEMS_PER_TASK;
              item < Math.min(plans.length, (task + 1) * ITEMS_PER_TASK) && !deadline.passed();
              item++) {
            Charges charges = group.charges(item, prices.limitPrices());
            for (int slot = 0; slot < group.item(item).slots(); slot++) {
              int supplier = group.item(item).supplyOf(slot).supplier();
              int period = group.item(item).periodOf(slot);
              if (deliveries.isFree(supplier, period)) {
                charges.addPerOrder(slot, prices.shares()[item][slot]);
              } else if (!deliveries.isMade(supplier, period)) {
                charges.close(slot);
              }
              charges.credit(slot, prices.credits()[supplier][period]);
            }
            plans[item] = group.planners().get(item).plan(charges);
          }
        });
    return plans;
  }

  private double bound(ItemPlan[] plans, Multipliers prices, Deliveries deliveries) {
    double bound = Arrays.stream(plans).mapToDouble(ItemPlan::bound).sum();
    for (int period = 0; period < periods; period++) {
      for (int supplier = 0; supplier < group.members().length; supplier++) {
        bound += deliveries.isMade(supplier, period) ? deliveryCost(prices, supplier, period) : 0;
      }
      for (int resource = 0; resource < limitStride.length; resource++) {
        double price = prices.limitPrices()[resource][period];
        bound -= price > 0 ? price * group.limits().get(resource).amount().at(period) : 0;
      }
    }
    return bound;
  }

  private double deliveryCost(Multipliers prices, int supplier, int period) {
    SupplierTerms terms = group.supplier(supplier);
    return group.weight()
        * (terms.jointCost().at(period)
            + prices.credits()[supplier][period] * least[supplier][period]);
  }

  private void moveDeliveryPrices(
      Multipliers prices,
      Multipliers direction,
      double[][] quantities,
      Deliveries deliveries,
      double step,
      double[][] delivered,
      double news) {
    for (int supplier = 0; supplier < delivered.length; supplier++) {
      double[] paid = new double[periods];
      double[] value = new double[periods];
      for (int item : group.members()[supplier]) {
        double[] shares = prices.shares()[item];
        double[] heading = direction.shares()[item];
        for (int period = 0; period < periods; period++) {
          int slot = group.item(item).firstSlotWith(supplier) + period;
          double quantity = quantities[item][slot];
          if (quantity > 0) {
            paid[period] += shares[slot];
            value[period] += quantity * group.item(item).price(slot, quantity);
          }
          if (deliveries.isFree(supplier, period)) {
            heading[slot] = MOMENTUM * heading[slot] + (quantity > 0 ? 1 - MOMENTUM : 0);
            shares[slot] += step * stride[item] * heading[slot];
          }
        }
      }
      for (int period = 0; period < periods; period++) {
        double cost = deliveryCost(prices, supplier, period);
        double made =
            deliveries.isMade(supplier, period)
                ? 1
                : cost > 0 ? paid[period] / cost : Math.signum(value[period]);
        delivered[supplier][period] += news * (made - delivered[supplier][period]);
        double least = this.least[supplier][period];
        if (least > 0) {
          double[] heading = direction.credits()[supplier];
          heading[period] =
              MOMENTUM * heading[period]
                  + (1 - MOMENTUM) * Math.max(-1, made - value[period] / least);
          prices.credits()[supplier][period] =
              Math.min(
                  1,
                  Math.max(0, prices.credits()[supplier][period] + 0.1 * step * heading[period]));
        }
      }
    }
  }

  private void moveLimitPrices(
      Multipliers prices, Multipliers direction, double[][] quantities, double step) {
    double[][] use = new double[limitStride.length][periods];
    for (int item = 0; item < quantities.length && use.length > 0; item++) {
      ItemEvaluator.addUse(
          group.problem(),
          item,
          quantities[item],
          ItemEvaluator.stock(group.item(item), quantities[item]),
          use);
    }
    for (int resource = 0; resource < use.length; resource++) {
      Limit limit = group.limits().get(resource);
      double scale = limit.scale();
      double[] heading = direction.limitPrices()[resource];
      for (int period = 0; period < periods; period++) {
        double over =
            Math.max(-1, Math.min(2, (use[resource][period] - limit.amount().at(period)) / scale));
        heading[period] = MOMENTUM * heading[period] + (1 - MOMENTUM) * over;
        double price =
            Math.max(
                0,
                prices.limitPrices()[resource][period]
                    + step * limitStride[resource] * heading[period]);
        prices.limitPrices()[resource][period] =
            limit.isStrict(period) ? price : Math.min(price, limit.overuseCost().at(period));
      }
    }
  }

  /** Makes the shares of each undecided delivery add up to its cost, none being negative. */
  private void project(Multipliers prices, Deliveries deliveries) {
    double[][] shares = prices.shares();
    for (int supplier = 0; supplier < group.members().length; supplier++) {
      int[] members = group.members()[supplier];
      for (int period = 0; period < periods; period++) {
        if (!deliveries.isFree(supplier, period)) {
          continue;
        }
        double cost = deliveryCost(prices, supplier, period);
        double cut = Double.NEGATIVE_INFINITY;
        for (boolean settled = false; !settled; ) {
          double sum = 0;
          double strides = 0;
          for (int item : members) {
            if (shares[item][group.item(item).firstSlotWith(supplier) + period]
                > cut * stride[item]) {
              sum += shares[item][group.item(item).firstSlotWith(supplier) + period];
              strides += stride[item];
            }
          }
          settled = !(strides > 0 && (sum - cost) / strides > cut);
          cut = settled ? cut : (sum - cost) / strides;
        }
        for (int item : members) {
          shares[item][group.item(item).firstSlotWith(supplier) + period] =
              Math.max(
                  0,
                  shares[item][group.item(item).firstSlotWith(supplier) + period]
                      - cut * stride[item]);
        }
      }
    }
  }
}
