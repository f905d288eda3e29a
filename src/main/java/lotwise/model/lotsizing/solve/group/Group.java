package lotwise.model.lotsizing.solve.group;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import lotwise.input.Series;
import lotwise.model.Cores;
import lotwise.model.CostPart;
import lotwise.model.lotsizing.evaluate.Breach;
import lotwise.model.lotsizing.evaluate.Evaluation;
import lotwise.model.lotsizing.evaluate.Evaluator;
import lotwise.model.lotsizing.evaluate.Tolerances;
import lotwise.model.lotsizing.problem.Limit;
import lotwise.model.lotsizing.problem.Plan;
import lotwise.model.lotsizing.problem.Problem;
import lotwise.model.lotsizing.problem.Sku;
import lotwise.model.lotsizing.problem.SupplierTerms;
import lotwise.model.lotsizing.problem.Supply;
import lotwise.model.lotsizing.rules.NetRequirements;
import lotwise.model.lotsizing.solve.item.Charges;
import lotwise.model.lotsizing.solve.item.ItemPlanner;
import lotwise.model.lotsizing.solve.method.Work;

/**
 * Items that must be planned together, prepared for searching. A <i>delivery</i> is numbered as its
 * supplier times the periods plus its period, and a <i>row</i> likewise for a limit and a period.
 */
public final class Group {
  /**
   * A missed order value or Max stock outweighs any passing of the limits, which give way first.
   */
  private static final double BENT_RULE = 1e9;

  /** The work of evaluating one slot. */
  private static final int WORK_PER_SLOT = 20;

  private final Problem problem;
  private final List<NetRequirements> needs;
  private final List<ItemPlanner> planners;
  private final Work work;
  private final double weight;
  private final int[][] members;
  private final Rhythm[] rhythms;
  private final boolean[] open;
  private final boolean[] firm;
  private final double[] minValues;
  private final double[] amounts;
  private final double[] overuseCosts;
  private final double unavoidable;

  private Group(
      Problem problem,
      List<NetRequirements> needs,
      List<ItemPlanner> planners,
      Work work,
      double weight) {
    this.problem = problem;
    this.needs = needs;
    this.planners = planners;
    this.work = work;
    this.weight = weight;
    int periods = problem.periods();
    members = problem.itemsBySupplier();
    open = new boolean[members.length * periods];
    firm = new boolean[open.length];
    for (NetRequirements own : needs) {
      Sku item = own.item();
      for (int slot = 0; slot < item.slots(); slot++) {
        int delivery = item.supplyOf(slot).supplier() * periods + item.periodOf(slot);
        open[delivery] |= own.largest()[slot] > 0;
        firm[delivery] |= item.supplyOf(slot).firmQuantity(item.periodOf(slot)) > 0;
      }
    }
    minValues = new double[open.length];
    Arrays.setAll(
        minValues,
        at -> open[at] ? problem.suppliers().get(at / periods).minValue().at(at % periods) : 0);
    amounts = new double[problem.limits().size() * periods];
    Arrays.setAll(amounts, row -> problem.limits().get(row / periods).amount().at(row % periods));
    overuseCosts = new double[amounts.length];
    Arrays.setAll(
        overuseCosts, row -> problem.limits().get(row / periods).overuseCost().at(row % periods));
    Arrays.setAll(
        overuseCosts,
        row -> Double.isNaN(overuseCosts[row]) ? Double.POSITIVE_INFINITY : overuseCosts[row]);
    unavoidable = weight * Evaluator.unavoidable(problem);
    rhythms = new Rhythm[members.length];
    Arrays.setAll(rhythms, supplier -> Rhythm.of(problem, supplier, members[supplier]));
  }

  public static Group of(Problem problem, List<NetRequirements> needs, Work work) {
    boolean peaks = problem.limits().stream().anyMatch(Limit::onStock);
    return new Group(
        problem,
        needs,
        Cores.map(needs.size(), at -> new ItemPlanner(needs.get(at), peaks, work)),
        work,
        1);
  }

  public Problem problem() {
    return problem;
  }

  public List<NetRequirements> needs() {
    return needs;
  }

  public List<ItemPlanner> planners() {
    return planners;
  }

  /** Counts all that is done for this group. */
  public Work work() {
    return work;
  }

  /** What the items' and suppliers' own costs count: 1, or 0 to count only overuse. */
  public double weight() {
    return weight;
  }

  /** The items that this supplier can deliver. */
  public int[] members(int supplier) {
    return members[supplier];
  }

  public Rhythm rhythm(int supplier) {
    return rhythms[supplier];
  }

  public int size() {
    return needs.size();
  }

  public long slots() {
    return Arrays.stream(members).mapToLong(own -> own.length).sum() * periods();
  }

  public int periods() {
    return problem.periods();
  }

  public Sku item(int at) {
    return problem.item(at);
  }

  public List<Limit> limits() {
    return problem.limits();
  }

  public int suppliers() {
    return members.length;
  }

  public SupplierTerms supplier(int supplier) {
    return problem.suppliers().get(supplier);
  }

  public double unavoidable() {
    return unavoidable;
  }

  public int deliveries() {
    return open.length;
  }

  /** Whether some item can take a new order with this delivery. */
  public boolean isOpen(int delivery) {
    return open[delivery];
  }

  /** Whether a firm order brings this delivery. */
  public boolean isFirm(int delivery) {
    return firm[delivery];
  }

  public double jointCost(int delivery) {
    return weight * supplier(delivery / periods()).jointCost().at(delivery % periods());
  }

  /** The minimum order value: 0 where nothing can be ordered, since firm orders stand. */
  public double minValue(int delivery) {
    return minValues[delivery];
  }

  public int rows() {
    return amounts.length;
  }

  public double amount(int row) {
    return amounts[row];
  }

  /** Infinite where the limit is strict. */
  public double overuseCost(int row) {
    return overuseCosts[row];
  }

  /**
   * By limit: a price at which it would weigh about as much as the costs of ordering and holding.
   */
  public double[] usualLimitPrices() {
    double perPeriod = 0;
    for (Sku item : problem.items()) {
      Supply supply = item.cheapest();
      double holding = item.point().meanDemand() * item.point().typicalHolding();
      double fixed =
          supply.orderCost().mean()
              + problem.supplierOf(supply).jointCost().mean() / members[supply.supplier()].length;
      perPeriod += Math.sqrt(2 * fixed * holding) + holding / 2 + fixed / periods();
    }
    double usual = weight == 0 || perPeriod == 0 ? 1 : perPeriod;
    return limits().stream().mapToDouble(limit -> usual / limit.scale()).toArray();
  }

  /** The same items, where nothing costs but passing a strict limit. */
  public Group countingBreachesOnly() {
    List<Limit> soft =
        limits().stream()
            .map(
                limit ->
                    limit.with(
                        limit.amount(),
                        limit
                            .overuseCost()
                            .map(cost -> Double.isNaN(cost) ? 1 / limit.scale() : 0)))
            .toList();
    return new Group(problem.withLimits(soft), needs, planners, work, 0);
  }

  /** The same items, with each strict limit raised as far as this use passes it. */
  public Group allowing(double[][] use) {
    List<Limit> raised = new ArrayList<>();
    for (Limit limit : limits()) {
      double[] used = use[raised.size()];
      Series amount =
          Series.of(
              periods(),
              period ->
                  Math.max(limit.amount().at(period), limit.isStrict(period) ? used[period] : 0));
      raised.add(limit.with(amount, limit.overuseCost()));
    }
    return new Group(problem.withLimits(raised), needs, planners, work, weight);
  }

  /**
   * Has the evaluator check and price these orders. A floor that no plan reaches is no breach here.
   */
  public Candidate judge(double[][] orders) {
    work.add(WORK_PER_SLOT * slots());
    Evaluation figures = Evaluator.evaluate(problem, Plan.of(orders));
    double excess = 0;
    for (Breach breach : figures.breaches()) {
      excess +=
          switch (breach.rule()) {
            case LIMIT -> breach.amount() / limits().get(breach.subject()).scale();
            case ORDER_VALUE, MAX_STOCK -> BENT_RULE;
            case STOCK_FLOOR ->
                Tolerances.isBelow(
                        needs.get(breach.subject()).unreachable(breach.period()), breach.amount())
                    ? Double.POSITIVE_INFINITY
                    : 0;
            default -> Double.POSITIVE_INFINITY;
          };
    }
    return new Candidate(
        orders,
        weight == 0 ? figures.costs().get(CostPart.OVERUSE) : figures.costs().total(),
        excess,
        figures.use());
  }

  /** The item's own charges, and those for its use of the limits at these prices, by row. */
  public Charges charges(int item, double[] limitPrices) {
    Charges charges = new Charges(needs.get(item), weight);
    for (int resource = 0; resource < limits().size(); resource++) {
      Limit limit = limits().get(resource);
      charges.price(limit, limit.uses().get(item), limitPrices, resource * periods());
    }
    return charges;
  }
}
