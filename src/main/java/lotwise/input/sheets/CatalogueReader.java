package lotwise.input.sheets;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import lotwise.cells.Cell;
import lotwise.cells.Place;
import lotwise.cells.Row;
import lotwise.cells.Sheet;
import lotwise.cells.Texts;
import lotwise.input.Catalogue;
import lotwise.input.Field;
import lotwise.input.InputSheet;
import lotwise.input.Messages;
import lotwise.input.ModelKind;
import lotwise.input.Periods;
import lotwise.input.Resource;
import org.jspecify.annotations.Nullable;

/** Reads Items, Periods and Costs together, since a field or an item may stand on any of them. */
final class CatalogueReader {
  private final Map<InputSheet, ItemTable> tables = new EnumMap<>(InputSheet.class);
  private final Map<InputSheet, List<Row>> rows = new EnumMap<>(InputSheet.class);
  private final ItemIndex items = new ItemIndex();
  private final ModelKind model;
  private final Messages messages;
  private final @Nullable DemandTable demand;

  CatalogueReader(SheetRoles roles, List<Resource> resources, ModelKind model, Values values) {
    this.model = model;
    this.messages = values.messages();
    Map<InputSheet, Columns> found = new EnumMap<>(InputSheet.class);
    for (InputSheet role : List.of(InputSheet.ITEMS, InputSheet.PERIODS, InputSheet.COSTS)) {
      Sheet sheet = roles.sheets().get(role);
      Columns columns = sheet == null ? null : Columns.find(sheet, role, roles.names(), messages);
      if (columns != null) {
        found.put(role, columns);
      }
    }
    Columns onPeriods = found.get(InputSheet.PERIODS);
    DemandTable.Layout layout =
        onPeriods == null ? DemandTable.Layout.ACROSS : DemandTable.layoutOf(onPeriods);
    if (onPeriods != null && layout == DemandTable.Layout.DOWN) {
      found.remove(InputSheet.PERIODS);
    } else if (onPeriods != null && layout == DemandTable.Layout.ACROSS) {
      onPeriods = onPeriods.withoutPeriodColumn();
      found.put(InputSheet.PERIODS, onPeriods);
    }
    settleSynonyms(found);
    found.forEach((role, columns) -> tables.put(role, ItemTable.of(columns, resources, messages)));
    ItemTable beside = tables.get(InputSheet.PERIODS);
    demand =
        onPeriods == null
            ? null
            : DemandTable.of(
                onPeriods, layout, beside == null ? new int[0] : beside.valueColumns(), values);
    tables.forEach(
        (role, table) ->
            rows.put(
                role,
                role == InputSheet.PERIODS && demand != null
                    ? demand.rows()
                    : Records.of(
                        table.columns().grid(),
                        table.columns().source(Field.ITEM),
                        table.valueColumns(),
                        messages)));
  }

  /** Our own name wins over the trade's other words, on whichever sheet it stands. */
  private void settleSynonyms(Map<InputSheet, Columns> found) {
    if (model != ModelKind.MAKE_OR_BUY
        && found.values().stream().noneMatch(columns -> columns.hasOurs(Field.ORDER_COST))) {
      found.values().forEach(columns -> columns.rename(Field.SETUP_COST, Field.ORDER_COST));
    }
    for (Field field : Field.ofItems()) {
      boolean ours = found.values().stream().anyMatch(columns -> columns.hasOurs(field));
      if (ours) {
        found.values().forEach(columns -> columns.releaseSynonyms(field));
      }
    }
    // A Date beside a list of items says when it was exported, unless the items repeat by it.
    found.forEach(
        (role, columns) -> {
          int key = columns.source(Field.ITEM).column();
          if (role != InputSheet.PERIODS
              && columns.has(Field.PERIOD)
              && columns.grid().rows().stream()
                      .map(row -> columns.grid().cell(row, key).display())
                      .distinct()
                      .count()
                  == columns.grid().rows().size()) {
            columns.releaseSynonyms(Field.PERIOD);
          }
        });
  }

  Periods periods(double setDays) {
    return demand == null ? new Periods(List.of(), List.of(), setDays) : demand.periods();
  }

  ItemIndex items() {
    return items;
  }

  List<Columns> columns() {
    return tables.values().stream().map(ItemTable::columns).toList();
  }

  Catalogue read(PeriodFinder finder, Values values) {
    Set<String> titles = titles();
    ItemFields fields = new ItemFields(items, finder, values, model);
    Function<InputSheet, List<Row>> records =
        role ->
            rows.getOrDefault(role, List.of()).stream()
                .filter(
                    row ->
                        titles.isEmpty()
                            || !titles.contains(
                                Objects.requireNonNull(tables.get(role)).code(row).display()))
                .toList();
    Optional.ofNullable(tables.get(InputSheet.ITEMS))
        .ifPresent(table -> fields.read(table, records.apply(InputSheet.ITEMS)));
    int onItems = items.codes().size();
    boolean downwards = demand != null && demand.layout() == DemandTable.Layout.DOWN;
    ItemTable costs = tables.get(InputSheet.COSTS);
    if (costs != null && downwards) {
      // Across the top, only the items already named can be told from the planner's own columns.
      fields.read(costs, records.apply(InputSheet.COSTS));
    }
    if (demand != null) {
      new DemandReader(demand, items, values, model).read(code -> titles.contains(code.display()));
      ItemTable beside = tables.get(InputSheet.PERIODS);
      if (beside != null && demand.layout() == DemandTable.Layout.LONG) {
        fields.readBesideLongDemand(beside, demand);
      } else if (beside != null) {
        fields.read(beside, records.apply(InputSheet.PERIODS));
      }
    }
    if (costs != null && !downwards) {
      fields.read(costs, records.apply(InputSheet.COSTS));
    }
    Catalogue catalogue = fields.catalogue();
    reportStrays(catalogue, onItems);
    return catalogue;
  }

  /** Headings such as "Fasteners": words alone in a row, which no other sheet names. */
  private Set<String> titles() {
    Map<String, Cell> alone = new LinkedHashMap<>();
    tables.forEach(
        (role, table) ->
            rows.getOrDefault(role, List.of()).stream()
                .filter(
                    row -> row.filledCount() == 1 && table.columns().grid().headers().size() > 1)
                .map(table::code)
                .filter(
                    cell ->
                        cell.kind() == Cell.Kind.TEXT
                            && cell.text().length() > 3
                            && !cell.text().matches("\\S*\\d\\S*"))
                .forEach(cell -> alone.put(cell.text(), cell)));
    if (alone.isEmpty()) {
      return Set.of();
    }
    tables.forEach(
        (role, table) ->
            rows.getOrDefault(role, List.of()).stream()
                .filter(
                    row -> row.filledCount() > 1 || table.columns().grid().headers().size() == 1)
                .forEach(row -> alone.remove(table.code(row).display())));
    if (demand != null && demand.layout() == DemandTable.Layout.DOWN) {
      demand.columns().grid().headers().forEach(header -> alone.remove(header.text()));
    }
    alone
        .values()
        .forEach(
            cell ->
                messages.note(
                    cell.place(),
                    cell.quoted()
                        + " has no demand and no values on any sheet, so it is skipped as a"
                        + " title."));
    return alone.keySet();
  }

  /** An item that one sheet lacks is often a slip in its code. */
  private void reportStrays(Catalogue catalogue, int onItems) {
    ItemTable master = tables.get(InputSheet.ITEMS);
    boolean masterMatters =
        onItems > 0
            && master != null
            && Arrays.stream(master.valueColumns()).anyMatch(master.columns().grid()::hasData);
    for (int item = 0; item < catalogue.size(); item++) {
      boolean rated =
          Field.DEMAND_RATE.isUsedBy(model) && catalogue.field(Field.DEMAND_RATE).rank(item, 0) > 0;
      boolean noDemand = catalogue.demand().get(item).length == 0 && !rated;
      if (!noDemand && (item < onItems || onItems == 0)) {
        continue;
      }
      String code = catalogue.codes().get(item);
      Place place = catalogue.places().get(item);
      Optional<String> twin = items.twinOf(code);
      if (twin.isPresent()) {
        messages.error(
            place,
            "the item "
                + Texts.quote(code)
                + " differs from "
                + Texts.quote(twin.get())
                + " only in case, spaces or leading zeros. If they are one item, spell both alike."
                + " If not, list both on Items and on Periods.");
      } else if (noDemand) {
        messages.note(
            place,
            Texts.quote(code)
                + " has no row on Periods"
                + (Field.DEMAND_RATE.isUsedBy(model) ? " and no Demand rate" : "")
                + ", so it has no demand.");
      } else if (masterMatters) {
        messages.warning(
            place,
            Texts.quote(code)
                + " is not on Items, so the fields there are empty for it. Check its code, or add"
                + " it.");
      }
    }
  }
}
