package lotwise.workbook.read;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.BiConsumer;
import lotwise.cells.Range;
import lotwise.cells.SheetBuilder;
import lotwise.cells.SheetSource;
import lotwise.cells.SizeLimits;
import org.apache.poi.xssf.binary.XSSFBParser;
import org.jspecify.annotations.Nullable;

/**
 * A binary .xlsb workbook. POI splits it into records; they are decoded here, by the numbers of the
 * MS-XLSB specification, because POI's own handler gives rounded display text.
 */
final class XlsbBook implements SheetSource {
  private static final int ROW = 0;
  private static final int BLANK = 1;
  private static final int PACKED_NUMBER = 2;
  private static final int ERROR = 3;
  private static final int TRUTH = 4;
  private static final int NUMBER = 5;
  private static final int TEXT = 6;
  private static final int SHARED_TEXT = 7;
  private static final int FORMULA_TEXT = 8;
  private static final int FORMULA_NUMBER = 9;
  private static final int FORMULA_TRUTH = 10;
  private static final int FORMULA_ERROR = 11;
  private static final int LAST_SHORT_CELL = 18;
  private static final int STRING = 19;
  private static final int FORMAT = 44;
  private static final int STYLE = 47;
  private static final int COLUMNS = 60;
  private static final int RICH_TEXT = 62;
  private static final int PROPERTIES = 153;
  private static final int SHEET = 156;
  private static final int MERGE = 176;
  private static final int CELL_STYLES_BEGIN = 617;
  private static final int CELL_STYLES_END = 618;

  /** A record's type and length, a style, and one byte of value. */
  private static final int SHORTEST_CELL = 7;

  private final Parts parts;
  private final Map<String, Parts.Part> sheets = new LinkedHashMap<>();
  private final List<String> strings = new ArrayList<>();
  private final Formats formats;
  private boolean from1904;
  private boolean inCellStyles;

  XlsbBook(Parts parts, Parts.Part workbook) throws IOException {
    this.parts = parts;
    Map<String, String> ids = new LinkedHashMap<>();
    scan(
        workbook,
        (type, data) -> {
          if (type == PROPERTIES) {
            from1904 = (data.get() & 1) != 0;
          } else if (type == SHEET) {
            // Files from the preview of Excel 2007 have one more number here, so no letter follows
            // yet.
            String id = text(data.position(data.getChar(14) == 0 ? 12 : 8));
            ids.put(text(data), id);
          }
        });
    for (Map.Entry<String, String> id : ids.entrySet()) {
      Parts.Part part = parts.worksheet(id.getValue());
      if (part != null) {
        sheets.put(id.getKey(), part);
      }
    }
    scan(
        parts.ofKind("sharedStrings"),
        (type, data) -> {
          if (type == STRING) {
            strings.add(text(data.position(1)));
          }
        });
    Map<Integer, String> codes = new HashMap<>();
    List<Integer> formatOfStyle = new ArrayList<>();
    scan(
        parts.ofKind("styles"),
        (type, data) -> {
          if (type == FORMAT) {
            codes.put((int) data.getChar(), text(data));
          } else if (type == CELL_STYLES_BEGIN || type == CELL_STYLES_END) {
            inCellStyles = type == CELL_STYLES_BEGIN;
          } else if (type == STYLE && inCellStyles) {
            formatOfStyle.add((int) data.getChar(2));
          }
        });
    formats = new Formats(from1904, formatOfStyle, codes);
  }

  @Override
  public List<String> sheetNames() {
    return List.copyOf(sheets.keySet());
  }

  @Override
  public long mostCells(String name) {
    return Objects.requireNonNull(sheets.get(name)).size() / SHORTEST_CELL;
  }

  @Override
  public long countCells(String name) throws IOException {
    AtomicLong count = new AtomicLong();
    scan(
        sheets.get(name),
        (type, data) -> {
          if (type > BLANK && type <= LAST_SHORT_CELL && type != FORMULA_ERROR + BLANK) {
            SizeLimits.checkCells(count.incrementAndGet());
          }
        });
    return count.get();
  }

  @Override
  public void fill(Map<String, SheetBuilder> wanted) throws IOException {
    for (Map.Entry<String, SheetBuilder> sheet : wanted.entrySet()) {
      scan(sheets.get(sheet.getKey()), new SheetReader(sheet.getValue()));
    }
  }

  private final class SheetReader implements BiConsumer<Integer, ByteBuffer> {
    private final SheetBuilder sheet;
    private int row;
    private int column;

    SheetReader(SheetBuilder sheet) {
      this.sheet = sheet;
    }

    @Override
    public void accept(Integer type, ByteBuffer data) {
      if (type == ROW) {
        row = data.getInt();
        column = -1;
        if ((data.get(11) & 0x10) != 0) {
          sheet.hideRow(row);
        }
      } else if (type <= FORMULA_ERROR || type == RICH_TEXT) {
        column = data.getInt();
        putCell(type, data);
      } else if (type <= LAST_SHORT_CELL) {
        // A short cell is the same record without a column: it follows the one before.
        column++;
        putCell(type - FORMULA_ERROR, data);
      } else if (type == MERGE) {
        sheet.merge(new Range(data.getInt(), data.getInt(), data.getInt(), data.getInt()));
      } else if (type == COLUMNS && (data.get(16) & 1) != 0) {
        sheet.hideColumns(data.getInt(), data.getInt());
      }
    }

    private void putCell(int type, ByteBuffer data) {
      int style = data.getInt() & 0xFFFFFF;
      switch (type) {
        case BLANK -> {}
        case PACKED_NUMBER -> formats.put(sheet, row, column, unpack(data.getInt()), style);
        case NUMBER, FORMULA_NUMBER -> formats.put(sheet, row, column, data.getDouble(), style);
        case TEXT, FORMULA_TEXT -> sheet.text(row, column, text(data));
        case RICH_TEXT -> sheet.text(row, column, text(data.position(data.position() + 1)));
        case SHARED_TEXT -> sheet.text(row, column, strings.get(data.getInt()));
        case TRUTH, FORMULA_TRUTH -> sheet.truth(row, column, data.get() != 0);
        case ERROR, FORMULA_ERROR -> sheet.error(row, column, Formats.errorText(data.get()));
        default -> throw new IllegalArgumentException("not a cell record: " + type);
      }
    }
  }

  private static double unpack(int packed) {
    double number =
        (packed & 2) != 0 ? packed >> 2 : Double.longBitsToDouble((long) (packed & ~3) << 32);
    return (packed & 1) != 0 ? number / 100 : number;
  }

  private static String text(ByteBuffer data) {
    int bytes = 2 * Math.max(0, data.getInt());
    String text =
        new String(
            data.array(), data.arrayOffset() + data.position(), bytes, StandardCharsets.UTF_16LE);
    data.position(data.position() + bytes);
    return text;
  }

  private static void scan(Parts.@Nullable Part part, BiConsumer<Integer, ByteBuffer> visitor)
      throws IOException {
    if (part == null) {
      return;
    }
    try (InputStream in = new BufferedInputStream(part.open())) {
      new XSSFBParser(in) {
        @Override
        public void handleRecord(int type, byte[] data) {
          visitor.accept(type, ByteBuffer.wrap(data).order(ByteOrder.LITTLE_ENDIAN));
        }
      }.parse();
    }
  }

  @Override
  public void close() {
    parts.close();
  }
}
