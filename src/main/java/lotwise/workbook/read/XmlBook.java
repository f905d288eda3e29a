package lotwise.workbook.read;

import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import lotwise.cells.Refusal;
import lotwise.cells.SheetBuilder;
import lotwise.cells.SheetSource;
import lotwise.cells.SizeLimits;
import org.jspecify.annotations.Nullable;

/**
 * A workbook that is one XML document. A first pass names the sheets and counts their cells, and a
 * later one stores those that are asked for.
 */
abstract class XmlBook implements SheetSource {
  private final Map<String, Long> counts = new LinkedHashMap<>();
  private long total;

  /** Goes through the document. Without a builder for a sheet, its cells are only counted. */
  abstract void scan(Function<String, @Nullable SheetBuilder> builders) throws IOException;

  /** The first pass. */
  final void survey() throws IOException {
    try {
      scan(
          name -> {
            if (counts.put(name, 0L) != null) {
              throw Refusal.damaged("two sheets have one name");
            }
            return null;
          });
    } catch (RuntimeException broken) {
      throw Books.refusal(broken);
    }
    if (counts.isEmpty()) {
      throw Books.notAWorkbook();
    }
    total = -1;
  }

  /** Adds to a sheet's count, on the first pass. */
  final void count(String sheet, long cells) {
    if (total >= 0) {
      counts.merge(sheet, cells, Long::sum);
      total += cells;
      SizeLimits.checkCells(total);
    }
  }

  @Override
  public final List<String> sheetNames() {
    return List.copyOf(counts.keySet());
  }

  @Override
  public final long mostCells(String name) {
    return counts.getOrDefault(name, 0L);
  }

  @Override
  public final void fill(Map<String, SheetBuilder> sheets) throws IOException {
    scan(sheets::get);
  }
}
