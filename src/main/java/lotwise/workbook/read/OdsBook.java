package lotwise.workbook.read;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import lotwise.cells.Range;
import lotwise.cells.Refusal;
import lotwise.cells.SheetBuilder;
import lotwise.cells.SizeLimits;
import org.jspecify.annotations.Nullable;

/** An OpenDocument spreadsheet, zipped (.ods) or flat (.fods), streamed. */
final class OdsBook extends XmlBook {
  private final Xml.Bytes content;
  private final Runnable closer;

  OdsBook(Xml.Bytes content, Runnable closer) throws IOException {
    this.content = content;
    this.closer = closer;
    survey();
  }

  static OdsBook zipped(Parts parts, Parts.Part content) throws IOException {
    Xml.scan(
        parts.named("META-INF/manifest.xml"),
        (name, xml) -> {
          if (name.equals("encryption-data")) {
            throw Books.encrypted();
          }
        });
    return new OdsBook(content::open, parts::close);
  }

  @Override
  void scan(Function<String, @Nullable SheetBuilder> builders) throws IOException {
    Xml.scan(content, new Tables(builders));
  }

  @Override
  public void close() {
    closer.run();
  }

  /** A cell and its place in the row. Equal neighbours are written once, with their number. */
  private record Run(int column, int length, OdsCell cell) {}

  private final class Tables implements Xml.Visitor {
    private final Function<String, @Nullable SheetBuilder> builders;
    private boolean isSpreadsheet;
    private String name = "";
    private @Nullable SheetBuilder sheet;
    private long row;
    private long describedColumns;

    Tables(Function<String, @Nullable SheetBuilder> builders) {
      this.builders = builders;
    }

    @Override
    public void element(String element, XMLStreamReader xml) throws XMLStreamException {
      isSpreadsheet |= element.equals("spreadsheet");
      switch (isSpreadsheet ? element : "") {
        case "table" -> {
          name = Xml.attribute(xml, "name");
          // LibreOffice keeps copies of linked files' sheets, under names such as 'file:///a'#b.
          if (name.startsWith("'") && name.contains("'#")) {
            Xml.skip(xml);
          } else {
            sheet = builders.apply(name);
            row = 0;
            describedColumns = 0;
          }
        }
        case "table-column" -> {
          int first = (int) Math.min(describedColumns, SheetBuilder.COLUMNS);
          describedColumns += Xml.count(xml, "number-columns-repeated", 1);
          if (sheet != null && isHidden(xml)) {
            sheet.hideColumns(first, (int) Math.min(describedColumns, SheetBuilder.COLUMNS) - 1);
          }
        }
        case "table-row" -> readRow(xml);
        case "shapes", "dde-links", "tracked-changes" -> Xml.skip(xml);
        default -> {}
      }
    }

    private static boolean isHidden(XMLStreamReader xml) {
      return Xml.attribute(xml, "visibility").matches("collapse|filter");
    }

    private void readRow(XMLStreamReader xml) throws XMLStreamException {
      int repeats = Xml.count(xml, "number-rows-repeated", 1);
      boolean hidden = sheet != null && isHidden(xml);
      List<Run> runs = new ArrayList<>();
      long column = 0;
      long filled = 0;
      while (xml.nextTag() == XMLStreamConstants.START_ELEMENT) {
        int length = Xml.count(xml, "number-columns-repeated", 1);
        OdsCell cell = OdsCell.read(xml);
        if (cell != null) {
          SizeLimits.checkColumns(column + length);
          runs.add(new Run((int) column, length, cell));
          filled += length;
        }
        column += length;
      }
      count(name, filled * repeats);
      if (filled > 0 && row + repeats > SheetBuilder.ROWS) {
        throw Refusal.damaged("a row lies beyond the end of its sheet");
      }
      for (int copy = 0; sheet != null && filled > 0 && copy < repeats; copy++) {
        put(sheet, (int) row + copy, runs, hidden);
      }
      row += repeats;
    }

    private static void put(SheetBuilder sheet, int row, List<Run> runs, boolean hidden) {
      if (hidden) {
        sheet.hideRow(row);
      }
      for (Run run : runs) {
        for (int column = run.column; column < run.column + run.length; column++) {
          run.cell.put(sheet, row, column);
        }
        if (run.cell.across() > 1 || run.cell.down() > 1) {
          sheet.merge(
              new Range(
                  row, row + run.cell.down() - 1, run.column, run.column + run.cell.across() - 1));
        }
      }
    }
  }
}
