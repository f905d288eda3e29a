package lotwise.report;

import java.util.List;
import lotwise.cells.Label;

/** A sheet laid out for reading, such as Summary. It prints on one page. */
public record Page(String name, List<Integer> widths, List<List<Box>> rows, List<Placed> charts)
    implements Part {
  /** A text, or else a number, that spans some columns. */
  public record Box(int span, Label text, double number, Format format, Look look) {
    public static Box text(int span, String text, Look look) {
      return new Box(span, Label.of(text), Double.NaN, Format.PROSE, look);
    }

    public static Box number(double number, Format format, Look look) {
      return new Box(1, Label.of(""), number, format, look);
    }

    public static Box gap(int span) {
      return text(span, "", Look.NORMAL);
    }
  }

  /** A chart, from this share of the page's width to that, below the rows. */
  public record Placed(Chart chart, double from, double to) {}

  @Override
  public int rowCount() {
    return rows.size();
  }

  @Override
  public void writeRow(int row, Cells cells) {
    for (Box box : rows.get(row)) {
      cells.format(box.format()).look(box.look());
      if (box.text().text().isEmpty()) {
        cells.number(box.number());
      } else {
        cells.label(box.text());
      }
      for (int more = 1; more < box.span(); more++) {
        cells.look(box.look()).blank();
      }
    }
  }

  /** How many lines the row's longest text needs. Excel does not work this out for merged cells. */
  public int lines(int row) {
    int lines = 1;
    int column = 0;
    for (Box box : rows.get(row)) {
      int width =
          widths.subList(column, column + box.span()).stream().mapToInt(Integer::intValue).sum();
      lines = Math.max(lines, (box.text().text().length() + width - 1) / width);
      column += box.span();
    }
    return lines;
  }
}
