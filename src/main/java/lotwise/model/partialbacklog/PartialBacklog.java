package lotwise.model.partialbacklog;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import lotwise.cells.SizeLimits;
import lotwise.cells.Texts;
import lotwise.input.Field;
import lotwise.input.Inputs;
import lotwise.input.Messages;
import lotwise.input.Setting;
import lotwise.model.Cores;
import lotwise.model.Deadline;
import lotwise.model.ItemValues;
import lotwise.model.Model;

/**
 * The partial-backlog model: when to replenish in continuous time, if some customers won't wait.
 */
public final class PartialBacklog implements Model {
  private static final double MOST_CYCLES = 20_000;
  private static final double LARGEST_EXPONENT = 60;

  /** One item's schedules by each method, and the bound. */
  record Planned(Item item, Schedule chosen, Schedule paper, Schedule equal, double bound) {}

  @Override
  public Task read(Inputs inputs, Messages messages) {
    ItemValues values = new ItemValues(inputs, messages);
    double horizon = inputs.settings().number(Setting.HORIZON, inputs.periods().count());
    if (horizon == 0 && !messages.hasErrors()) {
      messages.error(
          inputs.settings().place(Setting.HORIZON),
          "Horizon is not given, and there is no demand on Periods. Enter on Settings how many"
              + " periods to plan.");
    }
    SizeLimits.checkPeriods((long) Math.ceil(horizon));
    if (horizon > inputs.periods().count()
        && IntStream.range(0, inputs.items().size())
            .anyMatch(
                at ->
                    inputs.items().demand().get(at).length > 0
                        && inputs.items().field(Field.DEMAND_RATE).rank(at, 0) == 0)) {
      messages.error(
          inputs.settings().place(Setting.HORIZON),
          "Horizon is "
              + Texts.amount(horizon)
              + ", but Periods gives demand for only "
              + inputs.periods().count()
              + ". Shorten it, add periods, or give each item a Demand rate.");
    }
    List<Item> items =
        IntStream.range(0, horizon > 0 ? inputs.items().size() : 0)
            .mapToObj(at -> item(inputs, values, horizon, at, messages))
            .toList();
    return effort -> {
      boolean paper = inputs.settings().paperMethod();
      // A few items can afford a far finer grid than the target asks for.
      double gap =
          Math.max(2e-9, Math.min(effort.targetGap() / 2, items.size() <= 50 ? 1e-7 : 1e-5));
      return new ScheduleReport(
              inputs,
              Cores.map(items.size(), at -> plan(items.get(at), paper, gap, effort.deadline())))
          .outcome(effort);
    };
  }

  static Planned plan(Item item, boolean byPaper, double gap, Deadline deadline) {
    Schedule paper = ConsecutiveMethod.solve(item);
    Schedule equal = ConsecutiveMethod.equalCycles(item);
    Stream<Schedule> candidates = byPaper ? Stream.of(paper) : Stream.of(paper, equal);
    double bound = item.unavoidable();
    if (item.totalDemand() > 0 && !deadline.passed()) {
      GridProgramme grid = GridProgramme.solve(item, gap);
      bound = grid.bound();
      candidates =
          byPaper
              ? candidates
              : Stream.concat(Stream.of(Polish.of(item, grid.schedule(), grid.step())), candidates);
    }
    return new Planned(
        item,
        candidates
            .min(Comparator.comparingDouble(schedule -> Cycle.costs(item, schedule).total()))
            .orElseThrow(),
        paper,
        equal,
        bound);
  }

  private static Item item(
      Inputs inputs, ItemValues values, double horizon, int at, Messages messages) {
    double backorder = values.steady(Field.BACKORDER_COST, at, Double.NaN);
    double waiting = values.steady(Field.BACKLOG_FRACTION, at, 1);
    double unitCost = values.steady(Field.UNIT_COST, at, 0);
    double lostSale = values.steady(Field.LOST_SALE_COST, at, Double.NaN);
    if (waiting < 1 && Double.isNaN(backorder)) {
      values.warning(
          Field.BACKLOG_FRACTION,
          at,
          "has no effect, because its empty Backorder cost forbids shortages. Enter one, or 0, to"
              + " allow them.");
    } else if (waiting < 1 && Double.isNaN(lostSale)) {
      values.missing(
          Field.LOST_SALE_COST,
          at,
          ", although its Backlog fraction says that some demand is lost. Enter the whole revenue"
              + " lost per unit.");
    } else if (waiting < 1 && lostSale < unitCost) {
      values.warning(
          Field.LOST_SALE_COST,
          at,
          "is "
              + Texts.amount(lostSale)
              + ", below its Unit cost of "
              + Texts.amount(unitCost)
              + ", so losing customers pays. It should be the whole revenue per unit, not the"
              + " margin.");
    }
    Item item =
        new Item(
            inputs.items().codes().get(at),
            demand(values, horizon, at),
            horizon,
            values.steady(Field.ORDER_COST, at, 0),
            unitCost,
            values.steady(Field.HOLDING_COST, at, values.holding(at)),
            backorder,
            waiting,
            Double.isNaN(lostSale) ? 0 : lostSale);
    double cycles =
        item.orderCost() > 0
            ? Math.sqrt(item.totalDemand() * horizon * item.holding() / (2 * item.orderCost()))
            : Double.POSITIVE_INFINITY;
    if (item.totalDemand() > 0
        && cycles > MOST_CYCLES
        && !inputs.items().field(Field.ORDER_COST).hasFault(at)) {
      messages.error(
          values.place(Field.ORDER_COST, at),
          "Order cost for "
              + values.quoted(at)
              + " is "
              + Texts.amount(item.orderCost())
              + ", so low that it would be replenished "
              + (item.orderCost() > 0 ? "over 20,000 times" : "without pause")
              + ". Enter what one order costs.");
    }
    return item;
  }

  private static Demand demand(ItemValues values, double horizon, int at) {
    double level = values.constant(Field.DEMAND_RATE, at);
    if (Double.isNaN(level)) {
      Stream.of(Field.DEMAND_TREND, Field.DEMAND_CURVATURE, Field.DEMAND_GROWTH)
          .filter(field -> values.constant(field, at, 0) != 0)
          .forEach(
              field ->
                  values.warning(
                      field,
                      at,
                      "has no effect without a Demand rate. Enter one, which may be 0."));
      return StepDemand.of(values.demand(at));
    }
    if (Arrays.stream(values.demand(at)).anyMatch(demand -> demand != 0)) {
      values.warning(
          Field.DEMAND_RATE, at, "is used, and its row on Periods is not. Empty one of them.");
    }
    FormulaDemand formula =
        new FormulaDemand(
            level,
            values.constant(Field.DEMAND_TREND, at, 0),
            values.constant(Field.DEMAND_CURVATURE, at, 0),
            values.constant(Field.DEMAND_GROWTH, at, 0));
    OptionalDouble negative = formula.turnsNegative(horizon);
    if (negative.isPresent()) {
      values.error(
          formula.curvature() < 0 ? Field.DEMAND_CURVATURE : Field.DEMAND_TREND,
          at,
          "makes its demand negative from time "
              + Texts.amount(Math.rint(1e4 * negative.getAsDouble()) / 1e4)
              + " on, before the horizon at "
              + Texts.amount(horizon)
              + ". Shorten Horizon, or use Demand growth for demand that fades.");
    } else if (formula.growth() * horizon > LARGEST_EXPONENT) {
      values.error(
          Field.DEMAND_GROWTH,
          at,
          "is "
              + Texts.amount(formula.growth())
              + ", which grows beyond all measure. Enter a share per period, such as 0.05.");
    } else {
      return formula;
    }
    return StepDemand.of(new double[0]);
  }
}
