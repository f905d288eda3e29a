package lotwise.input.sheets.meaning.survey;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import lotwise.cells.Cell;
import lotwise.cells.Place;
import lotwise.cells.Refusal;
import lotwise.cells.Row;
import lotwise.cells.Sheet;
import lotwise.cells.Texts;
import lotwise.input.Field;
import lotwise.input.InputSheet;
import lotwise.input.Kind;
import lotwise.input.ModelKind;
import lotwise.input.Reading;
import lotwise.input.sheets.grid.Grid;
import lotwise.input.sheets.grid.HeaderRow;
import lotwise.input.sheets.grid.Turned;
import lotwise.input.sheets.meaning.columns.Basis;
import lotwise.input.sheets.meaning.columns.Clues;
import lotwise.input.sheets.meaning.columns.ColumnMatcher;
import lotwise.input.sheets.meaning.columns.Columns;
import lotwise.input.sheets.meaning.columns.Context;
import lotwise.input.sheets.meaning.columns.FirstFormat;
import lotwise.input.sheets.meaning.columns.Heading;
import lotwise.input.sheets.meaning.columns.Match;
import lotwise.input.sheets.meaning.columns.OwnNames;
import lotwise.input.sheets.meaning.columns.Profile;
import lotwise.input.sheets.meaning.columns.Purpose;
import lotwise.input.sheets.meaning.tables.Codes;
import lotwise.input.sheets.meaning.tables.InputTable;
import lotwise.input.sheets.meaning.tables.ItemColumns;
import lotwise.input.sheets.meaning.tables.OrderHeads;
import lotwise.input.sheets.meaning.tables.Recogniser;
import lotwise.input.sheets.values.Findings;
import lotwise.input.text.Lexicon;
import lotwise.input.text.Sense;
import lotwise.input.text.Term;
import lotwise.input.text.Words;
import org.jspecify.annotations.Nullable;

/** Looks at every sheet, and finds the tables that it could give. */
final class SheetSurvey {
  /** The fields that a label and one number can give for all items. */
  private static final List<Field> ASSUMED =
      List.of(
          Field.HOLDING_COST,
          Field.HOLDING_RATE,
          Field.ORDER_COST,
          Field.SETUP_COST,
          Field.BACKORDER_COST,
          Field.LOST_SALE_COST,
          Field.FILL_RATE,
          Field.LEAD_TIME);

  private final SheetNames names;
  private final Findings findings;
  private final Context context;
  private final Map<String, Profile> profiles = new LinkedHashMap<>();
  private final Map<String, Sheet> sheets = new LinkedHashMap<>();
  private final List<InputTable> tables = new ArrayList<>();
  private final Set<String> explained = new HashSet<>();

  SheetSurvey(SheetNames names, Context bare, Findings findings) {
    this.names = names;
    this.findings = findings;
    this.context = bare.withResources(resources(bare));
    names.book().sheetNames().forEach(this::load);
    joinHeads();
    ItemColumns keys = new ItemColumns(List.copyOf(profiles.values()));
    sheets.forEach((name, sheet) -> recognise(sheet, keys));
  }

  List<InputTable> tables() {
    return tables;
  }

  Context context() {
    return context;
  }

  /** The evidence on the sheets that gave no table. */
  List<Profile> unrecognised() {
    return profiles.entrySet().stream()
        .filter(sheet -> !explained.contains(sheet.getKey()))
        .map(Map.Entry::getValue)
        .toList();
  }

  /** Whether the sheet gave a table, or has had its own reason. */
  boolean isExplained(String sheet) {
    return explained.contains(sheet);
  }

  private List<String> resources(Context bare) {
    return names.claims(InputSheet.CAPACITY).stream()
        .limit(1)
        .map(
            claim -> FirstFormat.grid(names.read(claim.sheet()), InputSheet.CAPACITY, bare.names()))
        .filter(Objects::nonNull)
        .map(
            grid ->
                Columns.of(
                    Profile.of(grid, bare),
                    InputSheet.CAPACITY.columns(),
                    Purpose.OTHER,
                    null,
                    new Findings()))
        .flatMap(
            columns -> columns.grid().distinct(columns.source(Field.RESOURCE).column()).stream())
        .toList();
  }

  /** The claim that holds whatever the sheet has in it. Other names are only evidence. */
  private Optional<SheetNames.Claim> firmClaim(String sheet) {
    return names
        .claim(sheet)
        .filter(
            claim ->
                claim.basis() != Basis.SYNONYM
                    || claim.role() == InputSheet.SETTINGS
                    || (context.complete() && names.isOnly(claim)));
  }

  private void load(String name) {
    if (names.isOurOutput(name)
        || names.claim(name).filter(claim -> claim.role() == InputSheet.NAMES).isPresent()) {
      explained.add(name);
      return;
    }
    if (names.isIgnored(name)) {
      return;
    }
    Optional<SheetNames.Claim> claim = firmClaim(name);
    Sheet sheet;
    try {
      sheet = names.read(name);
    } catch (Refusal unreadable) {
      // A complete workbook does not need the planner's own sheets.
      if (!context.complete() || claim.filter(firm -> FirstFormat.has(firm.role())).isPresent()) {
        throw unreadable;
      }
      explain(name, "it could not be read: " + unreadable.getMessage());
      return;
    }
    sheets.put(name, sheet);
    InputSheet role = names.claim(name).map(SheetNames.Claim::role).orElse(InputSheet.PERIODS);
    Grid grid = role == InputSheet.SETTINGS ? null : grid(sheet, role, claim.isPresent());
    if (grid != null) {
      profiles.put(name, Profile.of(grid, context));
    }
  }

  private @Nullable Grid grid(Sheet sheet, InputSheet role, boolean firm) {
    Grid keyed = FirstFormat.grid(sheet, role, context.names());
    if (firm && keyed != null && context.complete()) {
      return keyed;
    }
    boolean ofItems = !firm || role == InputSheet.ITEMS || role == InputSheet.COSTS;
    Grid turned =
        ofItems
            ? Turned.itemsAcross(sheet, text -> isField(text, Field.ofItems()), sheet.title())
            : null;
    if (turned != null
        && (turned.rows().size() > 1
            || turned.headers().stream()
                .anyMatch(header -> isField(header.text(), List.of(Field.DEMAND_RATE))))) {
      return turned;
    }
    Grid looks = HeaderRow.byLooks(sheet, context.names()::isMapped);
    return keyed != null
            && (looks == null
                || keyed.headers().size() >= looks.headers().size()
                || (firm && keyed.headers().size() > 1))
        ? keyed
        : looks;
  }

  private boolean isField(String text, List<Field> among) {
    String name = context.names().translate(text);
    Heading<Field> heading =
        Heading.read(name, ColumnMatcher.established(Field.ofItems()), Field::kind);
    Sense sense = Lexicon.sense(name);
    return !context.names().isIgnored(text)
        && among.stream()
            .filter(field -> field.kind() != Kind.TEXT)
            .anyMatch(
                field ->
                    (heading != null && heading.name() == field)
                        || (sense.isKnown() && Clues.score(field, sense, Purpose.ITEMS) > 0));
  }

  private void joinHeads() {
    List<Profile> all = List.copyOf(profiles.values());
    for (Profile lines : context.complete() ? List.<Profile>of() : all) {
      OrderHeads.join(lines, all)
          .ifPresent(
              joined -> {
                String heads = joined.heads().grid().sheet().name();
                profiles.put(lines.grid().sheet().name(), joined.lines());
                profiles.remove(heads);
                sheets.remove(heads);
                explained.add(heads);
                findings.add(
                    new Reading.Entry(
                        Place.ofSheet(heads),
                        "",
                        "Order heads",
                        "",
                        joined.heads().grid().rows().size(),
                        Double.NaN,
                        "it has the dates of the lines in "
                            + Texts.quote(lines.grid().sheet().name())));
              });
    }
  }

  private void recognise(Sheet sheet, ItemColumns keys) {
    String name = sheet.name();
    Profile profile = profiles.get(name);
    Optional<SheetNames.Claim> firm = firmClaim(name);
    List<InputTable> found = new ArrayList<>();
    if (profile != null) {
      Match key = keys.of(profile);
      Recogniser recogniser =
          new Recogniser(
              profile,
              key,
              key == null || key.basis() == Basis.CONTENTS ? keys.namedBeside(profile) : Set.of());
      firm.ifPresent(claim -> found.addAll(recogniser.as(claim.role(), claim.basis())));
      boolean foreign =
          firm.filter(
                  claim ->
                      !context.complete()
                          && claim.basis() != Basis.NAMES
                          && key != null
                          && isForeign(claim.role(), found))
              .isPresent();
      if (firm.isEmpty() || foreign) {
        List<InputTable> guessed = recogniser.byContents();
        found.removeIf(table -> !guessed.isEmpty());
        found.addAll(guessed);
      }
      names
          .claim(name)
          .filter(claim -> firm.isEmpty() && !context.complete())
          .ifPresent(claim -> bySynonym(recogniser, claim, found));
    }
    boolean settings = firm.filter(claim -> claim.role() == InputSheet.SETTINGS).isPresent();
    assumptions(sheet, profile, settings, found);
    if (found.isEmpty() && !settings) {
      firm.ifPresent(claim -> reportUnfit(sheet, claim));
    }
    if (!found.isEmpty() || settings) {
      explained.add(name);
    }
    tables.addAll(found);
  }

  /**
   * A sheet Suppliers that lists items, or a sheet Periods without any, is not what we mean by it.
   */
  private static boolean isForeign(InputSheet role, List<InputTable> found) {
    return role == InputSheet.SUPPLIERS
        && found.stream()
            .noneMatch(
                table ->
                    table
                        .columns()
                        .profile()
                        .headers()
                        .noneMatch(
                            header -> table.columns().profile().sense(header).has(Term.ITEM)));
  }

  /** Another word for our name holds where the contents agree, or say nothing. */
  private void bySynonym(Recogniser recogniser, SheetNames.Claim claim, List<InputTable> found) {
    InputSheet role = claim.role();
    boolean items = role == InputSheet.ITEMS || role == InputSheet.COSTS;
    boolean agrees =
        found.stream().allMatch(table -> table.role() == (items ? InputSheet.ITEMS : role));
    if (role == InputSheet.PERIODS || role == InputSheet.SALES_HISTORY) {
      // Its words still decide between the past and the future.
      List<InputTable> named = found.isEmpty() ? recogniser.as(role, claim.basis()) : List.of();
      named.stream()
          .filter(table -> !table.periods().isEmpty() || table.layout() != InputTable.Layout.ACROSS)
          .forEach(found::add);
    } else if (agrees
        && (role != InputSheet.OPEN_ORDERS
            || !Words.same(names.book().title(claim.sheet()), "Receipts"))) {
      List<InputTable> named = recogniser.as(role, claim.basis());
      if (named.stream().anyMatch(table -> table.columns().matches().size() > 1)
          && !(items && !found.isEmpty())) {
        found.clear();
        found.addAll(named);
      }
    }
  }

  /** Costs that stand as a label and a number, on a sheet of assumptions or above the demand. */
  private void assumptions(
      Sheet sheet, @Nullable Profile profile, boolean settings, List<InputTable> found) {
    boolean own =
        settings
            || (found.isEmpty() && Lexicon.sense(sheet.title()).has(Term.ASSUMPTION, Term.COST));
    List<Row> rows =
        own
            ? sheet.rows()
            : profile != null && found.stream().anyMatch(InputTable::isDemand)
                ? Profile.above(profile.grid())
                : List.of();
    Grid pairs =
        context.complete() && !settings
            ? null
            : Turned.pairs(sheet, rows, text -> isField(text, ASSUMED));
    if (pairs == null) {
      return;
    }
    Findings said = new Findings();
    Columns columns =
        Columns.of(
            Profile.of(pairs, context),
            Purpose.fields(InputSheet.COSTS, false),
            Purpose.ITEMS,
            Codes.added(pairs),
            said);
    if (context.complete()) {
      // Under any other name it has always been an unknown setting, without effect.
      columns =
          columns.without(
              match -> match.field() != Field.ITEM && match.basis() != Basis.OUR_NAME,
              "it is no setting");
    }
    columns.matches().stream()
        .filter(match -> match.field() != Field.ITEM)
        .forEach(
            match ->
                said.messages()
                    .warning(
                        match.header().place(),
                        Texts.quote(match.header().text())
                            + " is read as the "
                            + match.field().label()
                            + " of every item that has none of its own."));
    found.add(
        InputTable.list(
            InputSheet.COSTS,
            columns,
            InputTable.Verdict.of(
                    settings ? Basis.SYNONYM : Basis.CONTENTS, "it gives costs for all items")
                .about("*"),
            said));
  }

  private void reportUnfit(Sheet sheet, SheetNames.Claim claim) {
    InputSheet role = claim.role();
    if (sheet.rows().isEmpty()) {
      explain(sheet.name(), "it is empty");
    } else if (FirstFormat.has(role) || claim.basis() == Basis.NAMES) {
      Cell first = sheet.rows().get(0).filled().get(0);
      Field key = role.columns().get(0);
      boolean vital = key == Field.ITEM || context.complete() || claim.basis() == Basis.NAMES;
      String text =
          "no column on this sheet is headed "
              + Texts.quote(key.label())
              + "; its first cell is "
              + first.quoted()
              + ". Add that header, or map your own to it on a Names sheet.";
      if (!role.isUsedBy(context.model().orElse(ModelKind.LOT_SIZING))) {
        findings.messages().note(first.place(), text);
      } else if (vital) {
        findings.ask(
            first.place(),
            text,
            List.of(
                new Reading.Question(
                    sheet.title(), Place.ofSheet(sheet.name()), List.of(OwnNames.IGNORE))));
      } else {
        findings.messages().warning(first.place(), "this sheet is not used, because " + text);
      }
      explain(sheet.name(), "it has no column " + key.label());
    }
  }

  private void explain(String sheet, String why) {
    explained.add(sheet);
    findings.add(new Reading.Entry(Place.ofSheet(sheet), "", "", "", Double.NaN, Double.NaN, why));
  }
}
