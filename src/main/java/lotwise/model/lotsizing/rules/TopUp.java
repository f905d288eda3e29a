package lotwise.model.lotsizing.rules;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import lotwise.model.Amounts;
import lotwise.model.lotsizing.evaluate.Tolerances;
import lotwise.model.lotsizing.problem.OrderWindows;
import lotwise.model.lotsizing.problem.Problem;
import lotwise.model.lotsizing.problem.SupplierTerms;
import lotwise.model.lotsizing.problem.Supply;

/**
 * Brings a supplier's orders up to its minimum order value, as a buyer would: later orders are
 * pulled forward, a last small one joins the one before, and only then is more bought.
 */
public final class TopUp {
  private final SupplierTerms terms;
  private final List<Line> lines = new ArrayList<>();
  private final double[] value;
  private final int[] count;

  /** One item's orders with this supplier, which start at that slot. */
  private record Line(NetRequirements needs, Supply supply, double[] orders, int firstSlot) {
    double at(int period) {
      return orders[firstSlot + period];
    }

    double largest(int period) {
      return needs.largest()[firstSlot + period];
    }

    double valueWith(int period, double more) {
      return supply.value(period, at(period) + more);
    }
  }

  private TopUp(SupplierTerms terms, int periods) {
    this.terms = terms;
    value = new double[periods];
    count = new int[periods];
  }

  /** Replaces the members' rows of orders with ones that meet the minimum, as far as it can. */
  public static void meet(
      Problem problem,
      int supplier,
      int[] members,
      List<NetRequirements> needs,
      double[][] orders) {
    TopUp topUp = new TopUp(problem.suppliers().get(supplier), problem.periods());
    if (topUp.terms.minValue().isZero()) {
      return;
    }
    for (int item : members) {
      orders[item] = orders[item].clone();
      int firstSlot = problem.item(item).firstSlotWith(supplier);
      topUp.add(
          new Line(
              needs.get(item), problem.item(item).supplyOf(firstSlot), orders[item], firstSlot));
    }
    topUp.run();
  }

  private void add(Line line) {
    lines.add(line);
    for (int period = 0; period < value.length; period++) {
      if (line.at(period) > 0) {
        value[period] += line.valueWith(period, 0);
        count[period]++;
      }
    }
  }

  private void run() {
    int previous = -1;
    for (int period = 0; period < value.length; period++) {
      if (count[period] > 0 && isShort(period)) {
        boolean tail =
            Arrays.stream(value, period, value.length).sum() < terms.minValue().at(period);
        if (tail && previous >= 0 && mergeInto(previous, period)) {
          continue;
        }
        pullForward(period);
        buyMore(period);
      }
      previous = count[period] > 0 ? period : previous;
    }
  }

  private boolean isShort(int period) {
    return value[period] < terms.minValue().at(period) - Amounts.TOLERANCE / 10;
  }

  private void set(Line line, int period, double quantity) {
    value[period] += line.supply().value(period, quantity) - line.valueWith(period, 0);
    count[period] += (quantity > 0 ? 1 : 0) - (line.at(period) > 0 ? 1 : 0);
    line.orders()[line.firstSlot() + period] = quantity;
  }

  /**
   * Whether that much more can be ordered then, with the stock higher until another period's order.
   */
  private boolean fits(Line line, int period, double more, int until) {
    double total = line.at(period) + more;
    if (total > line.largest(period) || total < line.supply().rules().smallest(period)) {
      return false;
    }
    if (line.needs().ceiling().length == 0) {
      return true;
    }
    double[] levels = line.needs().levels(line.orders());
    int end = until < value.length ? line.supply().arrival(until) : value.length;
    return IntStream.range(line.supply().arrival(period), end)
        .noneMatch(held -> Tolerances.isBelow(line.needs().ceiling(held), levels[held] + more));
  }

  private boolean canMove(Line line, int from, int to) {
    return line.largest(from) > 0 && fits(line, to, line.at(from), from);
  }

  private void move(Line line, int from, int to) {
    set(line, to, Amounts.tidy(line.at(to) + line.at(from)));
    set(line, from, 0);
  }

  private boolean mergeInto(int earlier, int period) {
    boolean possible =
        lines.stream().allMatch(line -> line.at(period) == 0 || canMove(line, period, earlier))
            && lines.stream().mapToDouble(line -> line.valueWith(earlier, line.at(period))).sum()
                >= terms.minValue().at(earlier);
    if (possible) {
      lines.forEach(line -> move(line, period, earlier));
    }
    return possible;
  }

  private void pullForward(int period) {
    for (int later = period + 1; later < value.length && isShort(period); later++) {
      for (int at = 0; at < lines.size() && count[later] > 0 && isShort(period); at++) {
        Line line = lines.get(at);
        if (line.at(later) > 0
            && line.valueWith(period, line.at(later)) > line.valueWith(period, 0)
            && canMove(line, later, period)) {
          move(line, later, period);
        }
      }
    }
  }

  /** Tops up with what is cheapest to hold for its price. */
  private void buyMore(int period) {
    if (!isShort(period)) {
      return;
    }
    List<Line> cheapestFirst =
        lines.stream()
            .filter(
                line -> line.largest(period) > 0 && line.supply().prices().list().at(period) > 0)
            .sorted(
                Comparator.comparingDouble(
                    line ->
                        line.needs().point().typicalHolding()
                            / line.supply().prices().list().at(period)))
            .toList();
    for (int at = 0; at < cheapestFirst.size() && isShort(period); at++) {
      Line line = cheapestFirst.get(at);
      double wanted = line.valueWith(period, 0) + terms.minValue().at(period) - value[period];
      for (double size : OrderWindows.sizesWorth(line.supply(), period, wanted).toArray()) {
        double quantity = Math.min(size, line.at(period) + room(line, period));
        double more = quantity - line.at(period);
        if (isShort(period)
            && more > 0
            && line.valueWith(period, more) > line.valueWith(period, 0)
            && quantity >= line.supply().rules().smallest(period)) {
          set(line, period, quantity);
        }
      }
    }
  }

  /** How much more may be held from this period's arrival to the end. */
  private double room(Line line, int period) {
    double[] levels = line.needs().levels(line.orders());
    return line.supply()
        .rules()
        .roundDown(
            IntStream.range(line.supply().arrival(period), levels.length)
                .mapToDouble(held -> line.needs().ceiling(held) - levels[held])
                .min()
                .orElse(0));
  }
}
