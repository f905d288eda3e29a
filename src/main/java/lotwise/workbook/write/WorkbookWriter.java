package lotwise.workbook.write;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import lotwise.cells.Label;
import lotwise.report.Chart;
import lotwise.report.Document;
import lotwise.report.Look;
import lotwise.report.Page;
import lotwise.report.Part;
import lotwise.report.Table;
import lotwise.report.TypedSheet;
import org.apache.commons.compress.archivers.zip.Zip64Mode;
import org.apache.commons.compress.archivers.zip.ZipArchiveOutputStream;
import org.apache.poi.xssf.usermodel.XSSFSheet;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;

/**
 * Writes a document as .xlsx. POI makes everything but the rows: styles, layout, entry rules and
 * charts. The rows are streamed into its sheets, side by side, several times faster than POI could.
 */
public final class WorkbookWriter {
  private static final int ROWS_PER_SHEET = (1 << 20) - 1;
  private static final Pattern SHEET_PART = Pattern.compile("xl/worksheets/sheet(\\d+)\\.xml");

  private WorkbookWriter() {}

  /** Writes the document and leaves the stream open. */
  public static void write(Document document, OutputStream out) throws IOException {
    List<Part> parts = sheetsOf(document);
    List<Survey> surveys = parts.parallelStream().map(Survey::of).toList();
    Styles styles = new Styles(surveys, document.currency());
    List<FutureTask<PackedPart>> packed = new ArrayList<>();
    try (ZipInputStream skeleton =
        new ZipInputStream(
            new ByteArrayInputStream(skeleton(parts, surveys, styles, document.tabs())))) {
      for (ZipEntry entry = skeleton.getNextEntry();
          entry != null;
          entry = skeleton.getNextEntry()) {
        String name = entry.getName();
        byte[] xml = skeleton.readAllBytes();
        Matcher sheet = SHEET_PART.matcher(name);
        int at = sheet.matches() ? Integer.parseInt(sheet.group(1)) - 1 : -1;
        packed.add(
            new FutureTask<>(
                () ->
                    at < 0
                        ? PackedPart.of(name, xml)
                        : SheetXml.pack(name, xml, parts.get(at), styles, surveys.get(at))));
      }
    }
    // A task runs once, so each core takes the next part that nobody has started.
    IntStream.range(0, Runtime.getRuntime().availableProcessors())
        .parallel()
        .forEach(core -> packed.forEach(FutureTask::run));
    ZipArchiveOutputStream zip = new ZipArchiveOutputStream(out);
    zip.setUseZip64(Zip64Mode.AsNeeded);
    for (FutureTask<PackedPart> part : packed) {
      finished(part).addTo(zip);
    }
    zip.finish();
    zip.flush();
  }

  /** Loads POI's writing classes, which takes longer than reading and solving a small workbook. */
  public static void warmUp() {
    double[] one = {1};
    Chart chart =
        Chart.overTime("", List.of(Label.of("")), Chart.bars("", one), Chart.dashed("", one));
    Page page =
        new Page(
            "Page",
            List.of(1, 1),
            List.of(List.of(Page.Box.text(2, "Text", Look.HEADER))),
            List.of(new Page.Placed(chart, 0, 1)));
    List<Part> parts = sheetsOf(new Document(List.of(page), ""));
    List<Survey> surveys = parts.stream().map(Survey::of).toList();
    try {
      skeleton(parts, surveys, new Styles(surveys, ""), Map.of());
    } catch (IOException inMemory) {
      throw new UncheckedIOException(inMemory);
    }
  }

  private static PackedPart finished(FutureTask<PackedPart> part) throws IOException {
    try {
      return part.get();
    } catch (InterruptedException stopped) {
      Thread.currentThread().interrupt();
      throw new IOException("stopped while writing", stopped);
    } catch (ExecutionException failed) {
      if (failed.getCause() instanceof Error error) {
        throw error;
      }
      throw new IllegalStateException(failed.getCause());
    }
  }

  private static List<Part> sheetsOf(Document document) {
    List<Part> sheets = new ArrayList<>();
    List<Chart> charts = new ArrayList<>();
    for (Part part : document.parts()) {
      if (part instanceof Table table) {
        sheets.addAll(table.split(ROWS_PER_SHEET));
      } else if (part instanceof Page page) {
        sheets.add(page);
        page.charts().forEach(placed -> charts.add(placed.chart()));
      } else {
        sheets.add(part);
      }
    }
    if (!charts.isEmpty()) {
      sheets.add(ChartData.table(charts));
    }
    return sheets;
  }

  private static byte[] skeleton(
      List<Part> parts, List<Survey> surveys, Styles styles, Map<String, Document.Tab> tabs)
      throws IOException {
    try (XSSFWorkbook workbook = new XSSFWorkbook()) {
      workbook.getProperties().getCoreProperties().setCreator("Lotwise");
      styles.addTo(workbook);
      int chartColumn = 0;
      for (int at = 0; at < parts.size(); at++) {
        XSSFSheet sheet = workbook.createSheet(parts.get(at).name());
        Optional.ofNullable(tabs.get(parts.get(at).name()))
            .map(Styles::colour)
            .ifPresent(sheet::setTabColor);
        if (parts.get(at) instanceof Table table) {
          Layout.table(sheet, table, surveys.get(at), styles);
        } else if (parts.get(at) instanceof TypedSheet typed) {
          Layout.typed(sheet, typed, surveys.get(at));
        } else if (parts.get(at) instanceof Page page) {
          Layout.page(sheet, page);
          for (Page.Placed placed : page.charts()) {
            Charts.draw(sheet, page, placed, chartColumn);
            chartColumn += ChartData.width(placed.chart());
          }
        }
      }
      ByteArrayOutputStream bytes = new ByteArrayOutputStream();
      workbook.write(bytes);
      return bytes.toByteArray();
    }
  }
}
