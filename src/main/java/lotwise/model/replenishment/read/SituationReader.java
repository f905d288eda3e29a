package lotwise.model.replenishment.read;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import lotwise.cells.Texts;
import lotwise.forecast.History;
import lotwise.input.Field;
import lotwise.input.InputSheet;
import lotwise.input.Inputs;
import lotwise.input.Messages;
import lotwise.input.Series;
import lotwise.input.Setting;
import lotwise.model.ItemValues;
import lotwise.model.lotsizing.problem.Problem;
import lotwise.model.lotsizing.problem.Sku;
import lotwise.model.lotsizing.problem.StockPoint;
import lotwise.model.lotsizing.read.Basis;
import lotwise.model.lotsizing.read.ProblemReader;
import lotwise.model.replenishment.plan.Situation;
import lotwise.model.replenishment.policy.ItemTerms;

/** Builds the situation from the inputs: lot-sizing's terms, with a history in place of demand. */
public final class SituationReader {
  private SituationReader() {}

  /** Empty, with an error, if there is nothing to plan from. */
  public static Optional<Situation> read(
      Inputs inputs, Assumptions assumptions, Messages messages) {
    if (inputs.history().isEmpty() || inputs.periods().count() == 0) {
      if (!messages.hasErrors()) {
        messages.error(
            InputSheet.SALES_HISTORY.place(),
            "there is no sales history, which the replenishment model needs. Fill in Sales history:"
                + " Item, then one column for each past period, or one line for each sale with its"
                + " date. For demand that is known in advance, set Model to lot-sizing.");
      }
      return Optional.empty();
    }
    ItemValues values = new ItemValues(inputs, messages);
    if (inputs.settings().paperMethod()) {
      messages.error(
          inputs.settings().place(Setting.METHOD),
          "the replenishment model follows no paper. Set Method to auto.");
    }
    SalesReader sales = new SalesReader(inputs, messages);
    History history = sales.read(sales.year(assumptions));
    Problem bare = ProblemReader.read(inputs, new NoDemand(inputs, history), messages);
    List<Series> prices =
        IntStream.range(0, bare.items().size())
            .mapToObj(
                item ->
                    values.series(Field.UNIT_COST, item).any(Double::isFinite)
                        ? values.series(Field.UNIT_COST, item).or(0)
                        : bare.item(item).cheapest().prices().list())
            .toList();
    CostReader costs = new CostReader(inputs, values, assumptions);
    List<Series> holding = costs.holding(prices, history.year());
    List<Sku> items = new ArrayList<>();
    for (Sku item : bare.items()) {
      StockPoint point = item.point();
      Series held = point.lags().pricesHolding() ? Series.ZERO : holding.get(items.size());
      items.add(item.with(point.withCosts(held, point.backorder(), point.lags())));
    }
    Situation situation =
        new Situation(bare.withItems(items), history, inputs.items().demand(), costs.goals());
    assumeWhatIsMissing(inputs, situation, assumptions);
    sales.warnIfThin(situation);
    checkHorizon(inputs, situation, messages);
    return Optional.of(situation);
  }

  /** An empty cell is 0, but a column that is missing altogether has probably been forgotten. */
  private static void assumeWhatIsMissing(
      Inputs inputs, Situation situation, Assumptions assumptions) {
    if (inputs.items().field(Field.ON_HAND).isEmpty()) {
      assumptions.add(
          InputSheet.ITEMS.place(),
          "no item has an On hand, so the shelves are taken to be empty. Add your stock list.");
    }
    if (inputs.items().field(Field.LEAD_TIME).isEmpty()
        && inputs.supplierField(Field.LEAD_TIME).isEmpty()
        && situation.terms().stream().allMatch(terms -> terms.leadTime() == 0)) {
      assumptions.add(
          InputSheet.ITEMS.place(),
          "no item has a Lead time, so orders are taken to arrive at once. Give one on Items or"
              + " Suppliers, if only 0.");
    }
  }

  private static void checkHorizon(Inputs inputs, Situation situation, Messages messages) {
    int periods = situation.problem().periods();
    List<ItemTerms> terms = situation.terms();
    List<Integer> late =
        IntStream.range(0, terms.size())
            .filter(item -> terms.get(item).leadTime() >= periods)
            .boxed()
            .toList();
    if (!late.isEmpty()) {
      messages.error(
          inputs.settings().place(Setting.HORIZON),
          "the Horizon of "
              + Texts.count(periods, "period")
              + " ends before an order of "
              + ItemNames.of(inputs.items(), late)
              + " could arrive, so none could be planned. Raise Horizon or leave it empty, or check"
              + " the Lead time.");
    }
  }

  /** Demand and holding costs are filled in later, once the prices are known. */
  private record NoDemand(Inputs inputs, History history) implements Basis {
    @Override
    public double[] demand(int item) {
      return new double[inputs.periods().count()];
    }

    @Override
    public Series holding(int item) {
      return Series.ZERO;
    }

    @Override
    public boolean hasWholeDemand(int item) {
      return history.isWhole(item);
    }
  }
}
