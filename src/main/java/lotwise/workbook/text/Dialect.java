package lotwise.workbook.text;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.FieldMismatchStrategy;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * How a text file divides its lines into cells.
 *
 * @param isNamed whether the first line only names the separator, as in sep=;
 * @param isSpaced whether spaces stand between the separators and the quotes
 */
record Dialect(char separator, boolean isNamed, boolean isSpaced) {
  /** No cell of a table is this long: Excel's hold 32,767 letters. */
  static final int LONGEST_CELL = 1 << 20;

  private static final int LINES_SAMPLED = 500;
  private static final Pattern NAMED = Pattern.compile("(?i)\"?sep=([^\"\\r\\n])\"?[,;\\t ]*\\R");

  /** How well a separator fits: how many lines it divides, and divides alike, into how many. */
  private record Fit(Dialect dialect, int lines, int width) {}

  static Dialect of(String sample) {
    Matcher named = NAMED.matcher(sample);
    if (named.lookingAt()) {
      return with(named.group(1).charAt(0), true, sample);
    }
    // Of equals the first wins: a comma is the likeliest to stand inside a cell.
    return Stream.of('\t', ';', '|', ',')
        .map(separator -> with(separator, false, sample).fit(sample))
        .min(Comparator.comparingInt(Fit::lines).thenComparingInt(Fit::width).reversed())
        .filter(fit -> fit.lines > 0)
        .map(Fit::dialect)
        .orElse(new Dialect(';', false, false));
  }

  private static Dialect with(char separator, boolean isNamed, String sample) {
    return new Dialect(separator, isNamed, separator != '\t' && sample.contains(separator + " \""));
  }

  private Fit fit(String sample) {
    Map<Integer, Integer> linesByWidth = new HashMap<>();
    try {
      parser().ofCsvRecord(sample).stream()
          .limit(LINES_SAMPLED)
          .filter(line -> line.getFieldCount() > 1)
          .forEach(line -> linesByWidth.merge(line.getFieldCount(), 1, Integer::sum));
    } catch (CsvParseException tooWide) {
      return new Fit(this, 1, Integer.MAX_VALUE);
    }
    if (linesByWidth.isEmpty()) {
      return new Fit(this, 0, 1);
    }
    Map.Entry<Integer, Integer> usual =
        Collections.max(linesByWidth.entrySet(), Map.Entry.comparingByValue());
    int divided = linesByWidth.values().stream().mapToInt(Integer::intValue).sum();
    return new Fit(this, divided + usual.getValue(), usual.getKey());
  }

  @SuppressWarnings("removal") // Nothing else reads "12" pipe", which exports do write.
  CsvReader.CsvReaderBuilder parser() {
    return CsvReader.builder()
        .fieldSeparator(separator)
        .extraFieldStrategy(FieldMismatchStrategy.IGNORE)
        .missingFieldStrategy(FieldMismatchStrategy.IGNORE)
        .allowExtraCharsAfterClosingQuote(!isSpaced)
        .trimWhitespacesAroundQuotes(isSpaced)
        .maxBufferSize(LONGEST_CELL);
  }
}
