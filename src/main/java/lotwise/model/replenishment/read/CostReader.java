package lotwise.model.replenishment.read;

import java.util.ArrayList;
import java.util.List;
import lotwise.input.Catalogue;
import lotwise.input.Field;
import lotwise.input.InputSheet;
import lotwise.input.Inputs;
import lotwise.input.Layers;
import lotwise.input.Series;
import lotwise.model.ItemValues;
import lotwise.model.replenishment.plan.Goal;
import lotwise.model.replenishment.policy.Shortage;

/** Reads what holding and being short cost, and fills in what a bare stock list leaves out. */
final class CostReader {
  private static final double HOLDING_RATE = 0.25;
  private static final double FILL_RATE = 0.95;

  /** Of those that are given equally specifically, the first counts. */
  private static final List<Field> GOALS =
      List.of(Field.FILL_RATE, Field.LOST_SALE_COST, Field.BACKORDER_COST);

  private final Catalogue items;
  private final ItemValues values;
  private final Assumptions assumptions;

  CostReader(Inputs inputs, ItemValues values, Assumptions assumptions) {
    this.items = inputs.items();
    this.values = values;
    this.assumptions = assumptions;
  }

  /** By item. {@code prices} are those of its own Unit cost, or else of its cheapest source. */
  List<Series> holding(List<Series> prices, double year) {
    List<Series> costs = new ArrayList<>();
    List<Integer> byPrice = new ArrayList<>();
    List<Integer> alike = new ArrayList<>();
    for (int item = 0; item < items.size(); item++) {
      boolean priced = prices.get(item).mean() > 0;
      if (gives(Field.HOLDING_COST, item) || (gives(Field.HOLDING_RATE, item) && priced)) {
        costs.add(values.holding(item));
      } else if (priced) {
        costs.add(prices.get(item).map(price -> HOLDING_RATE * price / year));
        byPrice.add(item);
      } else {
        costs.add(Series.ZERO);
        alike.add(item);
      }
    }
    byPrice.removeIf(item -> items.lags(Field.HOLDING_COST).variesFor(item));
    alike.removeIf(item -> items.lags(Field.HOLDING_COST).variesFor(item));
    if (!byPrice.isEmpty()) {
      assumptions.add(
          InputSheet.COSTS.place(),
          Assumptions.lack(items, byPrice)
              + "Holding cost, so holding is taken to cost 25% of the Unit cost a year. Give a"
              + " Holding rate on Costs to change that.");
    }
    if (!alike.isEmpty()) {
      double[] known =
          costs.stream().mapToDouble(Series::mean).filter(cost -> cost > 0).sorted().toArray();
      double cost = known.length > 0 ? known[known.length / 2] : HOLDING_RATE / year;
      alike.forEach(item -> costs.set(item, Series.of(cost)));
      assumptions.add(
          InputSheet.COSTS.place(),
          Assumptions.lack(items, alike)
              + "Holding cost or Unit cost, so holding is taken to cost "
              + (known.length > 0
                  ? "as much as for the middle one of the other items."
                  : "the same for all, 0.25 a unit and year. The costs shown are then no real"
                      + " money.")
              + " Give a Unit cost for lots and stock that fit each item's value.");
    }
    return costs;
  }

  List<Goal> goals() {
    List<Integer> without = new ArrayList<>();
    List<Integer> doubled = new ArrayList<>();
    List<Goal> goals = new ArrayList<>();
    for (int item = 0; item < items.size(); item++) {
      int at = item;
      int best = GOALS.stream().mapToInt(field -> rank(field, at)).max().orElse(0);
      List<Field> given =
          GOALS.stream().filter(field -> best > 0 && rank(field, at) == best).toList();
      if (given.isEmpty()) {
        without.add(item);
      } else if (given.size() > 1) {
        doubled.add(item);
      }
      goals.add(given.isEmpty() ? Goal.fillRate(FILL_RATE, true) : goal(given.get(0), item, best));
    }
    if (!without.isEmpty()) {
      assumptions.add(
          InputSheet.COSTS.place(),
          Assumptions.lack(items, without)
              + "Backorder cost, Lost sale cost or Fill rate, so the plan aims at a Fill rate of"
              + " 95%"
              + (without.size() > 1 ? " over them together" : "")
              + ". Give one of the three to change that.");
    }
    if (!doubled.isEmpty()) {
      assumptions.add(
          InputSheet.COSTS.place(),
          "more than one of Fill rate, Lost sale cost and Backorder cost is given for "
              + ItemNames.of(items, doubled)
              + ", and only the first of these counts. Keep one.");
    }
    return goals;
  }

  private Goal goal(Field field, int item, int rank) {
    if (field == Field.FILL_RATE) {
      return Goal.fillRate(values.steady(field, item, FILL_RATE), rank == 1);
    }
    Series cost = values.series(field, item);
    double usual = cost.any(Double::isFinite) ? cost.mean() : items.lags(field).value(item, 1);
    if (!cost.isConstant() && cost.any(Double::isNaN)) {
      values.warning(
          field,
          item,
          "is given for only some periods, so their mean counts in the others. Add a row without a"
              + " Period.");
    }
    if (usual == 0) {
      values.warning(
          field,
          item,
          "is 0, so being short is free and no stock is kept. Enter the real cost, or leave it"
              + " empty.");
    }
    return Goal.costing(
        field == Field.LOST_SALE_COST ? Shortage.LOST_SALE : Shortage.BACKORDER,
        cost.or(Double.isNaN(usual) ? 0 : usual));
  }

  private boolean gives(Field field, int item) {
    return values.series(field, item).any(Double::isFinite);
  }

  /** 2 if it is given for this item, 1 if for all, and else 0. */
  private int rank(Field field, int item) {
    int rank = 0;
    for (Layers layers : List.of(items.field(field), items.lags(field))) {
      boolean own = layers.exactly(item, Layers.ALL) != null || !layers.byPeriod(item).isEmpty();
      boolean all =
          layers.exactly(Layers.ALL, Layers.ALL) != null || !layers.byPeriod(Layers.ALL).isEmpty();
      rank = Math.max(rank, own ? 2 : all ? 1 : 0);
    }
    return rank;
  }
}
