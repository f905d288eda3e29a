package lotwise.input.sheets;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import lotwise.cells.Cell;
import lotwise.cells.Place;
import lotwise.cells.Row;
import lotwise.cells.SizeLimits;
import lotwise.cells.Texts;
import lotwise.input.Catalogue;
import lotwise.input.Field;
import lotwise.input.InputSheet;
import lotwise.input.Layers;
import lotwise.input.Messages;
import lotwise.input.ModelKind;
import lotwise.input.Resource;
import lotwise.input.sheets.grid.Grid;
import lotwise.input.sheets.grid.Records;
import lotwise.input.sheets.items.ItemFields;
import lotwise.input.sheets.items.ItemIndex;
import lotwise.input.sheets.items.ItemTable;
import lotwise.input.sheets.items.StockUnits;
import lotwise.input.sheets.locations.Locations;
import lotwise.input.sheets.meaning.survey.Survey;
import lotwise.input.sheets.meaning.tables.InputTable;
import lotwise.input.sheets.terms.SettingsReader;
import lotwise.input.sheets.values.Findings;
import lotwise.input.sheets.values.Source;
import lotwise.input.sheets.values.Values;

/**
 * Reads the items, their fields and their demand together, since an item may stand on any table.
 */
final class CatalogueReader {
  private final ModelKind model;
  private final List<Resource> resources;
  private final ItemIndex items = new ItemIndex();
  private final BitSet onItems = new BitSet();
  private final StockUnits units;
  private final List<InputTable> lists = new ArrayList<>();

  /** The same, before any row is repeated for several locations. */
  private final List<InputTable> typedLists;

  private final Timeline timeline;

  CatalogueReader(
      Survey survey,
      List<Resource> resources,
      SettingsReader settings,
      Locations locations,
      Values values) {
    this.model = survey.model();
    this.resources = resources;
    this.units = new StockUnits(items, values.messages());
    List<InputTable> tables =
        survey.tables().stream()
            .filter(table -> table.holdsItemFields() || table.isDemand())
            .map(
                table ->
                    withRealRows(
                        table, table.role().isUsedBy(model) ? values.findings() : new Findings()))
            .toList();
    tables = Titles.skip(tables, values.messages());
    typedLists = tables.stream().filter(table -> !table.isDemand()).toList();
    tables = locations.settle(tables);
    tables.stream().filter(table -> !table.isDemand()).forEach(lists::add);
    this.timeline =
        new Timeline(
            survey, tables.stream().filter(InputTable::isDemand).toList(), settings, values);
  }

  private InputTable withRealRows(InputTable table, Findings findings) {
    if (table.layout() == InputTable.Layout.DOWN) {
      return table;
    }
    Grid grid = table.grid();
    Source key = table.columns().source(Field.ITEM);
    int[] quantities = table.quantityColumns();
    int[] fields = ItemTable.of(table, resources, new Messages()).valueColumns();
    int[] filled =
        table.layout() == InputTable.Layout.LONG
            ? quantities
            : IntStream.concat(Arrays.stream(quantities), Arrays.stream(fields))
                .distinct()
                .toArray();
    // An empty Item beside costs may be meant for all items.
    List<Row> rows =
        table.role() == InputSheet.COSTS
            ? Records.of(grid, key, filled, findings.messages())
            : Records.ofLines(grid, key, filled, quantities, findings);
    return table.with(table.columns().on(grid.withRows(rows)));
  }

  Timeline timeline() {
    return timeline;
  }

  ItemIndex items() {
    return items;
  }

  StockUnits units() {
    return units;
  }

  /** The tables, with only the rows that count. */
  List<InputTable> tables() {
    return Stream.concat(typedLists.stream(), timeline.tables().stream()).toList();
  }

  /** The items keep the order of Items, then of the demand, then of Costs. */
  Catalogue read(Values values) {
    for (InputTable table : lists) {
      if (table.role() == InputSheet.ITEMS
          && (table.verdict().basis().isDeclared() || !timeline.runsDown())) {
        name(table);
      }
    }

    // Across the top, only the items already named can be told from the planner's own columns.
    lists.stream().filter(table -> timeline.runsDown()).forEach(this::name);
    timeline.readHistory(items, units);
    ItemFields fields = new ItemFields(items, units, timeline.finder(), values, model);
    lists.stream()
        .filter(table -> table.role() == InputSheet.ITEMS)
        .forEach(table -> fields.read(ItemTable.of(table, resources, values.messages())));
    timeline.readDemand(items, units);
    timeline.forEachBeside(
        (table, periodOfRow) -> {
          ItemTable beside = ItemTable.of(table, resources, values.messages());
          if (table.layout() == InputTable.Layout.LONG) {
            fields.readBesideLongDemand(beside, periodOfRow);
          } else {
            fields.read(beside);
          }
        });
    lists.stream()
        .filter(table -> table.role() == InputSheet.COSTS)
        .forEach(table -> fields.read(ItemTable.of(table, resources, values.messages())));
    Catalogue catalogue = fields.catalogue(timeline.demand(items.codes().size()));
    SizeLimits.checkPlan(catalogue.size(), timeline.periods().count());
    reportStrays(catalogue, values.messages());
    return catalogue;
  }

  /** Adds a table's items, and the units that it counts them in. */
  private void name(InputTable table) {
    int code = table.columns().source(Field.ITEM).column();
    int unit = table.columns().source(Field.UNIT).column();
    for (Row row : table.grid().rows()) {
      Cell own = table.grid().cell(row, unit);
      int item = items.add(table.grid().cell(row, code));
      units.suggest(item, Values.isBlank(own) ? "" : own.display(), own.place());
      if (item != Layers.ALL && table.role() == InputSheet.ITEMS) {
        onItems.set(item);
      }
    }
  }

  /** An item that one table lacks is often a slip in its code. */
  private void reportStrays(Catalogue catalogue, Messages messages) {
    Optional<InputTable> master =
        lists.stream()
            .filter(table -> table.role() == InputSheet.ITEMS && table.verdict().part().isEmpty())
            .filter(
                table ->
                    Arrays.stream(ItemTable.of(table, resources, new Messages()).valueColumns())
                        .anyMatch(table.grid()::hasData))
            .findFirst();
    boolean rates = Field.DEMAND_RATE.isUsedBy(model);
    for (int item = 0; item < catalogue.size(); item++) {
      boolean rated = rates && catalogue.field(Field.DEMAND_RATE).rank(item, 0) > 0;
      boolean noDemand =
          catalogue.demand().get(item).length == 0 && !rated && !timeline.hasSales(item);
      if (!noDemand && (onItems.isEmpty() || onItems.get(item))) {
        continue;
      }
      String code = Texts.quote(catalogue.codes().get(item));
      Place place = catalogue.places().get(item);
      Optional<String> twin = items.twinOf(catalogue.codes().get(item));
      if (twin.isPresent()) {
        messages.error(
            place,
            "the item "
                + code
                + " differs from "
                + Texts.quote(twin.get())
                + " only in case, spaces or leading zeros. If they are one item, spell both alike."
                + " If not, list both on Items and on Periods.");
      } else if (noDemand) {
        String where =
            model == ModelKind.REPLENISHMENT
                ? "in the sales history"
                : rates ? "on Periods and no Demand rate" : "on Periods";
        messages.note(place, code + " has no row " + where + ", so it has no demand.");
      } else if (master.isPresent()) {
        messages.warning(
            place,
            code
                + " is not on "
                + master.get().place()
                + ", so the fields there are empty for it. Check its code, or add it.");
      }
    }
  }
}
