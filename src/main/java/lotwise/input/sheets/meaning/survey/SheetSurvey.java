package lotwise.input.sheets.meaning.survey;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import lotwise.cells.Cell;
import lotwise.cells.Place;
import lotwise.cells.Refusal;
import lotwise.cells.Sheet;
import lotwise.cells.Texts;
import lotwise.input.Field;
import lotwise.input.InputSheet;
import lotwise.input.ModelKind;
import lotwise.input.Reading;
import lotwise.input.sheets.meaning.columns.Basis;
import lotwise.input.sheets.meaning.columns.Columns;
import lotwise.input.sheets.meaning.columns.Context;
import lotwise.input.sheets.meaning.columns.FirstFormat;
import lotwise.input.sheets.meaning.columns.OwnNames;
import lotwise.input.sheets.meaning.columns.Profile;
import lotwise.input.sheets.meaning.columns.Purpose;
import lotwise.input.sheets.meaning.tables.InputTable;
import lotwise.input.sheets.meaning.tables.ItemColumns;
import lotwise.input.sheets.meaning.tables.OrderHeads;
import lotwise.input.sheets.meaning.tables.Recogniser;
import lotwise.input.sheets.values.Findings;
import lotwise.input.text.Lexicon;
import lotwise.input.text.Term;

/** Looks at every sheet, and finds the tables that it could give. */
final class SheetSurvey {
  private final SheetNames names;
  private final Findings findings;
  private final Context context;
  private final List<Sheet> sheets = new ArrayList<>();
  private final List<Profile> profiles = new ArrayList<>();
  private final List<InputTable> tables = new ArrayList<>();
  private final Set<String> explained = new HashSet<>();

  SheetSurvey(SheetNames names, Context bare, Findings findings) {
    this.names = names;
    this.findings = findings;
    this.context = bare.withResources(resources(bare));
    names.book().sheetNames().forEach(this::load);
    joinHeads();
    ItemColumns keys = new ItemColumns(profiles);
    sheets.forEach(sheet -> recognise(sheet, keys));
  }

  List<InputTable> tables() {
    return tables;
  }

  Context context() {
    return context;
  }

  /** The evidence on the sheets that gave no table. */
  List<Profile> unrecognised() {
    return profiles.stream()
        .filter(profile -> !isExplained(profile.grid().sheet().name()))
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

  private boolean isNamed(String sheet, InputSheet role) {
    return names.claim(sheet).filter(claim -> claim.role() == role).isPresent();
  }

  private void load(String name) {
    if (names.isOurOutput(name)) {
      explained.add(name);
      return;
    }
    if (isNamed(name, InputSheet.NAMES) || isNamed(name, InputSheet.SETTINGS)) {
      SheetNames.Claim claim = names.claim(name).orElseThrow();
      explain(name, claim.role().label(), claim.basis().why());
    }
    if (isNamed(name, InputSheet.NAMES)) {
      return;
    }
    if (names.isIgnored(name)) {
      return;
    }
    Optional<SheetNames.Claim> firm = firmClaim(name);
    Sheet sheet;
    try {
      sheet = names.read(name);
    } catch (Refusal unreadable) {
      // A complete workbook does not need the planner's own sheets.
      if (!context.complete() || firm.filter(claim -> FirstFormat.has(claim.role())).isPresent()) {
        throw unreadable;
      }
      explain(name, "", "it could not be read: " + unreadable.getMessage());
      return;
    }
    sheets.add(sheet);
    if (!isNamed(name, InputSheet.SETTINGS)) {
      InputSheet role = names.claim(name).map(SheetNames.Claim::role).orElse(InputSheet.PERIODS);
      new Grids(context)
          .on(sheet, role, firm.isPresent())
          .forEach(grid -> profiles.add(Profile.of(grid, context).inFile(names.book().name())));
    }
  }

  private void joinHeads() {
    List<Profile> all = List.copyOf(profiles);
    for (Profile lines : context.complete() ? List.<Profile>of() : all) {
      OrderHeads.join(lines, all)
          .ifPresent(
              joined -> {
                profiles.replaceAll(profile -> profile.equals(lines) ? joined.lines() : profile);
                profiles.remove(joined.heads());
                explain(
                    joined.heads().grid().sheet().name(),
                    "Order heads",
                    "it has the dates of the lines in " + Texts.quote(lines.grid().sheet().name()));
              });
    }
  }

  private void recognise(Sheet sheet, ItemColumns keys) {
    String name = sheet.name();
    List<Profile> own =
        profiles.stream().filter(profile -> profile.grid().sheet().equals(sheet)).toList();
    List<InputTable> found = new ArrayList<>();
    for (Profile profile : own) {
      // The sheet's name is that of its first table.
      found.addAll(
          recognise(
              keys.recogniser(profile),
              profile.equals(own.get(0)) ? names.claim(name) : Optional.empty()));
    }
    boolean settings = isNamed(name, InputSheet.SETTINGS);
    if (settings
        || (found.isEmpty() && Lexicon.sense(sheet.title()).has(Term.ASSUMPTION, Term.COST))) {
      Assumptions.in(sheet, sheet.rows(), settings, context).ifPresent(found::add);
    } else if (!found.isEmpty() && !own.get(0).name().has(Term.REPORT, Term.OTHER)) {
      Assumptions.in(sheet, Profile.above(own.get(0).grid()), false, context).ifPresent(found::add);
    }
    if (!found.isEmpty()) {
      explained.add(name);
    } else if (!isExplained(name)) {
      firmClaim(name).ifPresent(claim -> reportUnfit(sheet, claim));
    }
    tables.addAll(found);
  }

  private List<InputTable> recognise(Recogniser table, Optional<SheetNames.Claim> named) {
    if (named.isEmpty()) {
      return table.byContents();
    }
    SheetNames.Claim claim = named.get();
    if (firmClaim(claim.sheet()).isPresent()) {
      return table.as(claim.role(), claim.basis());
    }
    return context.complete() ? table.byContents() : table.bySynonym(claim.role());
  }

  private void reportUnfit(Sheet sheet, SheetNames.Claim claim) {
    InputSheet role = claim.role();
    if (sheet.rows().isEmpty()) {
      explain(sheet.name(), "", "it is empty");
    } else if (FirstFormat.has(role) || claim.basis() == Basis.NAMES) {
      Cell first = sheet.rows().get(0).filled().get(0);
      Field key = role.columns().get(0);
      String text =
          "no column on this sheet is headed "
              + Texts.quote(key.label())
              + "; its first cell is "
              + first.quoted()
              + ". Add that header, or map your own to it on a Names sheet.";
      if (!role.isUsedBy(context.model().orElse(ModelKind.LOT_SIZING))) {
        findings.messages().note(first.place(), text);
      } else if (key == Field.ITEM || context.complete() || claim.basis() == Basis.NAMES) {
        findings.ask(
            first.place(),
            text,
            List.of(
                new Reading.Question(
                    sheet.title(), Place.ofSheet(sheet.name()), List.of(OwnNames.IGNORE))));
      } else {
        findings.messages().warning(first.place(), "this sheet is not used, because " + text);
      }
      explain(sheet.name(), "", "it has no column " + key.label());
    }
  }

  private void explain(String sheet, String takenFor, String why) {
    explained.add(sheet);
    findings.add(
        new Reading.Entry(Place.ofSheet(sheet), "", takenFor, "", Double.NaN, Double.NaN, why));
  }
}
