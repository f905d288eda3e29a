package lotwise.template;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;
import lotwise.cells.Book;
import lotwise.cells.Place;
import lotwise.cells.Row;
import lotwise.cells.Sheet;
import lotwise.cells.Texts;
import lotwise.input.Field;
import lotwise.input.Reading;
import lotwise.report.Column;
import lotwise.report.Part;
import lotwise.report.Table;
import lotwise.report.TypedSheet;

/** The planner's sheets as they were typed, with the cells that errors name marked. */
final class TypedCopy {
  /** More than anyone would mend by hand in a copy, and slow to write and to open. */
  private static final long MOST_CELLS = 2_000_000;

  private static final int EXCEL_ROWS = 1 << 20;

  /** In letters, as Excel allows. */
  private static final int LONGEST_NAME = 31;

  /** The result's own sheets, and one name that Excel keeps for itself. */
  private static final List<String> OURS =
      List.of("Summary", "Messages", Reading.SHEET, Book.ORIGINS, "History");

  private TypedCopy() {}

  /** All of the sheets, or none if they are too large. */
  static List<Part> of(List<Sheet> sheets, Set<String> inUse, Reading reading, Set<Place> faults) {
    List<Sheet> filled = sheets.stream().filter(sheet -> !sheet.rows().isEmpty()).toList();
    if (filled.stream().flatMap(sheet -> sheet.rows().stream()).mapToLong(Row::filledCount).sum()
            > MOST_CELLS
        || filled.stream()
            .anyMatch(sheet -> sheet.rows().get(sheet.rows().size() - 1).index() >= EXCEL_ROWS)) {
      return List.of();
    }
    Set<String> taken = new HashSet<>();
    OURS.forEach(name -> taken.add(name.toLowerCase(Locale.ROOT)));
    inUse.forEach(name -> taken.add(name.toLowerCase(Locale.ROOT)));
    List<TypedSheet> copies =
        filled.stream()
            .map(
                sheet ->
                    new TypedSheet(
                        freeName(
                            sheet.name().startsWith("[") ? sheet.title() : sheet.name(), taken),
                        sheet,
                        codeColumns(sheet, reading),
                        faults))
            .toList();
    List<Part> parts = new ArrayList<>(copies);
    if (copies.stream().anyMatch(copy -> !copy.sheet().file().isEmpty())) {
      parts.add(origins(copies));
    }
    return parts;
  }

  private static Set<Integer> codeColumns(Sheet sheet, Reading reading) {
    return reading.entries().stream()
        .filter(entry -> entry.takenFor().equals(Field.ITEM.label()))
        .map(Reading.Entry::place)
        .filter(place -> place.sheet().equals(sheet.name()))
        .map(Place::column)
        .collect(Collectors.toSet());
  }

  private static String freeName(String title, Set<String> taken) {
    String legal = Texts.printable(title).replaceAll("[\\[\\]:*?/\\\\]|^'|'$", "_");
    String name = Texts.shorten(legal.isEmpty() ? "Sheet" : legal, LONGEST_NAME);
    for (int number = 2; !taken.add(name.toLowerCase(Locale.ROOT)); number++) {
      String ending = " (" + number + ")";
      name = Texts.shorten(legal, LONGEST_NAME - ending.length()) + ending;
    }
    return name;
  }

  /** Lets the copies be read again under the names that they had: see {@link Book#ORIGINS}. */
  private static Table origins(List<TypedSheet> copies) {
    return Table.of(
        Book.ORIGINS,
        List.of(Column.text("Sheet"), Column.text("Was called"), Column.text("In the file")),
        copies,
        (copy, cells) ->
            cells.text(copy.name()).text(copy.sheet().title()).text(copy.sheet().file()));
  }
}
