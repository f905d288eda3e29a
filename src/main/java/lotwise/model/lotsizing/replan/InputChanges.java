package lotwise.model.lotsizing.replan;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.IntToDoubleFunction;
import java.util.function.IntUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import lotwise.cells.Located;
import lotwise.cells.Texts;
import lotwise.input.Field;
import lotwise.input.InputSheet;
import lotwise.input.Inputs;
import lotwise.input.Layers;
import lotwise.input.ModelKind;
import lotwise.input.Resource;
import lotwise.input.Series;
import lotwise.model.Amounts;

/** Says which of an item's inputs differ from those of the earlier plan. */
final class InputChanges {
  /** More would not fit a cell that is read at a glance. */
  private static final int MOST_NAMED = 3;

  private final Inputs then;
  private final Inputs now;
  private final Baseline baseline;
  private final OpenOrders openThen;
  private final OpenOrders openNow;
  private final Map<Integer, List<Inputs.PriceBreak>> breaksThen;
  private final Map<Integer, List<Inputs.PriceBreak>> breaksNow;
  private final int[] shared;
  private final List<String> ofAll = new ArrayList<>();

  InputChanges(Baseline baseline, Inputs now) {
    this.then = baseline.earlier().inputs();
    this.now = now;
    this.baseline = baseline;
    openThen = new OpenOrders(then);
    openNow = new OpenOrders(now);
    breaksThen =
        then.priceBreaks().stream().collect(Collectors.groupingBy(Inputs.PriceBreak::item));
    breaksNow = now.priceBreaks().stream().collect(Collectors.groupingBy(Inputs.PriceBreak::item));
    shared =
        IntStream.range(0, now.periods().count()).filter(period -> earlier(period) >= 0).toArray();
    for (Resource limit : now.resources()) {
      Layers before =
          then.resources().stream()
              .filter(
                  old ->
                      old.name().equalsIgnoreCase(limit.name()) && old.onStock() == limit.onStock())
              .map(Resource::limit)
              .findFirst()
              .orElseGet(Layers::new);
      compare("The limit on " + limit.name(), before, Layers.ALL, limit.limit(), Layers.ALL)
          .ifPresent(ofAll::add);
    }
  }

  /** Empty if none does. */
  String of(int item, List<String> suppliers) {
    int old = baseline.earlierItem(item);
    if (old < 0) {
      return "The item is new";
    }
    List<String> changes = new ArrayList<>();
    demand(old, item).ifPresent(changes::add);
    onHand(old, item).ifPresent(changes::add);
    if (!firmOrders(then, old, baseline.periods()::today)
        .equals(firmOrders(now, item, period -> period))) {
      changes.add("Firm orders changed");
    }
    for (Field field : Field.ofItems()) {
      if (field != Field.ON_HAND) {
        compare(field.label(), then.items().field(field), old, now.items().field(field), item)
            .ifPresent(changes::add);
      }
    }
    if (!then.items()
        .text(Field.SUPPLIER, old)
        .equalsIgnoreCase(now.items().text(Field.SUPPLIER, item))) {
      changes.add("Supplier changed");
    }
    if (!sources(then, old).equals(sources(now, item))) {
      changes.add("Sources changed");
    }
    openOrders(old, item).ifPresent(changes::add);
    if (!priceBreaks(breaksThen, old).equals(priceBreaks(breaksNow, item))) {
      changes.add("Price breaks changed");
    }
    suppliers.forEach(supplier -> changes.addAll(supplierTerms(supplier)));
    changes.addAll(ofAll);
    return changes.stream().limit(MOST_NAMED).collect(Collectors.joining("; "));
  }

  private int earlier(int period) {
    return baseline.periods().earlier(period);
  }

  private static boolean differ(double one, double other) {
    return Double.isNaN(one) != Double.isNaN(other)
        || Math.abs(one - other) > 1e-9 * Math.max(Math.abs(one), Math.abs(other));
  }

  private static String shown(double value) {
    return Double.isNaN(value) ? "empty" : Texts.amount(value);
  }

  /** Names the first period that differs, unless all do alike. */
  private Optional<String> compare(
      String name, IntToDoubleFunction before, IntToDoubleFunction after) {
    int[] changed =
        Arrays.stream(shared)
            .filter(
                period ->
                    differ(before.applyAsDouble(earlier(period)), after.applyAsDouble(period)))
            .toArray();
    if (changed.length == 0) {
      return Optional.empty();
    }
    double was = before.applyAsDouble(earlier(changed[0]));
    double is = after.applyAsDouble(changed[0]);
    boolean alike =
        changed.length == shared.length
            && shared.length > 1
            && Arrays.stream(changed)
                .noneMatch(
                    period ->
                        differ(was, before.applyAsDouble(earlier(period)))
                            || differ(is, after.applyAsDouble(period)));
    return Optional.of(
        name
            + " went from "
            + shown(was)
            + " to "
            + shown(is)
            + (alike ? "" : " in " + now.periods().name(changed[0]))
            + (alike || changed.length == 1
                ? ""
                : ", and changed in " + Texts.count(changed.length - 1, "later period")));
  }

  private Optional<String> compare(
      String name, Layers before, int oldOwner, Layers after, int owner) {
    return before.isEmpty() && after.isEmpty()
        ? Optional.empty()
        : compare(
            name, period -> before.value(oldOwner, period), period -> after.value(owner, period));
  }

  private Optional<String> demand(int old, int item) {
    boolean fromSales = now.settings().model() == ModelKind.REPLENISHMENT;
    Optional<String> typed =
        compare(
            fromSales ? "Your forecast" : "Demand",
            demandOf(then, old, fromSales),
            demandOf(now, item, fromSales));
    boolean sold =
        fromSales && !Arrays.equals(then.history().sales(old), now.history().sales(item));
    return typed.or(
        () -> sold ? Optional.of("Demand is forecast from newer sales") : Optional.empty());
  }

  private static IntToDoubleFunction demandOf(Inputs inputs, int item, boolean mayBeEmpty) {
    double[] demand = inputs.items().demand().get(item);
    return period -> demand.length > 0 ? demand[period] : mayBeEmpty ? Double.NaN : 0;
  }

  /** Once the plan has moved on, the stock is compared with what the earlier plan expected. */
  private Optional<String> onHand(int old, int item) {
    int first = earlier(0);
    double is = now.items().field(Field.ON_HAND).series(item, now.periods().count()).or(0).at(0);
    Series expected = first > 0 ? baseline.earlier().stock().get(old) : null;
    double was =
        expected != null
            ? expected.at(first - 1)
            : then.items().field(Field.ON_HAND).series(old, then.periods().count()).or(0).at(0);
    String words =
        expected != null
            ? "On hand is " + shown(is) + ", where " + shown(was) + " was expected"
            : "On hand went from " + shown(was) + " to " + shown(is);
    return Math.abs(was - is) > Amounts.TOLERANCE ? Optional.of(words) : Optional.empty();
  }

  /** Orders that were planned and then placed are no change. */
  private Optional<String> openOrders(int old, int item) {
    double[] change = new double[now.periods().count()];
    BiConsumer<Integer, Double> add =
        (period, quantity) -> {
          if (period >= 0 && period < change.length) {
            change[period] += quantity;
          }
        };
    openNow.of(item).forEach(order -> add.accept(order.period(), order.quantity()));
    openThen
        .of(old)
        .forEach(order -> add.accept(baseline.periods().today(order.period()), -order.quantity()));
    baseline.placed(item).forEach(order -> add.accept(order.arrival(), -order.quantity()));
    return IntStream.range(0, change.length)
        .filter(period -> Math.abs(change[period]) > Amounts.TOLERANCE)
        .mapToObj(
            period ->
                "Open orders bring "
                    + Texts.amount(Math.abs(change[period]))
                    + (change[period] > 0 ? " more in " : " less in ")
                    + now.periods().name(period))
        .findFirst();
  }

  private static Set<List<Double>> firmOrders(Inputs inputs, int item, IntUnaryOperator today) {
    return inputs.context().firmOrders().stream()
        .filter(order -> order.item() == item || order.item() == Layers.ALL)
        .filter(
            order ->
                order.period() == Layers.ALL
                    || today.applyAsInt(order.period()) != PeriodMatch.PAST)
        .map(
            order ->
                List.of(
                    order.period() == Layers.ALL
                        ? Layers.ALL
                        : (double) today.applyAsInt(order.period()),
                    order.quantity()))
        .collect(Collectors.toSet());
  }

  private static Set<List<Double>> priceBreaks(
      Map<Integer, List<Inputs.PriceBreak>> byItem, int item) {
    return byItem.getOrDefault(item, byItem.getOrDefault(Layers.ALL, List.of())).stream()
        .map(tier -> List.of(tier.from(), tier.price()))
        .collect(Collectors.toSet());
  }

  /** Prices are for one unit of stock, whatever the Price per. */
  private static Set<List<String>> sources(Inputs inputs, int item) {
    return inputs.sources().getOrDefault(item, List.of()).stream()
        .map(
            source ->
                InputSheet.SOURCES.columns().stream()
                    .filter(field -> field != Field.PRICE_PER)
                    .map(
                        field ->
                            field == Field.SUPPLIER
                                ? source.supplier()
                                : shown(source.value(field)))
                    .toList())
        .collect(Collectors.toSet());
  }

  private List<String> supplierTerms(String supplier) {
    return InputSheet.SUPPLIERS.columns().stream()
        .flatMap(
            field ->
                compare(
                    "The supplier's " + field.label(),
                    then.supplierField(field),
                    owner(then, supplier),
                    now.supplierField(field),
                    owner(now, supplier))
                    .stream())
        .toList();
  }

  private static int owner(Inputs inputs, String supplier) {
    return IntStream.range(0, inputs.suppliers().size())
        .filter(at -> inputs.suppliers().get(at).equalsIgnoreCase(Located.name(supplier)))
        .findFirst()
        .orElse(Layers.ALL);
  }
}
