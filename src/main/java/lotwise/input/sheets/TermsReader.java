package lotwise.input.sheets;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import lotwise.cells.Cell;
import lotwise.cells.Place;
import lotwise.cells.Row;
import lotwise.cells.Texts;
import lotwise.input.Catalogue;
import lotwise.input.Field;
import lotwise.input.InputSheet;
import lotwise.input.Inputs;
import lotwise.input.Layers;
import lotwise.input.Messages;
import lotwise.input.Periods;
import lotwise.input.Resource;
import lotwise.input.Settings;

/** Reads the small optional sheets: Suppliers, Open orders, Price breaks and Machines. */
final class TermsReader {
  private final ItemIndex items;
  private final PeriodFinder finder;
  private final Periods periods;
  private final List<String> suppliers = new ArrayList<>();
  private final Map<Field, Layers> supplierFields = new EnumMap<>(Field.class);
  private final List<Inputs.OpenOrder> openOrders = new ArrayList<>();
  private final List<Inputs.PriceBreak> priceBreaks = new ArrayList<>();
  private final List<Inputs.Machine> machines = new ArrayList<>();

  TermsReader(ItemIndex items, PeriodFinder finder, Periods periods) {
    this.items = items;
    this.finder = finder;
    this.periods = periods;
  }

  void read(InputSheet role, Columns columns, Values values) {
    List<Row> rows = Records.of(columns, role.columns(), values.messages());
    Map<String, Integer> seen = new HashMap<>();
    Layers prices = new Layers();
    for (Row row : rows) {
      Line line = new Line(columns, row, values);
      switch (role) {
        case SUPPLIERS -> readSupplier(line, seen);
        case OPEN_ORDERS -> readOpenOrder(line);
        case PRICE_BREAKS -> readPriceBreak(line, seen, prices);
        case MACHINES -> readMachine(line, seen);
        default -> throw new IllegalArgumentException(role + " is not a sheet of terms");
      }
    }
  }

  /** One row of a table. */
  private record Line(Columns columns, Row row, Values values) {
    Cell cell(Field field) {
      return columns.grid().cell(row, columns.source(field).column());
    }

    /** A number that the row cannot do without. */
    double required(Field field, String whose) {
      if (Values.isBlank(cell(field))) {
        values
            .messages()
            .error(
                columns.has(field) ? cell(field).place() : row.filled().get(0).place(),
                field.label()
                    + " "
                    + whose
                    + " is missing. Enter it in a column headed "
                    + field.label()
                    + ", or delete the row.");
      }
      return values.number(cell(field), columns.source(field), () -> whose);
    }
  }

  private void readSupplier(Line line, Map<String, Integer> seen) {
    String name = line.cell(Field.SUPPLIER).display();
    int supplier =
        name.equals("*")
            ? Layers.ALL
            : seen.computeIfAbsent(name.toLowerCase(Locale.ROOT), key -> suppliers.size());
    if (supplier == suppliers.size()) {
      suppliers.add(name);
    }
    int period = finder.findInside(line.cell(Field.PERIOD), line.values());
    for (Field field :
        List.of(Field.JOINT_ORDER_COST, Field.MIN_ORDER_VALUE, Field.LEAD_TIME, Field.CLOSED)) {
      if (period != PeriodFinder.WRONG) {
        line.values()
            .put(
                supplierFields.computeIfAbsent(field, key -> new Layers()),
                supplier,
                period,
                line.cell(field),
                line.columns().source(field),
                () -> supplier == Layers.ALL ? "for all suppliers" : "for " + Texts.quote(name));
      }
    }
  }

  private void readOpenOrder(Line line) {
    Messages messages = line.values().messages();
    OptionalInt item = items.find(line.cell(Field.ITEM), messages);
    String whose = "for " + line.cell(Field.ITEM).quoted();
    double quantity = line.required(Field.QUANTITY, whose);
    Cell when = line.cell(Field.PERIOD);
    int period = finder.find(when, line.values());
    if (item.isEmpty()
        || Double.isNaN(quantity)
        || period == PeriodFinder.WRONG
        || periods.count() == 0) {
      return;
    }
    Place place = line.cell(Field.QUANTITY).place();
    String order = "the open order of " + Texts.amount(quantity) + " " + whose;
    if (period == Layers.ALL && !line.columns().has(Field.PERIOD)) {
      messages.error(
          line.columns().source(Field.QUANTITY).place(),
          "this sheet has no column headed Period. Add it, to say when each order arrives.");
    } else if (period == Layers.ALL) {
      messages.warning(
          when.place(),
          order + " has no Period, so it arrives in every period. Enter one if it arrives once.");
      IntStream.range(0, periods.count())
          .forEach(
              each -> openOrders.add(new Inputs.OpenOrder(item.getAsInt(), each, quantity, place)));
    } else if (period == PeriodFinder.AFTER) {
      messages.warning(
          when.place(),
          order
              + " arrives after the last period ("
              + when.quoted()
              + "), so the plan does not count it.");
    } else {
      if (period == PeriodFinder.BEFORE) {
        messages.warning(
            when.place(),
            order
                + " is overdue ("
                + when.quoted()
                + "). It is counted as arriving in "
                + periods.name(0)
                + ".");
      }
      openOrders.add(new Inputs.OpenOrder(item.getAsInt(), Math.max(0, period), quantity, place));
    }
  }

  private void readPriceBreak(Line line, Map<String, Integer> seen, Layers prices) {
    OptionalInt item = items.find(line.cell(Field.ITEM), line.values().messages());
    String whose = "for " + line.cell(Field.ITEM).quoted();
    double from = line.required(Field.FROM_QUANTITY, whose);
    double price = line.required(Field.UNIT_COST, whose);
    if (item.isEmpty() || Double.isNaN(from) || Double.isNaN(price)) {
      return;
    }
    int tier = seen.computeIfAbsent(item.getAsInt() + " " + from, key -> seen.size());
    if (prices.exactly(tier, Layers.ALL) == null) {
      priceBreaks.add(
          new Inputs.PriceBreak(
              item.getAsInt(),
              from,
              price,
              0,
              Inputs.PriceBreak.OPEN_ENDED,
              "",
              line.cell(Field.UNIT_COST).place()));
    }
    line.values()
        .put(
            prices,
            tier,
            Layers.ALL,
            line.cell(Field.UNIT_COST),
            line.columns().source(Field.UNIT_COST),
            () -> whose + " from " + Texts.amount(from));
  }

  private void readMachine(Line line, Map<String, Integer> seen) {
    Cell name = line.cell(Field.MACHINE);
    double cost =
        line.values()
            .number(
                line.cell(Field.COST_PER_RUN),
                line.columns().source(Field.COST_PER_RUN),
                () -> "for " + name.quoted());
    if (seen.putIfAbsent(name.display(), machines.size()) != null) {
      line.values()
          .messages()
          .error(
              name.place(),
              "the machine "
                  + name.quoted()
                  + " is listed twice. Give each machine a name of its own.");
    }
    machines.add(new Inputs.Machine(name.display(), Double.isNaN(cost) ? 0 : cost));
  }

  Inputs complete(Settings settings, Catalogue catalogue, List<Resource> resources) {
    return new Inputs(
        settings,
        periods,
        catalogue,
        resources,
        suppliers,
        supplierFields,
        openOrders,
        priceBreaks,
        machines,
        lotwise.input.History.NONE,
        lotwise.input.Reading.NONE);
  }
}
