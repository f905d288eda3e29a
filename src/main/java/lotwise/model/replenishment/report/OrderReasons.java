package lotwise.model.replenishment.report;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import lotwise.cells.Texts;
import lotwise.forecast.Distribution;
import lotwise.input.Inputs;
import lotwise.input.Messages;
import lotwise.model.Amounts;
import lotwise.model.lotsizing.problem.OrderRules;
import lotwise.model.lotsizing.problem.Problem;
import lotwise.model.lotsizing.problem.StockPoint;
import lotwise.model.lotsizing.report.OrderLine;
import lotwise.model.replenishment.plan.Prospect;
import lotwise.model.replenishment.plan.Replenisher;
import lotwise.model.replenishment.read.ItemNames;

/** Says why each order is placed, in terms of the forecast. */
public final class OrderReasons {
  private final Inputs inputs;
  private final Problem problem;
  private final List<Prospect> prospects;
  private final BitSet byCore = new BitSet();

  public OrderReasons(Inputs inputs, Problem problem, Replenisher method) {
    this.inputs = inputs;
    this.problem = problem;
    prospects = method.prospects();
    Arrays.stream(method.coupled(problem)).forEach(byCore::set);
  }

  /** The core's own reasons stay where the core has decided. */
  public OrderLine explained(OrderLine line) {
    String terms = byCore.get(line.item()) ? line.why() : ownReason(line);
    String why =
        line.period() == 0
            ? need(line) + (terms.isEmpty() ? "" : ". " + terms)
            : terms.isEmpty() ? "Expected; it will follow the sales until then" : terms;
    return new OrderLine(
        line.item(), line.supply(), line.period(), line.quantity(), line.covers(), why);
  }

  private String need(OrderLine line) {
    StockPoint point = problem.item(line.item()).point();
    int span = Math.min(problem.periods(), line.arrival() + 1);
    Distribution demand = prospects.get(line.item()).forecast().total(0, span);
    double high = demand.quantile(0.9);
    return Texts.amount(Amounts.tidy(point.onHand() + point.openOrders().sum(span)))
        + " in stock or on order; about "
        + Texts.amount(
            Shown.quantity(demand.mean() >= 10 ? Math.rint(demand.mean()) : demand.mean()))
        + " will sell by the end of "
        + inputs.periods().name(span - 1)
        + (Math.rint(high) > Math.rint(demand.mean())
            ? ", perhaps " + Texts.amount(Math.rint(high))
            : "");
  }

  private String ownReason(OrderLine line) {
    OrderRules rules = line.supply().rules();
    Prospect prospect = prospects.get(line.item());
    double demand = prospect.forecast().mean(line.arrival());
    if (rules.hasMin() && line.quantity() == rules.smallest(0)) {
      return "The minimum order";
    }
    if (prospect.terms().economicLot(demand) > Math.max(2 * demand, rules.step())) {
      return "Holding is cheaper than another order";
    }
    return rules.pack() > 0 && rules.pack() != 1 ? "In whole packs" : "";
  }

  /** One warning for all the items that are expected to run out before anything can be done. */
  public void warnOfShortages(Messages messages) {
    List<Integer> soon =
        IntStream.range(0, prospects.size())
            .filter(item -> shortfall(item) >= 1)
            .boxed()
            .sorted(
                Comparator.comparingDouble(
                    item -> -shortfall(item) * prospects.get(item).terms().holding()))
            .toList();
    if (!soon.isEmpty()) {
      messages.warning(
          inputs.items().places().get(soon.get(0)),
          ItemNames.of(inputs.items(), soon)
              + " will probably run out before a new order can arrive"
              + (soon.size() == 1
                  ? ", by about " + Texts.amount(Math.rint(shortfall(soon.get(0))))
                  : "")
              + ". Expedite what you can.");
    }
  }

  private double shortfall(int item) {
    StockPoint point = problem.item(item).point();
    double stock = point.onHand();
    double lowest = 0;
    for (int period = 0, first = problem.firstArrival(problem.item(item));
        period < first;
        period++) {
      stock += point.openOrders().at(period) - prospects.get(item).forecast().mean(period);
      lowest = Math.min(lowest, stock);
    }
    return -lowest;
  }
}
