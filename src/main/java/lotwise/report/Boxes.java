package lotwise.report;

import java.util.ArrayList;
import java.util.List;
import lotwise.cells.Label;
import lotwise.cells.Texts;
import org.jspecify.annotations.Nullable;

/** Lifts one row out of a table, for a page. */
public final class Boxes implements Cells {
  private final List<Page.Box> boxes = new ArrayList<>();
  private final int longestText;
  private List<Column> columns;
  private Look nextLook = Look.NORMAL;
  private @Nullable Format nextFormat;

  private Boxes(List<Column> columns, int longestText) {
    this.columns = columns;
    this.longestText = longestText;
  }

  /** The row's cells, where the header is row 0. */
  public static List<Page.Box> of(Table table, int row, int longestText) {
    Boxes cells = new Boxes(table.columns(), longestText);
    table.writeRow(row, cells);
    return cells.boxes;
  }

  private Cells add(Label label, double number) {
    boxes.add(
        new Page.Box(
            1,
            label,
            number,
            nextFormat != null ? nextFormat : columns.get(boxes.size()).format(),
            nextLook));
    nextLook = Look.NORMAL;
    nextFormat = null;
    return this;
  }

  @Override
  public Cells text(String text) {
    return add(Label.of(Texts.shorten(text, longestText)), Double.NaN);
  }

  @Override
  public Cells number(double number) {
    return add(Label.of(""), number);
  }

  @Override
  public Cells label(Label label) {
    return add(label, Double.NaN);
  }

  @Override
  public Cells look(Look look) {
    nextLook = look;
    return this;
  }

  @Override
  public Cells format(Format format) {
    nextFormat = format;
    return this;
  }

  @Override
  public Cells as(List<Column> others) {
    columns = others;
    return this;
  }
}
