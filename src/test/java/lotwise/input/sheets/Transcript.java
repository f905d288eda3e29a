package lotwise.input.sheets;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import lotwise.cells.Texts;
import lotwise.input.Catalogue;
import lotwise.input.History;
import lotwise.input.InputSheet;
import lotwise.input.Inputs;
import lotwise.input.ItemSource;
import lotwise.input.Layers;
import lotwise.input.Messages;
import lotwise.input.Periods;
import lotwise.input.PlanContext;
import lotwise.input.Reading;
import lotwise.input.Resource;

/** All that the reader made of a workbook, as lines of text. */
final class Transcript {
  private static final int MOST_PERIODS = 16;

  private final Inputs inputs;
  private final List<String> lines = new ArrayList<>();

  private Transcript(Inputs inputs) {
    this.inputs = inputs;
  }

  /** The values that a model would get. */
  static List<String> ofValues(Inputs inputs) {
    Transcript transcript = new Transcript(inputs);
    transcript.time();
    IntStream.range(Layers.ALL, inputs.items().size()).forEach(transcript::item);
    transcript.terms();
    return transcript.lines;
  }

  /** What the planner is told. */
  static List<String> ofAccount(Inputs inputs, Messages messages) {
    List<String> lines = new ArrayList<>();
    messages.all().forEach(message -> lines.add(message.level().label() + " " + message));
    inputs
        .reading()
        .questions()
        .forEach(
            asked ->
                lines.add(
                    "asks " + asked.yourName() + " at " + asked.place() + " " + asked.ourNames()));
    Map<String, List<String>> bySheet = new LinkedHashMap<>();
    for (Reading.Entry entry : inputs.reading().entries()) {
      String why =
          entry.place().row() < 0 || entry.takenFor().isEmpty()
              ? entry.why().replace("it is none of our fields", "")
              : "";
      bySheet
          .computeIfAbsent(entry.place().sheet(), sheet -> new ArrayList<>())
          .add(
              Stream.of(
                      entry.place().address(),
                      entry.takenFor(),
                      entry.unit().replaceAll("units.*|money.*", ""),
                      number(entry.count()),
                      number(entry.sum()),
                      why)
                  .filter(part -> !part.isEmpty() && !part.equals("-"))
                  .collect(Collectors.joining(" ")));
    }
    bySheet.forEach(
        (sheet, entries) -> lines.add("read " + sheet + ": " + String.join("; ", entries)));
    return lines;
  }

  static Map<String, String> totals(Inputs inputs) {
    Reading.Totals totals = inputs.reading().totals();
    return Map.of(
        "items",
        number(totals.items()),
        "periods",
        number(totals.periods()),
        "demand",
        number(totals.demand()),
        "history",
        number(totals.history()),
        "stock",
        number(totals.onHand()),
        "orders",
        number(totals.openOrders()));
  }

  private void time() {
    String settings =
        new TreeMap<>(inputs.settings().given())
            .entrySet().stream()
                .map(
                    given ->
                        given.getKey().label()
                            + "="
                            + (given.getValue().text().isEmpty()
                                ? number(given.getValue().number())
                                : given.getValue().text()))
                .collect(Collectors.joining(", "));
    lines.add(settings + " " + new TreeMap<>(totals(inputs)));
    lines.add("plan " + describe(inputs.periods()));
    History history = inputs.history();
    if (!history.isEmpty()) {
      lines.add(
          "past "
              + describe(history.periods())
              + ", last covered "
              + number(history.end().covered())
              + ", plan at "
              + number(history.end().planStart()));
    }
  }

  private static String describe(Periods periods) {
    return periods.count()
        + (periods.count() == 0 ? "" : " from " + periods.span(0, periods.count() - 1))
        + (periods.boundaries().isEmpty()
            ? ""
            : " until " + periods.boundaries().get(periods.count()))
        + " of "
        + number(periods.days())
        + " days";
  }

  private void item(int item) {
    Catalogue items = inputs.items();
    List<String> parts = new ArrayList<>();
    if (item != Layers.ALL && items.demand().get(item).length > 0) {
      parts.add("demand " + numbers(items.demand().get(item)));
    }
    if (item != Layers.ALL && inputs.history().lists(item)) {
      parts.add("sold " + numbers(inputs.history().sales(item)));
      IntStream.range(0, inputs.history().periods().count())
          .filter(period -> inputs.history().isStockout(item, period))
          .forEach(period -> parts.add("out " + period));
    }
    items
        .texts()
        .forEach(
            (field, texts) ->
                Optional.ofNullable(texts.get(item))
                    .ifPresent(text -> parts.add(field.label() + " " + text)));
    items.numbers().forEach((field, layers) -> add(field.label(), layers, item, parts));
    items
        .lagCosts()
        .forEach((field, layers) -> add(field.label() + " by lag", layers, item, parts));
    for (Resource resource : inputs.resources()) {
      add(resource.name(), resource.perUnit(), item, parts);
      add(resource.name() + " per order", resource.perOrder(), item, parts);
    }
    if (item != Layers.ALL || !parts.isEmpty()) {
      lines.add(code(item) + ": " + String.join(", ", parts));
    }
  }

  private void terms() {
    for (int supplier = Layers.ALL; supplier < inputs.suppliers().size(); supplier++) {
      List<String> parts = new ArrayList<>();
      int owner = supplier;
      inputs.supplierFields().forEach((field, layers) -> add(field.label(), layers, owner, parts));
      if (!parts.isEmpty()) {
        lines.add(
            "supplier "
                + (owner == Layers.ALL ? "*" : inputs.suppliers().get(owner))
                + ": "
                + String.join(", ", parts));
      }
    }
    for (Resource resource : inputs.resources()) {
      List<String> parts = new ArrayList<>(List.of(resource.appliesTo()));
      add("limit", resource.limit(), Layers.ALL, parts);
      add("overuse", resource.overuseCost(), Layers.ALL, parts);
      lines.add("resource " + resource.name() + ": " + String.join(", ", parts));
    }
    inputs
        .openOrders()
        .forEach(
            order ->
                lines.add(
                    "order "
                        + code(order.item())
                        + " "
                        + number(order.quantity())
                        + " in "
                        + inputs.periods().name(order.period())));
    inputs
        .priceBreaks()
        .forEach(
            tier ->
                lines.add(
                    ("break "
                            + code(tier.item())
                            + " "
                            + number(tier.price())
                            + " from "
                            + number(tier.from())
                            + (tier.holdsAlways()
                                ? ""
                                : " in "
                                    + tier.firstPeriod()
                                    + " to "
                                    + Math.min(tier.lastPeriod(), inputs.periods().count() - 1))
                            + " "
                            + tier.supplier())
                        .strip()));
    inputs
        .sources()
        .forEach((item, sources) -> sources.forEach(source -> lines.add(describe(item, source))));
    for (PlanContext.FirmOrder order : inputs.context().firmOrders()) {
      lines.add(
          "firm "
              + code(order.item())
              + " "
              + number(order.quantity())
              + " in "
              + order.period()
              + " "
              + order.supplier());
    }
    inputs
        .context()
        .beyond()
        .forEach(
            order -> lines.add("later " + code(order.item()) + " " + number(order.quantity())));
    inputs.context().holidays().forEach(day -> lines.add("holiday " + day));
    inputs
        .machines()
        .forEach(
            machine -> lines.add("machine " + machine.name() + " " + number(machine.costPerRun())));
  }

  private String describe(int item, ItemSource source) {
    return String.join(
                " ", "source", code(item), source.supplier(), source.code(), source.purchaseUnit())
            .strip()
        + InputSheet.SOURCES.columns().stream()
            .filter(source.terms()::containsKey)
            .map(field -> field.label() + " " + number(source.value(field)))
            .collect(Collectors.joining(", ", ": ", ""));
  }

  private static void add(String name, Layers layers, int owner, List<String> parts) {
    Optional.ofNullable(layers.exactly(owner, Layers.ALL))
        .ifPresent(given -> parts.add(name + " " + number(given.value())));
    layers
        .byPeriod(owner)
        .forEach((period, given) -> parts.add(name + "@" + period + " " + number(given.value())));
    if (layers.hasFault(owner)) {
      parts.add(name + " faulty");
    }
  }

  private String code(int item) {
    return item == Layers.ALL ? "*" : inputs.items().codes().get(item);
  }

  /** A long row shows only its filled periods, each with its position. */
  private static String numbers(double[] values) {
    return IntStream.range(0, values.length)
        .filter(at -> values.length <= MOST_PERIODS || Math.abs(values[at]) > 0)
        .mapToObj(at -> number(values[at]) + (values.length <= MOST_PERIODS ? "" : "@" + at))
        .collect(Collectors.joining(" "));
  }

  private static String number(double value) {
    return Double.isNaN(value) ? "-" : Texts.plain(Math.rint(value * 1e4) / 1e4);
  }
}
