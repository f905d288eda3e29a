package lotwise.input.sheets.grid;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.stream.IntStream;
import lotwise.cells.Cell;
import lotwise.cells.Row;
import lotwise.input.sheets.values.Values;
import lotwise.input.text.DateText;

/**
 * What a column holds, counted over a sample of its rows.
 *
 * @param fractions the numbers that are not whole
 * @param distinct how many of the filled cells differ
 * @param counter whether it only numbers the rows
 * @param serial whether it rises by one at a time, as the numbers of documents do
 */
public record Contents(
    int sampled,
    int filled,
    int numbers,
    int fractions,
    int dates,
    int distinct,
    boolean counter,
    boolean serial) {
  private static final int SAMPLE = 200;

  private static final int FIRST_ROWS = 50;

  /** So few quantities may well rise by one. */
  private static final int FEWEST_SERIAL = 4;

  /** Leaves room for totals, repeated headers and slips. */
  private static final double MOST = 0.6;

  public static Contents of(Grid grid, int column) {
    List<Row> sample = sample(grid);
    int numbers = 0;
    int fractions = 0;
    int dates = 0;
    List<String> texts = new ArrayList<>();
    for (Row row : sample) {
      Cell cell = grid.cell(row, column);
      if (Values.isBlank(cell) || Values.isNull(cell) || cell.kind() == Cell.Kind.ERROR) {
        continue;
      }
      texts.add(cell.kind() == Cell.Kind.NUMBER ? Double.toString(cell.number()) : cell.display());
      double number = Values.rough(cell);
      numbers += Double.isNaN(number) ? 0 : 1;
      fractions += Math.abs(number - Math.rint(number)) > 0 ? 1 : 0;
      boolean date =
          cell.kind() == Cell.Kind.DATE
              || (Double.isNaN(number) && DateText.parse(cell.text()).isDate());
      dates += date ? 1 : 0;
    }
    int distinct = new HashSet<>(texts).size();
    return new Contents(
        sample.size(),
        texts.size(),
        numbers,
        fractions,
        dates,
        distinct,
        counts(grid, column),
        rises(grid, column));
  }

  /** Rows from all over the table, in runs, so that a pattern of rows is not missed. */
  public static List<Row> sample(Grid grid) {
    List<Row> rows = grid.rows();
    int run = SAMPLE / 10;
    return rows.size() <= SAMPLE
        ? rows
        : IntStream.range(0, SAMPLE)
            .mapToObj(
                at -> rows.get((int) ((long) at / run * run * rows.size() / SAMPLE) + at % run))
            .toList();
  }

  private static boolean counts(Grid grid, int column) {
    List<Row> rows = grid.rows();
    double first = rows.isEmpty() ? Double.NaN : Values.rough(grid.cell(rows.get(0), column));
    return (first == 0 || first == 1)
        && rows.size() > 1
        && IntStream.range(1, Math.min(SAMPLE, rows.size()))
            .allMatch(at -> Values.rough(grid.cell(rows.get(at), column)) == first + at);
  }

  private static boolean rises(Grid grid, int column) {
    double[] numbers =
        grid.rows().stream()
            .limit(FIRST_ROWS)
            .mapToDouble(row -> Values.rough(grid.cell(row, column)))
            .toArray();
    return numbers.length > FEWEST_SERIAL
        && numbers[numbers.length - 1] > numbers[0]
        && IntStream.range(1, numbers.length)
            .allMatch(at -> numbers[at] == numbers[at - 1] || numbers[at] == numbers[at - 1] + 1);
  }

  public boolean isEmpty() {
    return filled == 0;
  }

  public boolean isNumbers() {
    return numbers > MOST * filled;
  }

  public boolean isDates() {
    return dates > MOST * filled;
  }

  public boolean isText() {
    return filled > 0 && !isNumbers() && !isDates();
  }

  /** Whether it could name items: words or whole numbers, in most rows or at a block's top. */
  public boolean isCodes() {
    return filled > 0 && !isDates() && (isText() || fractions == 0);
  }

  public boolean isUnique() {
    return distinct == filled;
  }
}
