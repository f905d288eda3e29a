package lotwise.model.lotsizing.replan;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import lotwise.batch.Job;
import lotwise.batch.Since;
import lotwise.input.Settings;
import lotwise.testing.Sheets;
import lotwise.testing.Solved;

/** Solves workbooks one after the other, each since the result of the one before. */
final class Nights {
  private final Path folder;
  private int count;

  Nights(Path folder) {
    this.folder = folder;
  }

  Path lastResult() {
    return folder.resolve(count + ".result.xlsx");
  }

  Solved next(String... blocks) throws IOException {
    return next(Sheets.of(blocks).save(folder.resolve(count + ".xlsx")));
  }

  Solved next(Path workbook) throws IOException {
    Since since = count == 0 ? Since.NEVER : new Since(List.of(lastResult()), Since.Origin.NAMED);
    count++;
    return new Solved(
        new Job(workbook, Settings.NONE, gap -> {}, since).solve(lastResult()),
        Solved.read(lastResult()));
  }

  /** Some columns of a sheet, one line for each row. */
  static List<String> rows(Solved solved, String sheet, String... columns) {
    return IntStream.range(0, solved.sheets().get(sheet).size() - 1)
        .mapToObj(
            row ->
                Arrays.stream(columns)
                    .map(column -> solved.column(sheet, column).get(row))
                    .collect(Collectors.joining("|")))
        .toList();
  }

  static List<String> orders(Solved solved) {
    return rows(solved, "Orders", "Item", "Order period", "Quantity");
  }
}
