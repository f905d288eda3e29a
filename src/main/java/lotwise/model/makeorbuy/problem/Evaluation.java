package lotwise.model.makeorbuy.problem;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import lotwise.model.CapacityUse;
import lotwise.model.CostPart;
import lotwise.model.Costs;

/**
 * The evaluator: checks every rule of a plan and prices it.
 *
 * @param figures by item and period
 * @param use by limit and period
 * @param load by machine and period: the share of its time that runs and setups take
 * @param faults the rules other than limits that the plan breaks
 */
public record Evaluation(
    Costs costs,
    Figures[][] figures,
    double[][] use,
    double[][] load,
    List<String> faults,
    double excess) {
  private static final double TIME_TOLERANCE = 1e-6;

  /** One item in one period. Times are NaN without a run. */
  public record Figures(Costs costs, double peak, double endStock, double start, double end) {}

  private record Busy(double from, double to) {}

  public boolean isValid() {
    return faults.isEmpty() && excess == 0;
  }

  public static Evaluation of(Problem problem, Plan plan) {
    Figures[][] figures = new Figures[problem.items()][problem.periods()];
    double[][] use = new double[problem.limits().size()][problem.periods()];
    double[][] load = new double[problem.machines().size()][problem.periods()];
    List<String> faults = new ArrayList<>();
    Costs costs = Costs.ZERO.plus(CostPart.MAKING, 0).plus(CostPart.SETUP, 0);
    for (int period = 0; period < problem.periods(); period++) {
      Map<Integer, List<Busy>> timetable = new HashMap<>();
      for (int item = 0; item < problem.items(); item++) {
        Slot slot = problem.slot(item, period);
        Plan.Lot lot = plan.lots()[item][period];
        double owed = period > 0 ? Math.max(0, -figures[item][period - 1].endStock()) : slot.owed();
        Figures own = figures(problem, slot, lot, owed, faults);
        figures[item][period] = own;
        costs = costs.plus(own.costs());
        if (own.endStock() < 0 && !problem.mayEndShort(item, period)) {
          faults.add("a backlog that no later purchase can fill");
        }
        if (!Double.isNaN(own.start())) {
          load[lot.machine()][period] += own.end() - own.start() + slot.setupTime();
          timetable
              .computeIfAbsent(lot.machine(), machine -> new ArrayList<>())
              .add(new Busy(own.start() - slot.setupTime(), own.end()));
        }
        for (int resource = 0; resource < use.length; resource++) {
          Limit.Use each = problem.limits().get(resource).uses()[item][period];
          use[resource][period] +=
              each.perPeak() * own.peak()
                  + each.perBought() * lot.bought()
                  + each.perMade() * lot.made()
                  + (lot.bought() > 0 ? each.perOrder() : 0);
        }
      }
      int now = period;
      timetable.forEach((machine, busy) -> checkMachine(problem, load[machine][now], busy, faults));
    }
    return new Evaluation(costs, figures, use, load, faults, excess(problem, use));
  }

  private static Figures figures(
      Problem problem, Slot slot, Plan.Lot lot, double owed, List<String> faults) {
    double demand = slot.demand();
    double tolerance = 1e-8 * (1 + demand + owed);
    double stock = slot.opening() + lot.bought() - owed;
    Costs bought =
        Costs.of(slot.unitCost() * lot.bought(), lot.bought() > 0 ? slot.orderCost() : 0, 0, 0);
    if (!(lot.bought() >= 0 && lot.made() >= 0 && stock >= slot.opening() - tolerance)) {
      faults.add("a purchase that is negative or does not fill the backlog");
    }
    if (!slot.isActive()) {
      if (stock > slot.opening() + tolerance || lot.made() > 0) {
        faults.add("buying or making in a period that needs nothing");
      }
      return new Figures(
          bought.plus(CostPart.HOLDING, slot.idleCost()),
          slot.opening(),
          Math.max(0, slot.opening() - demand),
          Double.NaN,
          Double.NaN);
    }
    double endShort = demand - stock - lot.made();
    if (endShort < -tolerance) {
      faults.add("more bought and made than the period needs");
    }
    endShort = endShort <= tolerance ? 0 : endShort;
    Costs costs =
        bought.plus(
            Costs.of(
                0,
                0,
                slot.holding() * stock * stock / (2 * demand),
                slot.backorder() * endShort * endShort / (2 * demand)));
    boolean possible =
        slot.canMake() && lot.machine() >= 0 && lot.machine() < problem.machines().size();
    if (lot.made() <= 0 || !possible) {
      if (lot.made() > 0) {
        faults.add("a run that no machine can make");
      }
      return new Figures(costs, Math.max(0, stock), 0 - endShort, Double.NaN, Double.NaN);
    }
    double share = slot.surplusShare();
    double afterRun = share * lot.made() - lot.backlog();
    if (!(lot.backlog() >= 0 && afterRun >= -tolerance)) {
      faults.add("a run that does not clear its backlog");
    }
    double start = (stock + lot.backlog()) / demand;
    costs =
        costs
            .plus(
                Costs.of(
                    0,
                    0,
                    slot.holding() * afterRun * afterRun / (2 * demand * share),
                    slot.backorder() * lot.backlog() * lot.backlog() / (2 * demand * share)))
            .plus(CostPart.MAKING, slot.makeCost() * lot.made())
            .plus(
                CostPart.SETUP,
                slot.setupCost() + problem.machines().get(lot.machine()).costPerRun());
    return new Figures(
        costs, Math.max(stock, afterRun), 0 - endShort, start, start + lot.made() / slot.rate());
  }

  private static void checkMachine(
      Problem problem, double load, List<Busy> busy, List<String> faults) {
    if (load > 1 + TIME_TOLERANCE) {
      faults.add("more work on a machine than the period holds");
    }
    double free = 0;
    for (Busy run :
        problem.sequenced()
            ? busy.stream().sorted(Comparator.comparingDouble(Busy::from)).toList()
            : List.<Busy>of()) {
      if (run.from() < free - TIME_TOLERANCE || run.to() > 1 + TIME_TOLERANCE) {
        faults.add("runs or setups that overlap or leave their period");
      }
      free = run.to();
    }
  }

  private static double excess(Problem problem, double[][] use) {
    double excess = 0;
    for (int resource = 0; resource < use.length; resource++) {
      Limit limit = problem.limits().get(resource);
      for (int period = 0; period < problem.periods(); period++) {
        excess +=
            CapacityUse.passes(use[resource][period], limit.amount().at(period))
                ? (use[resource][period] - limit.amount().at(period)) / limit.scale()
                : 0;
      }
    }
    return excess;
  }
}
