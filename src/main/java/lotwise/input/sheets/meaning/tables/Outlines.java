package lotwise.input.sheets.meaning.tables;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import lotwise.cells.Row;
import lotwise.input.Field;
import lotwise.input.Message;
import lotwise.input.sheets.grid.Grid;
import lotwise.input.sheets.meaning.columns.Basis;
import lotwise.input.sheets.meaning.columns.Match;
import lotwise.input.sheets.meaning.columns.Profile;
import lotwise.input.sheets.values.Tally;
import lotwise.input.text.Words;

/** A compact pivot lists each group's subtotal above its rows, in the same column and unmarked. */
final class Outlines {
  private Outlines() {}

  /** The table with only one level of its rows, if each row is a group's sum or a part of one. */
  static InputTable leaves(InputTable table) {
    Match key = table.columns().match(Field.ITEM).orElse(null);
    Profile profile = table.columns().profile();
    boolean pivot = key != null && Words.same(key.header().text(), "Row labels");
    if (key == null
        || !table.isDemand()
        || table.periods().size() < 2
        || ((profile.context().complete() || table.verdict().basis() == Basis.OUR_NAME)
            && !pivot)) {
      return table;
    }
    Grid grid = table.grid();
    int code = key.header().column();
    List<Row> rows =
        grid.rows().stream()
            .filter(row -> !Words.mentionsTotal(grid.cell(row, code).text()))
            .toList();
    List<Row> heads = heads(rows, table.quantityColumns());
    // Rows that only pair off may be twins by chance.
    if (heads.isEmpty()
        || (rows.size() == 2 * heads.size() && !pivot)
        || (heads.size() == 1 && !pivot)) {
      return table;
    }
    Set<Row> groups = new HashSet<>(heads);
    List<Row> parts = rows.stream().filter(row -> !groups.contains(row)).toList();
    // Labels that recur in several groups are stores or customers, and the groups are the items.
    boolean recur = grid.withRows(parts).distinct(code).size() < parts.size();
    int[] quantities = table.quantityColumns();
    Tally dropped = new Tally();
    (recur ? parts : heads)
        .forEach(
            row -> dropped.add(grid.cell(row, code).place(), table.roughQuantity(row, quantities)));
    dropped.reportLeftOut(
        table.findings(),
        Message.Level.WARNING,
        recur ? "the row above them is their sum" : "the rows below add up to it");
    return leaves(table.with(table.columns().on(grid.withRows(recur ? heads : parts))));
  }

  /** The rows that head the groups, or none unless all rows fall into groups. */
  private static List<Row> heads(List<Row> rows, int[] columns) {
    List<Row> heads = new ArrayList<>();
    int at = 0;
    while (at < rows.size()) {
      double[] left = quantities(rows.get(at), columns);
      if (isSpent(left)) {
        // A row of zeros belongs to the group before it.
        at++;
        continue;
      }
      heads.add(rows.get(at++));
      while (at < rows.size() && !isSpent(left)) {
        double[] part = quantities(rows.get(at++), columns);
        Arrays.setAll(left, period -> left[period] - part[period]);
      }
      if (!isSpent(left)) {
        return List.of();
      }
    }
    return heads;
  }

  private static double[] quantities(Row row, int[] columns) {
    return Arrays.stream(columns)
        .mapToDouble(row::plainNumber)
        .map(value -> Double.isNaN(value) ? 0 : value)
        .toArray();
  }

  private static boolean isSpent(double[] left) {
    return Arrays.stream(left).allMatch(value -> Math.abs(value) < 1e-6);
  }
}
