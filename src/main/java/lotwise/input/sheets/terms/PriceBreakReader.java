package lotwise.input.sheets.terms;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Stream;
import lotwise.cells.Cell;
import lotwise.cells.Texts;
import lotwise.input.Field;
import lotwise.input.Inputs;
import lotwise.input.ItemSource;
import lotwise.input.Layers;
import lotwise.input.Message;
import lotwise.input.Messages;
import lotwise.input.Periods;
import lotwise.input.Series;
import lotwise.input.sheets.meaning.tables.InputTable;
import lotwise.input.sheets.time.When;
import lotwise.input.sheets.values.Source;
import lotwise.input.sheets.values.Tally;
import lotwise.input.sheets.values.Values;
import lotwise.input.text.DateText;

/** Reads the price breaks, each with the periods in which and the supplier from whom it holds. */
public final class PriceBreakReader {
  private final Known known;
  private final List<Inputs.PriceBreak> breaks = new ArrayList<>();
  private final Map<List<Object>, Integer> tiers = new HashMap<>();
  private final Layers prices = new Layers();

  /** The periods from the first to the last. None if the first comes after the last. */
  private record Span(int first, int last) {
    static final Span ALWAYS = new Span(0, Inputs.PriceBreak.OPEN_ENDED);
    static final Span NEVER = new Span(1, 0);

    Span within(Span other) {
      return new Span(Math.max(first, other.first), Math.min(last, other.last));
    }
  }

  public PriceBreakReader(Known known) {
    this.known = known;
  }

  public List<Inputs.PriceBreak> breaks() {
    return List.copyOf(breaks);
  }

  public void read(InputTable table, Values values) {
    Tally unknown = new Tally();
    Line.of(table, List.of(Field.ITEM, Field.FROM_QUANTITY, Field.UNIT_COST), values)
        .forEach(line -> read(line, unknown));
    unknown.reportLeftOut(
        values.findings(),
        Message.Level.WARNING,
        "the item has no demand, stock or costs in any table");
  }

  private void read(Line line, Tally unknown) {
    OptionalInt found = known.item(line, Double.NaN, unknown);
    String whose = "for " + line.cell(Field.ITEM).quoted();
    double from = line.required(Field.FROM_QUANTITY, whose);
    double typed = line.required(Field.UNIT_COST, whose);
    if (found.isEmpty() || Double.isNaN(from) || Double.isNaN(typed)) {
      return;
    }
    int item = found.getAsInt();
    Cell cell = line.cell(Field.UNIT_COST);
    Source source = line.columns().source(Field.UNIT_COST);
    double own = line.number(Field.PRICE_PER, whose);
    double per = own > 0 ? own : pricePer(line, item);
    double price =
        typed
            / (per > 0 ? per : 1)
            / known.units().factor(item, source.unit().stock(), cell.place());
    double least =
        from
            * known
                .units()
                .factor(
                    item, line.columns().source(Field.FROM_QUANTITY).unit().stock(), cell.place());
    Span span =
        span(line, Field.PERIOD)
            .within(span(line, Field.VALID_FROM))
            .within(span(line, Field.VALID_TO));
    String supplier = supplier(line, item);
    Inputs.PriceBreak tier =
        new Inputs.PriceBreak(
            item, least, price, span.first(), span.last(), supplier, cell.place());
    Optional<String> never = whyNever(tier);
    if (never.isPresent()) {
      line.values()
          .messages()
          .warning(
              cell.place(),
              "this price break " + whose + " has no effect, because " + never.get() + ".");
      line.values().findings().leftOut(cell.place(), 1, Double.NaN, never.get());
      return;
    }
    warnIfUseless(tier, whose, line.values().messages());
    int key =
        tiers.computeIfAbsent(
            List.of(item, least, span, supplier.toLowerCase(Locale.ROOT)), first -> tiers.size());
    if (prices.exactly(key, Layers.ALL) == null) {
      breaks.add(tier);
    }
    line.values()
        .put(
            prices,
            key,
            Layers.ALL,
            new Values.Read(cell, price),
            source,
            () -> whose + " from " + Texts.amount(from));
  }

  /** An item that names no supplier takes any supplier's break. */
  private String supplier(Line line, int item) {
    Cell named = line.cell(Field.SUPPLIER);
    boolean any =
        Values.isBlank(named)
            || named.text().equals("*")
            || (item != Layers.ALL && suppliersOf(item).isEmpty());
    return any ? "" : named.display();
  }

  private List<String> suppliersOf(int item) {
    return known.sourcesOf(item).isEmpty()
        ? Stream.of(known.items().text(Field.SUPPLIER, item))
            .filter(name -> !name.isEmpty())
            .toList()
        : known.sourcesOf(item).stream().map(ItemSource::supplier).toList();
  }

  /** That of the sources that the break is for, else the item's. */
  private double pricePer(Line line, int item) {
    double usual = known.items().field(Field.PRICE_PER).value(item, 0);
    String supplier = supplier(line, item);
    double[] each =
        known.sourcesOf(item).stream()
            .filter(source -> supplier.isEmpty() || supplier.equalsIgnoreCase(source.supplier()))
            .mapToDouble(
                source ->
                    source.value(Field.PRICE_PER) > 0
                        ? source.value(Field.PRICE_PER)
                        : usual > 0 ? usual : 1)
            .distinct()
            .toArray();
    if (each.length > 1) {
      line.values()
          .messages()
          .error(
              line.cell(Field.UNIT_COST).place(),
              "this price break names no Supplier, and the sources "
                  + known.index().whose(item)
                  + " differ in their Price per. Name the supplier.");
    }
    return each.length > 0 ? each[0] : usual;
  }

  private Optional<String> whyNever(Inputs.PriceBreak tier) {
    if (tier.firstPeriod() > tier.lastPeriod()) {
      return Optional.of("it holds in none of the periods");
    }
    if (tier.item() != Layers.ALL
        && !tier.supplier().isEmpty()
        && suppliersOf(tier.item()).stream().noneMatch(tier::isGrantedBy)) {
      return Optional.of(Texts.quote(tier.supplier()) + " is not the item's supplier");
    }
    return Optional.empty();
  }

  private void warnIfUseless(Inputs.PriceBreak tier, String whose, Messages messages) {
    if (tier.item() == Layers.ALL || !known.sourcesOf(tier.item()).isEmpty()) {
      return;
    }
    int periods = Math.max(1, known.periods().count());
    Series list = known.items().field(Field.UNIT_COST).series(tier.item(), periods);
    Series most = known.items().field(Field.MAX_ORDER).series(tier.item(), periods);
    // A price list may well repeat the usual price as its first tier.
    if (!list.any(usual -> !(usual < tier.price()))) {
      messages.warning(
          tier.place(),
          "this price break "
              + whose
              + " never applies, because "
              + Texts.amount(tier.price())
              + " is above its Unit cost. Check whether it is the price of a whole pack.");
    } else if (!most.any(max -> !(max < tier.from()))) {
      messages.warning(
          tier.place(),
          "this price break "
              + whose
              + " never applies, because "
              + Texts.amount(tier.from())
              + " is above its Max order.");
    }
  }

  private Span span(Line line, Field field) {
    Periods periods = known.periods();
    Cell cell = line.cell(field);
    boolean date = cell.kind() == Cell.Kind.DATE || DateText.parse(cell.text()).isDate();
    if (!Values.isBlank(cell)
        && (periods.count() == 0 || (date && periods.boundaries().isEmpty()))) {
      line.values()
          .messages()
          .warning(
              line.columns().source(field).place(),
              field.label()
                  + " has no effect, because the plan has no dated periods. Delete the breaks that"
                  + " no longer hold.");
      return Span.ALWAYS;
    }
    When when = line.when(field, known.finder());
    int period = when.period();
    return switch (when.position()) {
      case EVERY, UNREADABLE -> Span.ALWAYS;
      case BEFORE -> field == Field.VALID_FROM ? Span.ALWAYS : Span.NEVER;
      case AFTER -> field == Field.VALID_TO ? Span.ALWAYS : Span.NEVER;
      case INSIDE -> {
        // An order is placed as its period starts, which is too early for a break that starts
        // later.
        LocalDate day = field == Field.VALID_FROM && date ? line.values().date(cell) : null;
        int first =
            day != null && day.isAfter(periods.boundaries().get(period)) ? period + 1 : period;
        yield field == Field.VALID_TO
            ? new Span(0, period)
            : field == Field.PERIOD
                ? new Span(period, period)
                : first < periods.count()
                    ? new Span(first, Inputs.PriceBreak.OPEN_ENDED)
                    : Span.NEVER;
      }
    };
  }
}
