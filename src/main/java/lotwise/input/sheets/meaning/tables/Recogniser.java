package lotwise.input.sheets.meaning.tables;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import lotwise.cells.Texts;
import lotwise.input.Field;
import lotwise.input.InputSheet;
import lotwise.input.Kind;
import lotwise.input.sheets.grid.Grid;
import lotwise.input.sheets.meaning.columns.Basis;
import lotwise.input.sheets.meaning.columns.Columns;
import lotwise.input.sheets.meaning.columns.FirstFormat;
import lotwise.input.sheets.meaning.columns.Match;
import lotwise.input.sheets.meaning.columns.Profile;
import lotwise.input.sheets.meaning.columns.Purpose;
import lotwise.input.sheets.time.Shapes;
import lotwise.input.sheets.values.Findings;
import lotwise.input.text.Sense;
import lotwise.input.text.Term;
import org.jspecify.annotations.Nullable;

/** Decides what one sheet's table is. */
public final class Recogniser {
  private final Profile profile;
  private final @Nullable Match key;
  private final Set<String> knownItems;
  private final Sense name;

  /** The known items are those that the other tables name. */
  public Recogniser(Profile profile, @Nullable Match key, Set<String> knownItems) {
    this.profile = key == null ? profile : profile.with(Codes.plain(profile, key.header()));
    this.key = key;
    this.knownItems = knownItems;
    this.name = profile.name();
  }

  /** The sheet as what its name says. Empty if it lacks the columns for that. */
  public List<InputTable> as(InputSheet role, Basis basis) {
    InputTable.Verdict verdict = InputTable.Verdict.of(basis, basis.why());
    boolean complete = profile.context().complete();
    if (role == InputSheet.PERIODS || role == InputSheet.SALES_HISTORY) {
      return demand(role, verdict);
    }
    if (role == InputSheet.OPEN_ORDERS) {
      return orders(verdict);
    }
    if (role == InputSheet.ITEMS
        && !complete
        && key != null
        && PeriodHeads.runAcross(profile)
        && !name.has(Term.PRICE)) {
      return demand(
          InputSheet.PERIODS,
          InputTable.Verdict.of(Basis.CONTENTS, "it has items and a series of periods"));
    }
    return list(role, Purpose.of(role), verdict).stream().toList();
  }

  /** The sheet as what its words and contents say. Empty if it is none of our business. */
  public List<InputTable> byContents() {
    boolean bought = isOfPurchases();
    if (PeriodHeads.runAcross(profile)
        && !(key != null
            && profile.hasColumn(Term.QUANTITY)
            && profile.headers().anyMatch(header -> profile.contents(header).isDates())
            && PeriodHeads.of(profile).stream().filter(head -> Shapes.isTime(head.shape())).count()
                < 3)) {
      return across(bought);
    }
    Columns lines =
        Calendars.dated(
            LongTables.columns(profile, key, InputSheet.PERIODS, Purpose.FUTURE, new Findings()));
    boolean dated =
        lines.has(Field.PERIOD)
            || LongTables.columns(profile, key, InputSheet.PERIODS, Purpose.PAST, new Findings())
                .has(Field.PERIOD);
    if (key != null && isOfBreaks()) {
      return list(
              InputSheet.PRICE_BREAKS,
              Purpose.BREAKS,
              by("it has quantities from which a price holds"))
          .stream()
          .toList();
    }
    if (key != null && bought && (dated || name.has(Term.OPEN, Term.ON_ORDER, Term.ORDER))) {
      List<InputTable> orders = orders(by("it lists what was ordered from suppliers"));
      if (orders.stream().anyMatch(table -> table.columns().has(Field.QUANTITY))) {
        return orders;
      }
    }
    if (dated && isOfDemand(lines)) {
      return demand(InputSheet.PERIODS, by("it has dates and quantities"));
    }
    if (key == null) {
      return list(InputSheet.SUPPLIERS, Purpose.SUPPLIERS, by("it gives suppliers their terms"))
          .filter(
              table ->
                  table.columns().matches().stream()
                      .anyMatch(
                          match ->
                              match.field().kind().isTimed() || match.field().kind().isMoney()))
          .stream()
          .toList();
    }
    boolean stock =
        name.has(Term.STOCK, Term.ON_HAND, Term.CLOSING)
            || (!name.has(
                    Term.ORDER,
                    Term.SALES,
                    Term.DEMAND,
                    Term.FORECAST,
                    Term.OTHER,
                    Term.INVOICE,
                    Term.LINE)
                && !profile.hasColumn(Term.ORDER, Term.CODE)
                && (profile.hasColumn(Term.LOCATION)
                    || profile.hasColumn(Term.LOT)
                    || name.has(Term.ITEM)));
    // Undated lines of documents repeat their items, and their prices are not the items' own.
    boolean documents =
        profile.hasColumn(Term.ORDER, Term.CODE)
            && profile.hasColumn(Term.QUANTITY)
            && !profile.contents(key.header()).isUnique();
    return documents
        ? List.of()
        : list(
                InputSheet.ITEMS,
                stock ? Purpose.STOCK : Purpose.ITEMS,
                by("it gives fields of items"))
            .filter(
                table ->
                    table.columns().matches().stream()
                        .anyMatch(
                            match ->
                                Field.ofItems().contains(match.field())
                                    || match.field() == Field.ON_ORDER))
            .stream()
            .toList();
  }

  private static InputTable.Verdict by(String why) {
    return InputTable.Verdict.of(Basis.CONTENTS, why);
  }

  private List<InputTable> across(boolean bought) {
    InputTable.Verdict verdict = by("it has a series of periods");
    if (bought) {
      return name.has(Term.OPEN, Term.ON_ORDER, Term.DUE) ? orders(verdict) : List.of();
    }
    List<InputTable> tables = demand(InputSheet.PERIODS, verdict);
    boolean said =
        name.has(Term.DEMAND, Term.FORECAST, Term.SALES, Term.SOLD)
            || tables.stream().anyMatch(table -> !table.verdict().part().isEmpty());
    boolean money =
        name.has(Term.PRICE, Term.COST, Term.AMOUNT) && !name.has(Term.QUANTITY, Term.UNIT);
    boolean stock =
        name.has(Term.STOCK, Term.ON_HAND, Term.PROJECTED, Term.STOCKOUT)
            && !said
            && tables.stream().noneMatch(table -> table.columns().has(Field.ON_HAND));
    if (tables.stream().noneMatch(InputTable::isDemand)
        || money
        || stock
        || (key == null && !said)) {
      // Its other columns may still be the items' fields.
      return key == null
          ? List.of()
          : list(InputSheet.ITEMS, Purpose.ITEMS, by("it gives fields of items"))
              .filter(
                  table ->
                      table.columns().matches().stream()
                          .anyMatch(
                              match ->
                                  Field.ofItems().contains(match.field())
                                      && match.field().kind() != Kind.TEXT))
              .stream()
              .toList();
    }
    return tables;
  }

  private boolean isOfPurchases() {
    boolean sold =
        profile.hasColumn(Term.CUSTOMER, Term.CODE, Term.NAME)
            || profile.hasColumn(Term.SOLD)
            || profile.hasColumn(Term.SALES)
            || profile.hasColumn(Term.DEMAND)
            || profile.hasColumn(Term.FORECAST, Term.QUANTITY);
    if (name.has(Term.SALES, Term.CUSTOMER, Term.DEMAND, Term.SOLD, Term.FORECAST, Term.PRICE)) {
      return false;
    }
    if (name.has(Term.ON_ORDER)
        || (name.has(Term.SUPPLIER, Term.PURCHASE) && name.has(Term.ORDER, Term.OPEN, Term.DUE))) {
      return true;
    }
    boolean ordered =
        name.has(Term.ORDER, Term.RECEIVED, Term.DUE)
            || profile.hasColumn(Term.ORDER, Term.CODE, Term.DATE)
            || profile.hasColumn(Term.DUE);
    boolean stock = profile.hasColumn(Term.ON_HAND) || name.has(Term.STOCK);
    return !sold
        && !stock
        && ((name.has(Term.PURCHASE) && !profile.hasColumn(Term.CUSTOMER))
            || (!profile.hasColumn(Term.CUSTOMER)
                && profile.hasColumn(Term.PURCHASE, Term.CODE, Term.ORDER, Term.DOCUMENT))
            || (ordered
                && (profile.hasColumn(Term.SUPPLIER)
                    || profile.hasColumn(Term.RECEIVED, Term.QUANTITY))
                && !profile.hasColumn(Term.INVOICE)
                && !profile.hasColumn(Term.LINE, Term.ITEM)
                && !profile.hasColumn(Term.CUSTOMER))
            || (name.has(Term.RECEIVED) && profile.hasColumn(Term.DUE)));
  }

  private boolean isOfBreaks() {
    boolean tiers =
        name.has(Term.BREAK)
            || profile.hasColumn(Term.BREAK)
            || profile.hasColumn(Term.FROM, Term.QUANTITY);
    return tiers
        && (profile.hasColumn(Term.PRICE) || profile.hasColumn(Term.COST))
        && !name.has(Term.SALES, Term.CUSTOMER);
  }

  /** A list of items may have a date and a quantity too, but no item twice, or only as stock. */
  private boolean isOfDemand(Columns lines) {
    Sense quantity =
        lines.match(Field.DEMAND).map(match -> profile.sense(match.header())).orElse(Sense.NONE);
    boolean worded = quantity.has(Term.DEMAND, Term.FORECAST, Term.SOLD, Term.SALES);
    boolean named =
        name.has(
            Term.DEMAND,
            Term.FORECAST,
            Term.SOLD,
            Term.SALES,
            Term.ORDER,
            Term.INVOICE,
            Term.HISTORY);
    boolean ledger = profile.headers().anyMatch(header -> Measures.areMeasures(profile, header));
    boolean stock = lines.has(Field.ON_HAND) || name.has(Term.STOCK, Term.ON_HAND);
    if (name.has(Term.RETURN, Term.STOCKOUT, Term.PRICE, Term.COST) && !worded) {
      return false;
    }
    if (key == null) {
      return worded
          || named
          || profile.headers().anyMatch(header -> knownItems.contains(header.text()))
          || (knownItems.isEmpty() && !stock && !LongTables.unexplainedNumbers(lines).isEmpty())
          || (lines.has(Field.DEMAND) && knownItems.isEmpty() && !stock);
    }
    boolean listsItems =
        profile.contents(key.header()).isUnique()
            && profile.grid().rows().size() > 1
            && (stock || name.has(Term.ITEM))
            && !named;
    boolean quantified =
        lines.has(Field.DEMAND)
            || !LongTables.unexplainedNumbers(lines).isEmpty()
            || (named && profile.hasColumn(Term.AMOUNT) && profile.hasColumn(Term.ITEM));
    return !listsItems
        && quantified
        && (worded || ledger || !stock || (named && !name.has(Term.STOCK)));
  }

  private List<InputTable> demand(InputSheet role, InputTable.Verdict verdict) {
    boolean complete = profile.context().complete();
    Columns columns = LongTables.columns(profile, key, role, Purpose.FUTURE, new Findings());
    boolean series = PeriodHeads.runAcross(profile);
    boolean period =
        columns
                .match(Field.PERIOD)
                .filter(match -> !series || match.basis().isDeclared())
                .isPresent()
            || (!series
                && (columns.has(Field.YEAR)
                    || LongTables.columns(profile, key, role, Purpose.PAST, new Findings())
                        .has(Field.PERIOD)));
    boolean headed =
        columns.match(Field.DEMAND).filter(match -> match.basis().isDeclared()).isPresent();
    Match item = key;
    if (item == null || (period && isSeriesOfItems(columns, item))) {
      return period && !(series && !complete)
          ? unnamed(columns, role, verdict)
          : series ? WideTables.of(profile, null, role, verdict, onlyItem()) : List.of();
    }
    boolean once =
        profile.contents(item.header()).isUnique()
            && columns.others().size() > 1
            && !columns.has(Field.DEMAND)
            && complete;
    if (period && ((headed && (complete || !series)) || (!series && !once))) {
      return LongTables.of(profile, item, role, verdict);
    }
    return series || verdict.basis().isDeclared()
        ? WideTables.of(profile, item, role, verdict, onlyItem())
        : List.of();
  }

  /** Beside a column for each item, a column of remarks is no column of items. */
  private boolean isSeriesOfItems(Columns columns, Match item) {
    return item.basis() == Basis.CONTENTS
        && columns.others().stream().anyMatch(header -> knownItems.contains(header.text()));
  }

  /** Dates and no column of items: a column for each item, or the figures of a single one. */
  private List<InputTable> unnamed(Columns found, InputSheet role, InputTable.Verdict verdict) {
    Columns columns = Calendars.dated(found);
    boolean known = profile.headers().anyMatch(header -> knownItems.contains(header.text()));
    boolean single =
        !known
            && !profile.context().complete()
            && columns
                .match(Field.DEMAND)
                .filter(match -> profile.sense(match.header()).isKnown())
                .isPresent();
    if (!single) {
      return columns.has(Field.PERIOD)
          ? List.of(LongTables.down(found, role, verdict, knownItems))
          : List.of();
    }
    Optional<Match> group = columns.match(Field.GROUP);
    Grid grid = group.isPresent() ? profile.grid() : Codes.naming(profile.grid(), onlyItem());
    Match item =
        group
            .map(match -> Match.byContents(match.header(), Field.ITEM))
            .orElseGet(() -> Codes.added(grid));
    List<InputTable> tables = LongTables.of(profile.with(grid), item, role, verdict);
    tables.forEach(
        table ->
            table
                .findings()
                .messages()
                .warning(
                    table.place(),
                    "no column names the items, so "
                        + (group.isPresent()
                            ? Texts.quote(item.header().text()) + " is taken for them"
                            : "all rows count for one item, " + Texts.quote(onlyItem()))
                        + ". If another column does, map it to Item on a Names sheet."));
    return tables;
  }

  private String onlyItem() {
    return knownItems.size() == 1 ? knownItems.iterator().next() : profile.grid().sheet().title();
  }

  private List<InputTable> orders(InputTable.Verdict verdict) {
    if (key == null) {
      return List.of();
    }
    Findings findings = new Findings();
    Columns columns =
        Columns.of(
            profile, Purpose.fields(InputSheet.OPEN_ORDERS, true), Purpose.ORDERS, key, findings);
    if (PeriodHeads.runAcross(profile)
        && !columns
            .match(Field.QUANTITY)
            .filter(match -> profile.sense(match.header()).isKnown())
            .isPresent()) {
      return WideTables.of(profile, key, InputSheet.OPEN_ORDERS, verdict, onlyItem());
    }
    columns = Lines.filledIn(Calendars.dated(Lines.withDates(columns)));
    boolean remaining =
        columns
            .match(Field.QUANTITY)
            .filter(
                match ->
                    match.basis() == Basis.NAMES
                        || profile
                            .sense(match.header())
                            .has(Term.OPEN, Term.CLOSING, Term.ON_ORDER))
            .isPresent();
    if (remaining) {
      columns =
          columns.without(
              match -> match.field() == Field.RECEIVED && match.basis() != Basis.NAMES,
              "the quantity is what is still open");
    }
    // Without a word on what is still open, a list of purchases is mostly of the past.
    boolean open =
        remaining
            || verdict.basis().isDeclared()
            || name.has(Term.OPEN, Term.ON_ORDER)
            || columns.has(Field.RECEIVED)
            || LineStates.of(profile, true).tense() != Tense.UNSAID;
    return List.of(
        LineStates.sift(
            InputTable.list(
                InputSheet.OPEN_ORDERS,
                columns,
                verdict.in(open ? Tense.FUTURE : Tense.UNSAID),
                findings)));
  }

  private Optional<InputTable> list(InputSheet role, Purpose purpose, InputTable.Verdict verdict) {
    Findings findings = new Findings();
    Field first = role.columns().get(0);
    Columns columns =
        Columns.of(
            profile,
            Purpose.fields(role, true),
            purpose,
            first == Field.ITEM ? key : null,
            findings);
    Columns found = columns;
    if (purpose == Purpose.BREAKS) {
      columns =
          columns.without(
              match ->
                  match.field() == Field.PERIOD
                      && match.basis() != Basis.NAMES
                      && !found.says(
                          match.header(), Term.PERIOD, Term.WEEK, Term.MONTH, Term.QUARTER),
              "it does not say when the break holds");
    }
    boolean alone = role.columns().size() == 1;
    boolean fits =
        columns.has(first)
            && (FirstFormat.has(role)
                || alone
                || role.columns().stream().skip(1).anyMatch(columns::has));
    boolean dates =
        columns.has(Field.PERIOD) && purpose != Purpose.ITEMS && purpose != Purpose.STOCK;
    return fits
        ? Optional.of(
            InputTable.list(role, dates ? Calendars.dated(columns) : columns, verdict, findings))
        : Optional.empty();
  }
}
