package lotwise.workbook.text;

import java.io.IOException;
import java.io.Reader;
import java.nio.CharBuffer;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import lotwise.cells.SheetBuilder;
import lotwise.cells.SheetSource;

/** A CSV or TSV file: one sheet, whose rows have the numbers of its lines. */
public final class CsvFile implements SheetSource {
  private static final int SAMPLE_LETTERS = 1 << 17;

  private final Path file;
  private final Encoding encoding;
  private final Dialect dialect;
  private final Typing typing = new Typing();
  private final Raggedness raggedness = new Raggedness();

  /** Reads the file once, and stores no cell yet. */
  public CsvFile(Path file) throws IOException {
    this.file = file;
    encoding = Encoding.of(file, Optional.empty());
    dialect = Dialect.of(sample());
    if (dialect.separator() == ',') {
      typing.presumePoint();
    }
    raggedness.settle(Lines.scan(encoding.open(file), dialect, new Survey()));
  }

  private String sample() throws IOException {
    try (Reader text = encoding.open(file)) {
      CharBuffer sample = CharBuffer.allocate(SAMPLE_LETTERS);
      int read = 0;
      while (read >= 0 && sample.hasRemaining()) {
        read = text.read(sample);
      }
      return sample.flip().toString();
    }
  }

  /** False for prose, such as a file of notes. */
  public boolean isTable() {
    return raggedness.isTable();
  }

  @Override
  public List<String> sheetNames() {
    return List.of("");
  }

  @Override
  public long mostCells(String name) {
    return typing.cells();
  }

  @Override
  public void fill(Map<String, SheetBuilder> sheets) throws IOException {
    for (SheetBuilder sheet : sheets.values()) {
      Lines.scan(encoding.open(file), dialect, new Store(sheet));
      encoding.remarkOn(sheet);
      raggedness.report(sheet, dialect.separator(), typing);
    }
  }

  private final class Survey implements Lines.Listener {
    private boolean isText = true;

    @Override
    public void cell(int row, int column, Scrap scrap) {
      typing.observe(column, scrap);
      // A heading may be a date, but seldom a bare number.
      isText = isText && Double.isNaN(scrap.whole());
    }

    @Override
    public void line(Lines.Line line) {
      raggedness.observe(line, isText);
      isText = true;
    }
  }

  private final class Store implements Lines.Listener {
    private final SheetBuilder sheet;
    private String firstText = "";

    Store(SheetBuilder sheet) {
      this.sheet = sheet;
    }

    @Override
    public void cell(int row, int column, Scrap scrap) {
      firstText = firstText.isEmpty() ? scrap.text() : firstText;
      typing.put(sheet, row, column, scrap);
    }

    @Override
    public void line(Lines.Line line) {
      raggedness.judge(line, firstText, typing);
      firstText = "";
    }
  }
}
