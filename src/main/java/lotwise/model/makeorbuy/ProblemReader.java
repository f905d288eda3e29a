package lotwise.model.makeorbuy;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import lotwise.cells.Texts;
import lotwise.input.Choice;
import lotwise.input.Field;
import lotwise.input.InputSheet;
import lotwise.input.Inputs;
import lotwise.input.Layers;
import lotwise.input.LocalLimits;
import lotwise.input.Messages;
import lotwise.input.Resource;
import lotwise.input.Series;
import lotwise.input.Setting;
import lotwise.model.Amounts;
import lotwise.model.ItemValues;
import lotwise.model.makeorbuy.problem.Limit;
import lotwise.model.makeorbuy.problem.Problem;
import lotwise.model.makeorbuy.problem.Slot;

/** Builds the make-or-buy problem from the inputs. */
final class ProblemReader {
  private ProblemReader() {}

  static Problem read(Inputs inputs, Messages messages) {
    ItemValues values = new ItemValues(inputs, messages);
    Slot[][] slots =
        IntStream.range(0, values.requirePeriods() ? inputs.items().size() : 0)
            .mapToObj(at -> slots(inputs, values, at))
            .toArray(Slot[][]::new);
    List<Inputs.Machine> machines = inputs.machines();
    if (machines.isEmpty()
        && Arrays.stream(slots).flatMap(Arrays::stream).anyMatch(Slot::canMake)) {
      messages.warning(
          InputSheet.MACHINES.place(),
          "no machine is listed, so the plan assumes one, with no cost per run. List yours on"
              + " Machines.");
      machines = List.of(new Inputs.Machine("Machine", 0));
    }
    List<Limit> limits =
        LocalLimits.of(inputs).stream()
            .filter(resource -> !resource.limit().isEmpty() && slots.length > 0)
            .map(resource -> limit(resource, slots))
            .toList();
    return new Problem(
        slots, machines, limits, !inputs.settings().is(Setting.SEQUENCE_RUNS, Choice.YesNo.NO));
  }

  private static Slot[] slots(Inputs inputs, ItemValues values, int at) {
    double[] demand = values.demand(at);
    double onHand = values.constant(Field.ON_HAND, at, 0);
    Series rate = values.series(Field.PRODUCTION_RATE, at);
    Series setupTime = values.cost(Field.SETUP_TIME, at);
    Series unitCost = values.cost(Field.UNIT_COST, at);
    Series orderCost = values.cost(Field.ORDER_COST, at);
    Series makeCost = values.cost(Field.MAKE_COST, at);
    Series setupCost = values.cost(Field.SETUP_COST, at);
    Series holding = values.holding(at);
    Series backorder = values.series(Field.BACKORDER_COST, at);
    if (backorder.any(Double::isNaN)) {
      values.missing(
          Field.BACKORDER_COST,
          at,
          (backorder.isConstant() ? "" : " in some periods")
              + ", which make-or-buy needs, since demand waits until a run starts. Enter one on"
              + " Costs.");
    }
    Slot[] slots = new Slot[demand.length];
    double opening = Math.max(0, onHand);
    for (int period = 0; period < slots.length; period++) {
      slots[period] =
          new Slot(
              demand[period],
              opening,
              period == 0 ? Math.max(0, -onHand) : 0,
              rate.at(period),
              setupTime.at(period),
              unitCost.at(period),
              orderCost.at(period),
              makeCost.at(period),
              setupCost.at(period),
              holding.at(period),
              backorder.at(period));
      opening = Amounts.tidy(Math.max(0, opening - demand[period]));
    }
    Function<Predicate<Slot>, List<String>> periodsWhere =
        test ->
            IntStream.range(0, slots.length)
                .filter(period -> slots[period].isActive() && test.test(slots[period]))
                .mapToObj(inputs.periods()::name)
                .toList();
    List<String> tooSlow = periodsWhere.apply(slot -> slot.rate() <= slot.demand());
    if (!tooSlow.isEmpty()) {
      values.warning(
          Field.PRODUCTION_RATE,
          at,
          "does not exceed the demand in " + Texts.list(tooSlow) + ", so it is bought there.");
    }
    if (!periodsWhere.apply(slot -> slot.rate() > 0 && slot.setupTime() >= 1).isEmpty()) {
      values.warning(
          Field.SETUP_TIME,
          at,
          "takes a whole period or more, so it is bought instead. Setup time is in periods: 0.05 is"
              + " a twentieth of one.");
    }
    boolean priced = values.series(Field.UNIT_COST, at).any(Double::isFinite);
    if (rate.any(Double::isFinite)
        && priced != values.series(Field.MAKE_COST, at).any(Double::isFinite)) {
      values.warning(
          priced ? Field.MAKE_COST : Field.UNIT_COST,
          at,
          "is empty, so "
              + (priced ? "making" : "buying")
              + " it counts as free. Enter one, or 0 if that is right.");
    }
    return slots;
  }

  private static Limit limit(Resource resource, Slot[][] slots) {
    int periods = slots[0].length;
    Limit.Use[][] uses = new Limit.Use[slots.length][periods];
    for (int item = 0; item < slots.length; item++) {
      Series perUnit = resource.perUnit().series(item, periods);
      Series perOrder =
          resource.perOrder().series(item, periods).or(resource.countsOrders() ? 1 : 0);
      for (int period = 0; period < periods; period++) {
        boolean given = !Double.isNaN(perUnit.at(period));
        double bought =
            given ? perUnit.at(period) : resource.isBudget() ? slots[item][period].unitCost() : 0;
        double made =
            given ? perUnit.at(period) : resource.isBudget() ? slots[item][period].makeCost() : 0;
        uses[item][period] =
            resource.onStock()
                ? new Limit.Use(bought, 0, 0, 0)
                : new Limit.Use(0, bought, made, perOrder.at(period));
      }
    }
    return new Limit(
        resource.name(),
        resource.onStock(),
        resource.limit().series(Layers.ALL, periods).or(Double.POSITIVE_INFINITY),
        uses,
        resource.limit().first());
  }
}
