package lotwise.folder;

import java.io.IOException;
import java.net.URI;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import lotwise.batch.Answer;
import lotwise.batch.ResultNames;
import lotwise.batch.SafeFiles;
import lotwise.model.Status;
import lotwise.report.Cells;
import lotwise.report.Column;
import lotwise.report.Document;
import lotwise.report.Look;
import lotwise.report.Table;
import lotwise.workbook.write.WorkbookWriter;
import org.jspecify.annotations.Nullable;

/** The workbook for the morning: one row for each file of a pass, failures first. */
final class PassReport {
  private static final Pattern NOT_IN_LINKS =
      Pattern.compile("[[\\p{ASCII}\\p{Z}\\p{C}]&&[^\\w.()-]]");

  /** A file and how it fared. Without an answer, it was left alone for the given reason. */
  record Line(String name, @Nullable Answer answer, String result, String reason) {
    private int rank() {
      return answer == null
          ? 1
          : !answer.status().isSuccess() ? 0 : answer.status() == Status.FEASIBLE ? 2 : 3;
    }
  }

  private PassReport() {}

  static Path write(DropFolder folder, List<Line> unsorted) throws IOException {
    List<Line> lines =
        unsorted.stream()
            .sorted(Comparator.comparingInt(Line::rank).thenComparing(Line::name))
            .toList();
    List<Table.Extra> links = new ArrayList<>();
    for (int row = 0; row < lines.size(); row++) {
      if (!lines.get(row).result().isEmpty()) {
        links.add(new Table.Extra(row, 5, null, link(lines.get(row).result())));
      }
    }
    List<Column> columns =
        List.of(
            Column.text("Workbook"),
            Column.text("Status"),
            Column.money("Total cost"),
            Column.money("Saving against EOQ"),
            Column.percent("Gap"),
            Column.text("Result"),
            Column.prose("First message"),
            Column.prose("Changes"));
    Table table = Table.of("Report", columns, lines, PassReport::write).with(links);
    Path report =
        folder
            .results()
            .resolve(
                ResultNames.numbered(
                    "report " + Filing.time(Instant.now()),
                    ".xlsx",
                    name -> Files.exists(folder.results().resolve(name))));
    SafeFiles.write(report, out -> WorkbookWriter.write(new Document(List.of(table), ""), out));
    SafeFiles.syncFolder(folder.results());
    return report;
  }

  private static void write(Line line, Cells cells) {
    Answer answer = line.answer();
    cells.text(line.name());
    if (answer == null) {
      cells
          .look(Look.CAUTION)
          .text("left alone")
          .blank()
          .blank()
          .blank()
          .blank()
          .text(line.reason());
      return;
    }
    cells
        .look(line.rank() == 0 ? Look.ALERT : line.rank() == 2 ? Look.CAUTION : Look.GOOD)
        .text(answer.status().label());
    Answer.Headline headline = answer.headline();
    Stream.of(
            answer.totalCost(),
            headline == null ? answer.saving() : Double.valueOf(headline.amount()),
            answer.gap())
        .forEach(figure -> cells.number(figure == null ? Double.NaN : figure));
    cells
        .look(Look.LINK)
        .text(line.result())
        .text(answer.messages().isEmpty() ? "" : answer.messages().get(0).toString())
        .text(Objects.requireNonNullElse(answer.changes(), ""));
  }

  /**
   * Relative, so that it works from any machine that opens the share, and never read as a scheme.
   * Letters such as ä stay as they are, which is how Excel writes its own links.
   */
  private static URI link(String name) {
    return URI.create(
        NOT_IN_LINKS
            .matcher(name)
            .replaceAll(
                sign ->
                    URLEncoder.encode(sign.group(), StandardCharsets.UTF_8).replace("+", "%20")));
  }
}
