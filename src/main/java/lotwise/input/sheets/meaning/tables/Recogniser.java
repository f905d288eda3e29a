package lotwise.input.sheets.meaning.tables;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import lotwise.input.Field;
import lotwise.input.InputSheet;
import lotwise.input.Kind;
import lotwise.input.sheets.meaning.columns.Basis;
import lotwise.input.sheets.meaning.columns.Columns;
import lotwise.input.sheets.meaning.columns.FirstFormat;
import lotwise.input.sheets.meaning.columns.Match;
import lotwise.input.sheets.meaning.columns.Profile;
import lotwise.input.sheets.meaning.columns.Purpose;
import lotwise.input.sheets.values.Findings;
import lotwise.input.text.Sense;
import lotwise.input.text.Term;
import org.jspecify.annotations.Nullable;

/** Decides what one table is. */
public final class Recogniser {

  private final Profile profile;
  private final @Nullable Match key;
  private final Set<String> knownItems;
  private final Signs signs;

  /** The known items are those that the other tables name. */
  Recogniser(Profile profile, @Nullable Match key, Set<String> knownItems) {
    this.profile = profile;
    this.key = key;
    this.knownItems = knownItems;
    this.signs = new Signs(profile);
  }

  /** The table as what its name says. Empty if it lacks the columns for that. */
  public List<InputTable> as(InputSheet role, Basis basis) {
    InputTable.Verdict verdict = InputTable.Verdict.of(basis, basis.why());
    boolean open = !profile.context().complete() && basis != Basis.NAMES && key != null;
    if (role == InputSheet.PERIODS || role == InputSheet.SALES_HISTORY) {
      return demand(role, verdict);
    }
    if (role == InputSheet.OPEN_ORDERS) {
      return orders(verdict);
    }
    // An export may be called Items and hold the demand, or Suppliers and list the items.
    boolean other =
        (role == InputSheet.ITEMS && PeriodHeads.runAcross(profile))
            || (role == InputSheet.SUPPLIERS && profile.hasColumn(Term.ITEM))
            || (role == InputSheet.STOCKOUTS
                && signs.namesDemand()
                && profile.hasColumn(Term.QUANTITY));
    List<InputTable> guessed = open && other ? byContents() : List.of();
    return guessed.isEmpty()
        ? list(
                role,
                ((open && signs.isOfStock()) || signs.namesStock()) && role == InputSheet.ITEMS
                    ? Purpose.STOCK
                    : Purpose.of(role),
                verdict)
            .stream()
            .toList()
        : guessed;
  }

  /** The table as another word for our name says, where its contents agree or say nothing. */
  public List<InputTable> bySynonym(InputSheet role) {
    List<InputTable> guessed = byContents();
    // The words of a demand still decide between past and future, and receipts may have come.
    boolean settled =
        role.columns().get(0) == Field.ITEM
            && role != InputSheet.PRICE_BREAKS
            && !signs.namesOpenOrders();
    if (guessed.stream().anyMatch(table -> settled || table.role() != role)) {
      return guessed;
    }
    List<InputTable> named =
        as(role, Basis.SYNONYM).stream()
            .filter(
                table ->
                    table.layout() == InputTable.Layout.ACROSS
                        ? !table.periods().isEmpty()
                        : table.columns().matches().size() > 1 || table.isDemand())
            .toList();
    return named.isEmpty() ? guessed : named;
  }

  /** The table as its words and contents say. Empty if it is none of our business. */
  public List<InputTable> byContents() {
    if (isWide()) {
      return wide();
    }
    Columns lines =
        Calendars.dated(
            LongTables.columns(profile, key, InputSheet.PERIODS, Purpose.FUTURE, new Findings()));
    boolean dated = lines.has(Field.PERIOD) || LongTables.isDated(profile, key);
    if (key != null && signs.isOfBreaks()) {
      return list(
              InputSheet.PRICE_BREAKS,
              Purpose.BREAKS,
              by("it has quantities from which a price holds"))
          .stream()
          .toList();
    }
    if (key != null
        && signs.isOfPurchases()
        && (dated || signs.namesOpenOrders() || signs.isOfDocuments())) {
      List<InputTable> orders = orders(by("it lists what was ordered from suppliers"));
      if (orders.stream().anyMatch(table -> table.columns().has(Field.QUANTITY))) {
        return orders;
      }
    }
    if (dated && isOfDemand(lines)) {
      return demand(InputSheet.PERIODS, by("it has dates and quantities"));
    }
    List<InputTable> implied = key == null ? List.of() : implied(key, lines, dated);
    if (!implied.isEmpty()) {
      return implied;
    }
    if (key == null || (profile.name().has(Term.SUPPLIER) && key.score() < ItemCandidates.NAMED)) {
      return list(InputSheet.SUPPLIERS, Purpose.SUPPLIERS, by("it gives suppliers their terms"))
          .filter(table -> profile.name().has(Term.SUPPLIER) || !profile.name().has(Term.CUSTOMER))
          .filter(table -> gives(table, field -> field.kind().isTimed() || field.kind().isMoney()))
          .stream()
          .toList();
    }
    // The prices on undated lines of documents are not the items' own.
    return signs.isOfDocuments()
            && profile.hasColumn(Term.QUANTITY)
            && !profile.contents(key.header()).isUnique()
        ? List.of()
        : items(field -> Field.ofItems().contains(field) || field == Field.ON_ORDER);
  }

  /** Demand whose period is the sheet's name, or whose lines are one unit each. */
  private List<InputTable> implied(Match item, Columns lines, boolean dated) {
    if (signs.namesStock() || lines.has(Field.ON_HAND) || signs.namesOtherSeries()) {
      return List.of();
    }
    if (!dated && lines.has(Field.DEMAND)) {
      return Implied.period(profile)
          .map(
              table ->
                  new DemandLayouts(table, item, knownItems)
                      .tables(
                          InputSheet.PERIODS,
                          by("it has quantities, and its name is their period")))
          .orElse(List.of());
    }
    boolean till =
        dated
            && !lines.has(Field.DEMAND)
            && item.score() >= ItemCandidates.NAMED
            && signs.isOfReceipts()
            && !profile.contents(item.header()).isUnique();
    List<InputTable> tables =
        till
            ? new DemandLayouts(Implied.oneUnitEach(profile, item), item, knownItems)
                .tables(InputSheet.PERIODS, by("it has a line for each unit sold"))
            : List.of();
    tables.forEach(
        table ->
            table
                .findings()
                .messages()
                .warning(
                    table.place(),
                    "no column holds a quantity, so each line counts as one unit. If one does, map"
                        + " it to Demand on a Names sheet."));
    return tables;
  }

  private static InputTable.Verdict by(String why) {
    return InputTable.Verdict.of(Basis.CONTENTS, why);
  }

  private static boolean gives(InputTable table, Predicate<Field> wanted) {
    return table.columns().matches().stream().map(Match::field).anyMatch(wanted);
  }

  private List<InputTable> items(Predicate<Field> wanted) {
    return list(
            InputSheet.ITEMS,
            signs.isOfStock() ? Purpose.STOCK : Purpose.ITEMS,
            by("it gives fields of items"))
        .filter(table -> gives(table, wanted))
        .stream()
        .toList();
  }

  private boolean isWide() {
    if (!PeriodHeads.runAcross(profile)) {
      return false;
    }
    boolean lines =
        key != null
            && profile.hasColumn(Term.QUANTITY)
            && profile.headers().anyMatch(header -> profile.contents(header).isDates());
    return !lines || PeriodHeads.surelyRunAcross(profile);
  }

  private List<InputTable> wide() {
    InputTable.Verdict verdict = by("it has a series of periods");
    if (signs.isOfPurchases()) {
      return signs.namesOpenOrders() ? orders(verdict) : List.of();
    }
    List<InputTable> tables = demand(InputSheet.PERIODS, verdict);
    boolean said =
        signs.namesDemand() || tables.stream().anyMatch(table -> !table.verdict().part().isEmpty());
    boolean levels =
        signs.namesStockLevels()
            && !said
            && tables.stream().noneMatch(table -> table.columns().has(Field.ON_HAND));
    if (tables.stream().noneMatch(InputTable::isDemand)
        || signs.namesOtherSeries()
        || levels
        || (key == null && !said)) {
      // Its other columns may still be the items' fields.
      return items(field -> Field.ofItems().contains(field) && field.kind() != Kind.TEXT);
    }
    return tables;
  }

  /** A list of items may have a date and a quantity too, but no item twice, or only as stock. */
  private boolean isOfDemand(Columns lines) {
    Sense quantity =
        lines.match(Field.DEMAND).map(match -> profile.sense(match.header())).orElse(Sense.NONE);
    boolean worded = quantity.has(Term.DEMAND, Term.FORECAST, Term.SOLD, Term.SALES);
    boolean named = signs.namesDemandOrLines();
    boolean stock = lines.has(Field.ON_HAND) || signs.namesStock();
    boolean quantified = lines.has(Field.DEMAND) || !LongTables.unexplainedNumbers(lines).isEmpty();
    boolean ledger = profile.headers().anyMatch(header -> Measures.areMeasures(profile, header));
    if ((signs.namesOtherSeries() || (signs.namesOtherMovements() && !ledger)) && !worded) {
      return false;
    }
    if (key == null) {
      return worded
          || profile.headers().anyMatch(header -> knownItems.contains(header.text()))
          || (quantified && (named || (knownItems.isEmpty() && !stock)));
    }
    boolean listsItems =
        profile.contents(key.header()).isUnique()
            && profile.grid().rows().size() > 1
            && (stock || profile.name().has(Term.ITEM))
            && !named;
    // Lines that have only their amounts are asked about.
    boolean amounts = named && profile.hasColumn(Term.AMOUNT) && profile.hasColumn(Term.ITEM);
    // With no word to go by, only an item that recurs on other dates makes it a series.
    boolean wordless =
        !named
            && lines.matches().stream()
                .filter(match -> match.field() == Field.DEMAND || match.field() == Field.PERIOD)
                .allMatch(match -> match.basis() == Basis.CONTENTS);
    return !listsItems
        && !(wordless && profile.contents(key.header()).isUnique())
        && (quantified || amounts)
        && (worded || ledger || !stock || (named && !signs.namesStock()));
  }

  private List<InputTable> demand(InputSheet role, InputTable.Verdict verdict) {
    return new DemandLayouts(profile, key, knownItems).tables(role, verdict);
  }

  private List<InputTable> orders(InputTable.Verdict verdict) {
    return key == null ? List.of() : PurchaseLists.of(profile, key, verdict);
  }

  /**
   * Planners give that name to customers' orders too, and to purchases listed by their due date.
   */
  private boolean holdsFirmOrders(Columns columns) {
    return columns.has(Field.QUANTITY)
        && !profile.hasColumn(Term.CUSTOMER)
        && !profile.hasColumn(Term.SALES)
        && columns
            .match(Field.PERIOD)
            .filter(
                match -> match.basis() == Basis.NAMES || !columns.says(match.header(), Term.DUE))
            .isPresent();
  }

  private Optional<InputTable> list(InputSheet role, Purpose purpose, InputTable.Verdict verdict) {
    Findings findings = new Findings();
    Field first = role.columns().get(0);
    Columns headed =
        Columns.of(
            profile,
            Purpose.fields(role, true),
            purpose,
            first == Field.ITEM ? key : null,
            findings);
    Columns found = role == InputSheet.ITEMS && key != null ? Implied.field(headed) : headed;
    Columns columns =
        found.without(
            match ->
                purpose == Purpose.BREAKS
                    && match.field() == Field.PERIOD
                    && match.basis() != Basis.NAMES
                    && !found.says(
                        match.header(), Term.PERIOD, Term.WEEK, Term.MONTH, Term.QUARTER),
            "it does not say when the break holds");
    boolean fits =
        columns.has(first)
            && (role != InputSheet.SOURCES || columns.has(Field.SUPPLIER))
            && (role != InputSheet.FIRM_ORDERS || holdsFirmOrders(columns))
            && (FirstFormat.has(role)
                || role.columns().size() == 1
                || role.columns().stream().skip(1).anyMatch(columns::has));
    boolean dates =
        columns.has(Field.PERIOD) && purpose != Purpose.ITEMS && purpose != Purpose.STOCK;
    return fits
        ? Optional.of(
            InputTable.list(role, dates ? Calendars.dated(columns) : columns, verdict, findings))
        : Optional.empty();
  }
}
