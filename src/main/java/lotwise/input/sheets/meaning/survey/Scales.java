package lotwise.input.sheets.meaning.survey;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import lotwise.cells.Cell;
import lotwise.cells.Place;
import lotwise.cells.Texts;
import lotwise.input.Field;
import lotwise.input.Reading;
import lotwise.input.sheets.grid.Contents;
import lotwise.input.sheets.meaning.columns.Basis;
import lotwise.input.sheets.meaning.columns.Match;
import lotwise.input.sheets.meaning.columns.OwnNames;
import lotwise.input.sheets.meaning.columns.Profile;
import lotwise.input.sheets.meaning.tables.InputTable;
import lotwise.input.sheets.values.Values;
import lotwise.input.text.Sense;
import lotwise.input.text.Term;
import lotwise.input.text.Units;

/** Looks for signs that a table's demand is not counted in single units. */
final class Scales {
  private static final Pattern THOUSANDS =
      Pattern.compile(
          "(?i).*(\\b(thousands?|millions?|tsd|tausend|milliers|miles de|milhares)\\b|['(x"
              + " ]000s?\\b(?![.,\\d])|\\(k\\)).*");
  private static final int COLUMNS_SAMPLED = 6;

  private Scales() {}

  static void check(InputTable table) {
    Profile profile = table.columns().profile();
    Profile.above(table.grid()).stream()
        .flatMap(row -> row.filled().stream())
        .filter(cell -> THOUSANDS.matcher(cell.text()).matches())
        .findFirst()
        .ifPresent(
            cell ->
                table
                    .findings()
                    .messages()
                    .warning(
                        cell.place(),
                        cell.quoted()
                            + " speaks of thousands or more, but the quantities below it are read"
                            + " as they stand. Stock and costs must be in the same unit."));
    Optional<Match> demand =
        table
            .columns()
            .match(Field.DEMAND)
            .filter(match -> table.layout() == InputTable.Layout.LONG);
    if (demand.map(Match::basis).orElse(table.verdict().basis()) == Basis.NAMES) {
      return;
    }
    Sense sense = demand.map(match -> profile.sense(match.header())).orElse(profile.name());
    List<Cell> cells =
        Arrays.stream(table.quantityColumns())
            .limit(COLUMNS_SAMPLED)
            .boxed()
            .flatMap(
                column ->
                    Contents.sample(table.grid()).stream()
                        .map(row -> table.grid().cell(row, column)))
            .filter(cell -> Math.abs(Values.rough(cell)) > 0)
            .toList();
    boolean signed =
        2 * cells.stream().filter(cell -> Units.isCurrency(Values.unitOf(cell))).count()
            > cells.size();
    boolean unsure =
        sense.has(Term.SALES, Term.AMOUNT)
            && !sense.has(Term.QUANTITY, Term.UNIT, Term.DEMAND, Term.FORECAST)
            && table.verdict().part().isEmpty();
    boolean cents =
        2 * cells.stream().filter(cell -> Values.rough(cell) % 1 != 0).count() > cells.size();
    if (signed || (unsure && cents && table.verdict().basis() != Basis.OUR_NAME)) {
      report(table, demand, signed ? " a currency" : " decimals");
    } else if (demand.isPresent()
        && (demand.get().basis() == Basis.CONTENTS
            || (demand.get().basis() == Basis.WORDS && sense.unknown() > 0))) {
      table
          .findings()
          .messages()
          .warning(
              demand.get().header().place(),
              Texts.quote(demand.get().header().text())
                  + " is taken as the Demand, since no other column could be. Map it to Demand on a"
                  + " Names sheet to confirm that.");
    }
  }

  private static void report(InputTable table, Optional<Match> demand, String sign) {
    Place place = demand.map(match -> match.header().place()).orElse(table.place());
    String text =
        demand.map(match -> Texts.quote(match.header().text())).orElse("this table")
            + " has"
            + sign
            + ", so it may be money and no quantity.";
    // Only a column can be confirmed without saying more about the sheet than we know.
    if (table.columns().profile().context().complete()
        || (demand.isEmpty() && sign.endsWith("decimals"))) {
      table.findings().messages().warning(place, text + " It is planned as units.");
      return;
    }
    String ours = demand.isPresent() ? Field.DEMAND.label() : table.role().label();
    String yours =
        demand
            .map(match -> table.columns().yourName(match.header()))
            .orElse(table.grid().sheet().title());
    table
        .findings()
        .ask(
            place,
            text
                + " If it counts units, map it to "
                + ours
                + " on a Names sheet. If not, add the quantities to the export.",
            List.of(new Reading.Question(yours, place, List.of(ours, OwnNames.IGNORE))));
  }
}
