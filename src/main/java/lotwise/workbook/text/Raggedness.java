package lotwise.workbook.text;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import lotwise.cells.Remark;
import lotwise.cells.SheetBuilder;
import lotwise.cells.Texts;
import lotwise.workbook.text.Lines.Ending;
import lotwise.workbook.text.Lines.Line;
import org.jspecify.annotations.Nullable;

/**
 * Finds the lines of a text file that do not fit its table. A stray separator moves every later
 * value into the wrong column, and a cut-off file has lost lines, so neither may pass in silence.
 * It learns the table's shape on the first pass, and judges each line on the second.
 */
final class Raggedness {
  /** Titles stand within so many lines of the top. */
  private static final int TOP_LINES = 200;

  private static final int LINES_NAMED = 12;
  private static final Pattern TOTAL =
      Pattern.compile("(?i)\\**\\s*(grand |sub-?)?(tota(l|ux)|sum\\b|summe|gesamt|suma|soma).*");

  /** The lines that have one kind of fault. */
  private static final class Fault {
    private final List<Line> first = new ArrayList<>();
    private int count;

    void add(Line line) {
      if (count++ < LINES_NAMED) {
        first.add(line);
      }
    }

    void report(SheetBuilder sheet, Remark.Weight weight, int width, String remedy) {
      if (count == 0) {
        return;
      }
      Line line = first.get(0);
      List<String> others = first.stream().skip(1).map(other -> "" + (other.row() + 1)).toList();
      sheet.remark(
          weight,
          line.row(),
          0,
          ("line " + (line.row() + 1) + " has " + Texts.count(line.width(), "cell"))
              + (", but the table has " + width + " columns. ")
              + (count == 1 ? "" : "Likewise line " + String.join(", line ", others))
              + (count > LINES_NAMED ? " and " + (count - LINES_NAMED) + " more" : "")
              + (count == 1 ? "" : ". ")
              + remedy);
    }
  }

  private final Map<Integer, Integer> linesByWidth = new HashMap<>();
  private final Map<Integer, Integer> lastRowByWidth = new HashMap<>();
  private final List<Line> top = new ArrayList<>();
  private final List<Boolean> topIsText = new ArrayList<>();
  private final Fault tooLong = new Fault();
  private final Fault tooShort = new Fault();
  private final Fault doubtful = new Fault();
  private @Nullable Line last;
  private @Nullable Line joined;
  private Ending ending = Ending.WITH_LINE_END;
  private boolean anyEndsEmpty;
  private boolean inFooter;
  private int headerRow;
  private int headerWidth;
  private int usualWidth;
  private int lastFullRow;
  private boolean dropsEmptyEnds;

  void observe(Line line, boolean isText) {
    linesByWidth.merge(line.width(), 1, Integer::sum);
    lastRowByWidth.put(line.width(), line.row());
    anyEndsEmpty |= line.filledWidth() < line.width();
    last = line;
    if (top.size() < TOP_LINES) {
      top.add(line);
      topIsText.add(isText);
    }
  }

  /** Ends the first pass. */
  void settle(Ending end) {
    ending = end;
    usualWidth =
        linesByWidth.entrySet().stream()
            .filter(width -> width.getKey() > 1)
            .max(Map.Entry.<Integer, Integer>comparingByValue().thenComparing(Map.Entry::getKey))
            .map(Map.Entry::getKey)
            .orElse(1);
    Line header = header();
    headerRow = header == null ? 0 : header.row();
    headerWidth = header == null ? usualWidth : header.width();
    lastFullRow = lastRowByWidth.getOrDefault(usualWidth, 0);
    int lines = linesByWidth.values().stream().mapToInt(Integer::intValue).sum();
    int shorter =
        linesByWidth.entrySet().stream()
            .filter(width -> width.getKey() > 1 && width.getKey() < headerWidth)
            .mapToInt(Map.Entry::getValue)
            .sum();
    // Some programs end each line at its last value. Then many are short, and none ends empty.
    dropsEmptyEnds = !anyEndsEmpty && shorter >= Math.max(3, lines / 10);
  }

  /** The widest line down to the first usual one, unless words right above that may head it. */
  private @Nullable Line header() {
    int usual = 0;
    while (usual < top.size() - 1 && top.get(usual).width() != usualWidth) {
      usual++;
    }
    // Unquoted decimal commas make every line longer than the heading.
    if (usual > 0
        && top.get(usual).follows()
        && !topIsText.get(usual)
        && topIsText.get(usual - 1)
        && 2 * top.get(usual - 1).width() > usualWidth) {
      return top.get(usual - 1);
    }
    return top.stream().limit(usual + 1L).max(Comparator.comparingInt(Line::width)).orElse(null);
  }

  /** Whether there are columns, and a line under their headings. Prose has neither. */
  boolean isTable() {
    int lines = linesByWidth.values().stream().mapToInt(Integer::intValue).sum();
    int alike = linesByWidth.getOrDefault(usualWidth, 0);
    return usualWidth > 1 && alike > 1 && 2 * alike > lines;
  }

  void judge(Line line, String firstText, Typing typing) {
    if (line.row() <= headerRow || (ending == Ending.INSIDE_QUOTES && line.equals(last))) {
      return;
    }
    inFooter |= line.row() > lastFullRow && !line.follows();
    if (joined == null && headerWidth > 2 && line.swallowed() == headerWidth - 1) {
      joined = line;
    }
    if (line.filledWidth() > headerWidth) {
      (inFooter ? doubtful : tooLong).add(line);
    } else if (line.width() > Math.max(headerWidth, usualWidth)) {
      doubtful.add(line);
    } else if (line.width() < headerWidth && !inFooter && !TOTAL.matcher(firstText).matches()) {
      judgeShort(line, firstText, typing);
    }
  }

  private void judgeShort(Line line, String firstText, Typing typing) {
    // A heading's last separator is often missing from the lines below.
    if (line.width() == usualWidth && !typing.hasFigures(usualWidth, headerWidth)) {
      return;
    }
    if (line.width() == 1) {
      // Words alone are a heading inside the table, or a footer. A code alone has lost its values.
      if (firstText.matches("\\S*\\d\\S*")) {
        tooShort.add(line);
      }
    } else if (dropsEmptyEnds || !typing.hasFigures(line.width(), headerWidth)) {
      doubtful.add(line);
    } else {
      tooShort.add(line);
    }
  }

  void report(SheetBuilder sheet, char separator, Typing typing) {
    String named = separator == '\t' ? "tab" : "\"" + separator + "\"";
    tooLong.report(
        sheet,
        Remark.Weight.ERROR,
        headerWidth,
        "A "
            + named
            + " inside a text or a number moves the values after it into the wrong"
            + " columns. Put that cell in quotes, or export the file with another separator.");
    tooShort.report(
        sheet,
        Remark.Weight.ERROR,
        headerWidth,
        "The line is cut off, or a "
            + named
            + " is missing. Complete it, or export the file"
            + " again.");
    doubtful.report(
        sheet,
        Remark.Weight.WARNING,
        headerWidth,
        "The cells are read from the left, and missing ones as empty. Check that the values stand"
            + " under their headings.");
    Line open = ending == Ending.INSIDE_QUOTES ? last : joined;
    if (open != null) {
      sheet.remark(
          Remark.Weight.ERROR,
          open.row(),
          0,
          ("line " + (open.row() + 1) + " opens a quote (\") that it does not close, so it is cut")
              + " off or swallows the lines below. Close the quote, or export the file again.");
    } else if (last != null && ending == Ending.WITHOUT_LINE_END && mayBeCut(last, typing)) {
      sheet.remark(
          Remark.Weight.WARNING,
          last.row(),
          last.width() - 1,
          ("line " + (last.row() + 1) + ", the last, has no line end, so the file may be cut off.")
              + " Check its last value, and that no line is missing.");
    }
  }

  private boolean mayBeCut(Line line, Typing typing) {
    return line.row() > headerRow
        && !inFooter
        && (line.width() == 1
            ? !tooShort.first.contains(line)
            : line.width() == headerWidth && typing.hasFigures(headerWidth - 1, headerWidth));
  }
}
