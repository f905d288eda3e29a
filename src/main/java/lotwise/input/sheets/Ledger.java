package lotwise.input.sheets;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import lotwise.cells.Cell;
import lotwise.cells.Row;
import lotwise.input.Field;
import lotwise.input.InputSheet;
import lotwise.input.Kind;
import lotwise.input.ModelKind;
import lotwise.input.Reading;
import lotwise.input.sheets.grid.Grid;
import lotwise.input.sheets.grid.Header;
import lotwise.input.sheets.meaning.columns.Columns;
import lotwise.input.sheets.meaning.columns.Match;
import lotwise.input.sheets.meaning.tables.InputTable;
import lotwise.input.sheets.meaning.tables.Tense;
import lotwise.input.sheets.values.Findings;
import lotwise.input.sheets.values.Values;

/** Lists each sheet and column with what it was taken for, its count and its sum. */
final class Ledger {
  private final List<Reading.Entry> entries = new ArrayList<>();
  private final Set<Header> listed = new HashSet<>();

  private Ledger() {}

  /** The entries for these tables and those found on the way, in the order of the sheets. */
  static List<Reading.Entry> of(
      List<InputTable> tables, Findings findings, List<String> sheets, ModelKind model) {
    Ledger ledger = new Ledger();
    // Where a table was split, its demand speaks for the columns that the parts share.
    tables.stream()
        .sorted(Comparator.comparing(table -> !table.isDemand()))
        .forEach(table -> ledger.addUsed(table, model));
    tables.stream()
        .sorted(Comparator.comparing(table -> !table.isDemand()))
        .forEach(ledger::addOthers);
    ledger.entries.addAll(findings.entries());
    Map<String, Integer> order = new HashMap<>();
    sheets.forEach(sheet -> order.put(sheet, order.size()));
    ledger.entries.sort(
        Comparator.comparingInt(
                (Reading.Entry entry) -> order.getOrDefault(entry.place().sheet(), 0))
            .thenComparing(entry -> entry.place().row() >= 0 && entry.name().isEmpty())
            .thenComparingInt(
                entry ->
                    entry.name().isEmpty() && entry.place().row() >= 0
                        ? 0
                        : entry.place().column()));
    return ledger.entries;
  }

  private void addUsed(InputTable table, ModelKind model) {
    InputTable.Verdict verdict = table.verdict();
    Columns columns = table.columns();
    String why =
        !table.role().isUsedBy(model)
            ? "but the " + model.label() + " model does not use it"
            : verdict.why()
                + (table.isDemand()
                        && verdict.tense() == Tense.PAST
                        && !verdict.basis().isDeclared()
                    ? ", and its words are of the past"
                    : "");
    entries.add(
        new Reading.Entry(
            table.place(),
            verdict.part(),
            table.role().label(),
            "",
            table.grid().rows().size(),
            Double.NaN,
            why));
    String quantity =
        table.role() == InputSheet.PERIODS ? Field.DEMAND.label() : table.role().label();
    for (Match match : columns.matches()) {
      boolean counted =
          match.field().kind() != Kind.TEXT
              && match.field().kind() != Kind.PERIOD
              && match.field() != Field.YEAR;
      String unit = match.field().kind() == Kind.PERIOD ? "" : match.unit().describe();
      if (!listed.contains(match.header()) || counted) {
        add(
            table,
            match.header(),
            match.field().label(),
            unit.isEmpty() && counted ? match.field().kind().description() : unit,
            counted,
            match.basis().why());
      }
    }
    table
        .periods()
        .forEach(
            period ->
                add(
                    table,
                    period.header(),
                    quantity + " in " + period.period().display(),
                    "units",
                    true,
                    "it is one of a series of periods"));
    for (Header header :
        table.layout() == InputTable.Layout.DOWN ? columns.others() : List.<Header>of()) {
      add(table, header, quantity + " of this item", "units", true, "it stands beside the periods");
    }
  }

  private void addOthers(InputTable table) {
    Columns columns = table.columns();
    for (Header header : columns.others()) {
      if (!listed.contains(header)) {
        boolean used = columns.isResource(header);
        String why =
            columns.isIgnored(header) && header.cell().kind() != Cell.Kind.ERROR
                ? "you have marked it as your own"
                : used
                    ? "it has the name of a resource"
                    : columns.explanation(header).orElse("it is none of our fields");
        add(table, header, used ? "Use of a resource" : "", "", true, why);
      }
    }
  }

  private void add(
      InputTable table, Header header, String takenFor, String unit, boolean summed, String why) {
    listed.add(header);
    Grid grid = table.grid();
    int count = 0;
    double sum = Double.NaN;
    for (Row row : grid.rows()) {
      double plain = grid.plainNumber(row, header.column());
      if (summed && !Double.isNaN(plain)) {
        count++;
        sum = Double.isNaN(sum) ? plain : sum + plain;
        continue;
      }
      Cell cell = grid.ownCell(row, header.column());
      count += cell.isBlank() ? 0 : 1;
      // Texts are parsed only where they are read as numbers.
      double value =
          summed && (cell.kind() == Cell.Kind.NUMBER || !takenFor.isEmpty())
              ? Values.rough(cell)
              : Double.NaN;
      sum = Double.isNaN(value) ? sum : Double.isNaN(sum) ? value : sum + value;
    }
    entries.add(new Reading.Entry(header.place(), header.text(), takenFor, unit, count, sum, why));
  }
}
