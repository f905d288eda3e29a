package lotwise.model.reorderpoint;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import lotwise.cells.Texts;
import lotwise.input.Choice;
import lotwise.input.Field;
import lotwise.input.Inputs;
import lotwise.input.Messages;
import lotwise.input.Series;
import lotwise.input.Setting;
import lotwise.model.Amounts;
import lotwise.model.Cores;
import lotwise.model.CostPart;
import lotwise.model.Costs;
import lotwise.model.Effort;
import lotwise.model.ItemValues;
import lotwise.model.Model;
import lotwise.model.Outcome;
import lotwise.model.Proof;
import lotwise.model.Status;

/** The reorder-point model: the (Q, R) that costs least when replayed on each item's history. */
public final class ReorderPoint implements Model {
  /**
   * Each item gets this much before any gets more, so that one hard item cannot starve the rest.
   */
  private static final long FIRST_NODES = 200_000;

  /** Sums of grains up to this are exact, with digits to spare for fractional demand. */
  private static final double MOST_GRAINS = 1e12;

  @Override
  public Task read(Inputs inputs, Messages messages) {
    ItemValues values = new ItemValues(inputs, messages);
    Trigger trigger =
        inputs.settings().is(Setting.TRIGGER, Choice.Trigger.CROSSING)
            ? Trigger.CROSSING
            : Trigger.POSITION;
    List<Item> items =
        IntStream.range(0, values.requirePeriods() ? inputs.items().size() : 0)
            .mapToObj(at -> item(inputs, values, trigger, at))
            .toList();
    if (inputs.settings().paperMethod()) {
      values.refuseForPaper(items.stream().flatMap(ArticleMip::unsupported).distinct().toList());
    }
    return effort -> solve(inputs, items, values, effort, messages);
  }

  private static Item item(Inputs inputs, ItemValues values, Trigger trigger, int at) {
    int leadTime = ItemValues.wholePeriods(values.constant(Field.LEAD_TIME, at, 0));
    if (trigger == Trigger.CROSSING && leadTime == 0) {
      values.error(
          Field.LEAD_TIME,
          at,
          "is 0, but Trigger crossing needs at least 1. Enter a lead time, or set Trigger to"
              + " position.");
    }
    double pack = values.constant(Field.ORDER_MULTIPLE, at, 0);
    long grains = pack >= Amounts.TOLERANCE ? grains(values, at, pack) : 1;
    long step = pack >= Amounts.TOLERANCE ? Math.max(1, Math.round(pack * grains)) : 1;
    double minOrder = values.constant(Field.MIN_ORDER, at, 0);
    long smallest = step * Math.max(1, (long) Amounts.ceil(minOrder * grains / step));
    double maxOrder = values.constant(Field.MAX_ORDER, at, Double.POSITIVE_INFINITY);
    values.checkOrderSize(at, (double) smallest / grains, maxOrder);
    Series backorder = values.series(Field.BACKORDER_COST, at);
    Map<Limit, Double> limits = new EnumMap<>(Limit.class);
    for (Limit limit : Limit.values()) {
      double given =
          limit == Limit.SHORTAGE
              ? backorder.any(Double::isNaN) ? 0 : Double.NaN
              : values.constant(limit.field(), at);
      if (!Double.isNaN(given)) {
        limits.put(limit, limit == Limit.FILL_RATE ? 1 - given : given);
      }
    }
    return new Item(
        inputs.items().codes().get(at),
        trigger,
        values.demand(at),
        values.constant(Field.ON_HAND, at, 0),
        leadTime,
        grains,
        step,
        smallest,
        maxOrder,
        values.cost(Field.UNIT_COST, at),
        values.cost(Field.ORDER_COST, at),
        values.holding(at),
        backorder,
        limits);
  }

  /**
   * One for the pack's last decimal, or 3 for a third, as far as the item's volume leaves digits.
   */
  private static long grains(ItemValues values, int at, double pack) {
    long fewest = Math.round(Amounts.wholePacks(pack) / pack);
    long exact =
        LongStream.iterate(1, power -> power <= MOST_GRAINS, power -> 10 * power)
            .filter(power -> power % fewest == 0)
            .findFirst()
            .orElse(fewest);
    double volume = pack + Arrays.stream(values.demand(at)).map(Math::abs).sum();
    if (exact == 1 || exact * volume <= MOST_GRAINS) {
      return exact;
    }
    long most = (long) Math.pow(10, Math.max(0, Math.floor(Math.log10(MOST_GRAINS / volume))));
    values.warning(
        Field.ORDER_MULTIPLE,
        at,
        "has too many decimals for its demand, so it counts as "
            + Texts.plain(Math.max(1, Math.rint(pack * most)) / most)
            + ". Round it yourself to choose otherwise.");
    return most;
  }

  private static Outcome solve(
      Inputs inputs, List<Item> items, ItemValues values, Effort effort, Messages messages) {
    int count = items.size();
    // The holdout test gets what time is left, and at least a tenth.
    Effort solving = effort.share(0.9);
    List<PolicySearch.Result> results =
        !inputs.settings().paperMethod()
            ? search(items, solving)
            : IntStream.range(0, count)
                .mapToObj(at -> ArticleMip.solve(items.get(at), solving.share(1.0 / (count - at))))
                .toList();
    List<Optional<NearestPolicy>> nearest =
        Cores.map(
            count,
            at ->
                results.get(at).bound() == PolicySearch.NEVER
                    ? Optional.of(NearestPolicy.of(items.get(at), effort.deadline()))
                    : Optional.empty());
    List<Replay> replays =
        Cores.map(
            count,
            at ->
                Replay.of(
                    items.get(at),
                    nearest
                        .get(at)
                        .map(NearestPolicy::policy)
                        .orElseGet(() -> policyOf(items.get(at), results.get(at)))));
    List<Replay.Figures> figures = replays.stream().map(Replay::figures).toList();
    boolean valid = true;
    for (int at = 0; at < count; at++) {
      valid &=
          report(replays.get(at), figures.get(at), nearest.get(at), at, inputs, values, messages);
    }
    Costs costs = Costs.sum(figures, Replay.Figures::costs);
    double purchases = costs.get(CostPart.PURCHASE);
    Proof proof =
        valid
            ? Proof.of(
                costs.total(),
                purchases + results.stream().mapToDouble(PolicySearch.Result::bound).sum(),
                purchases,
                effort)
            : Proof.none(
                nearest.stream().anyMatch(Optional::isPresent) ? Status.INFEASIBLE : Status.NO_PLAN,
                purchases);
    return effort
        .comparing()
        .time(
            () ->
                new PolicyReport(
                        inputs, replays, figures, holdouts(inputs, items, effort, messages))
                    .outcome(proof, costs));
  }

  private static List<Holdout> holdouts(
      Inputs inputs, List<Item> items, Effort effort, Messages messages) {
    int split = Holdout.tuningPeriods(inputs.periods().count());
    List<Item> shortened =
        split == 0 ? List.of() : items.stream().map(item -> item.firstPeriods(split)).toList();
    List<PolicySearch.Result> tuned = search(shortened, effort);
    if (tuned.stream().anyMatch(result -> !result.complete())) {
      messages.warning(
          inputs.settings().place(Setting.TIME_LIMIT),
          "time ran out while tuning for the holdout test, so it may understate our policies.");
    }
    return Cores.map(
        shortened.size(),
        at -> Holdout.of(items.get(at), policyOf(shortened.get(at), tuned.get(at))));
  }

  private static List<PolicySearch.Result> search(List<Item> items, Effort effort) {
    List<PolicySearch.Result> first =
        Cores.map(
            items.size(),
            at ->
                PolicySearch.run(
                    items.get(at),
                    List.of(TextbookPolicy.of(items.get(at))),
                    FIRST_NODES,
                    effort.deadline()));
    return Cores.map(
        items.size(),
        at ->
            first.get(at).complete() || effort.timeIsUp()
                ? first.get(at)
                : PolicySearch.run(
                    items.get(at),
                    Stream.ofNullable(first.get(at).policy()).toList(),
                    Long.MAX_VALUE,
                    effort.deadline()));
  }

  private static Policy policyOf(Item item, PolicySearch.Result result) {
    Policy found = result.policy();
    return found != null ? found : TextbookPolicy.of(item);
  }

  /** Says what the planner must know of this item's policy, and returns whether it is valid. */
  private static boolean report(
      Replay replay,
      Replay.Figures figures,
      Optional<NearestPolicy> nearest,
      int at,
      Inputs inputs,
      ItemValues values,
      Messages messages) {
    Item item = replay.item();
    List<Limit> broken = figures.broken(item);
    if (!broken.isEmpty()) {
      messages.error(
          values.place(broken.get(0).field(), at),
          "for "
              + values.quoted(at)
              + " "
              + nearest
                  .map(near -> near.explain(item))
                  .orElse(
                      "no policy that meets "
                          + broken.get(0).describe(item.limit(broken.get(0)))
                          + " was found in time. Raise Time limit."));
    }
    IntStream.range(0, item.periods())
        .filter(period -> replay.ordered()[period] > item.maxOrder())
        .findFirst()
        .ifPresent(
            period ->
                values.warning(
                    Field.MAX_ORDER,
                    at,
                    "is "
                        + Texts.amount(item.maxOrder())
                        + ", but in "
                        + inputs.periods().name(period)
                        + " it takes "
                        + Texts.amount(replay.ordered()[period])
                        + ", several lots at once, to get above the reorder point. Split that order"
                        + " if the supplier insists."));
    IntStream.range(0, Math.min(item.leadTime(), item.periods()))
        .filter(period -> replay.stock()[period] < 0)
        .findFirst()
        .ifPresent(
            period ->
                messages.warning(
                    values.place(Field.ON_HAND, at),
                    values.quoted(at)
                        + " runs short in "
                        + inputs.periods().name(period)
                        + ", before any order can arrive. Check On hand, or expedite."));
    return broken.isEmpty();
  }
}
