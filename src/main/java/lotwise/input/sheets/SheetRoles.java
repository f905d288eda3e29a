package lotwise.input.sheets;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import lotwise.cells.Book;
import lotwise.cells.Cell;
import lotwise.cells.Place;
import lotwise.cells.Row;
import lotwise.cells.Sheet;
import lotwise.cells.Texts;
import lotwise.input.Field;
import lotwise.input.InputSheet;
import lotwise.input.Messages;
import lotwise.input.text.Words;

/**
 * Which of a workbook's sheets is which of ours.
 *
 * @param own the names of the planner's own sheets
 */
record SheetRoles(Map<InputSheet, Sheet> sheets, OwnNames names, List<String> own) {
  private static final Vocabulary<InputSheet> SHEETS =
      new Vocabulary<>(List.of(InputSheet.values()));
  private static final Pattern RESULT_SHEET =
      Pattern.compile(
          "(Summary|Orders|Purchase orders|Schedule|Stock|Policy|Holdout|Timetable|Methods|Item"
              + " totals|EOQ comparison|Capacity use|Messages|Chart data)( \\(\\d+\\))?");
  private static final String GUIDE = "Start here";

  static SheetRoles of(Book book, Messages messages) {
    List<String> all = book.sheetNames();
    OwnNames names = ownNames(book, messages);
    Map<InputSheet, String> chosen = new EnumMap<>(InputSheet.class);
    for (InputSheet role : InputSheet.values()) {
      List<String> fitting =
          all.stream()
              .filter(name -> distance(name, role, names) >= 0)
              .sorted(Comparator.comparingInt(name -> distance(name, role, names)))
              .toList();
      if (fitting.size() > 1
          && (distance(fitting.get(0), role, names) > 0
              || distance(fitting.get(1), role, names) == 0)) {
        messages.error(
            Place.ofSheet(fitting.get(1)),
            "this sheet and "
                + Texts.quote(fitting.get(0))
                + " could both be "
                + role.label()
                + ". Give that name to the one to use, and start the other's name with #.");
      }
      if (!fitting.isEmpty()) {
        chosen.put(role, fitting.get(0));
        if (distance(fitting.get(0), role, names) > 0) {
          messages.note(
              Place.ofSheet(fitting.get(0)), "this sheet is read as " + role.label() + ".");
        }
      }
    }
    boolean result = all.contains("Summary") && all.contains("Messages");
    List<String> own = new ArrayList<>();
    for (String name : all) {
      if (chosen.containsValue(name)
          || name.equals(GUIDE)
          || (result && RESULT_SHEET.matcher(name).matches())) {
        continue;
      }
      own.add(name);
      SHEETS
          .nearMiss(name, role -> !chosen.containsKey(role) && !names.isIgnored(name))
          .ifPresent(
              role ->
                  messages.error(
                      Place.ofSheet(name),
                      "there is no sheet "
                          + Texts.quote(name)
                          + ". Did you mean "
                          + Texts.quote(role.label())
                          + "? "
                          + OwnNames.HOW_TO_KEEP));
    }
    Iterator<Sheet> read = book.read(List.copyOf(chosen.values())).iterator();
    Map<InputSheet, Sheet> sheets = new EnumMap<>(InputSheet.class);
    chosen.keySet().forEach(role -> sheets.put(role, read.next()));
    return new SheetRoles(sheets, names, own);
  }

  private static int distance(String name, InputSheet role, OwnNames names) {
    Vocabulary.Match<InputSheet> match =
        names.isIgnored(name) ? null : SHEETS.find(names.translate(name));
    return match != null && match.name() == role ? match.distance() : -1;
  }

  private static OwnNames ownNames(Book book, Messages messages) {
    List<String> found =
        book.sheetNames().stream()
            .filter(name -> distance(name, InputSheet.NAMES, OwnNames.NONE) == 0)
            .limit(1)
            .toList();
    // A sheet of that name without our two columns is a list of the planner's own.
    Columns columns =
        found.isEmpty()
            ? null
            : Columns.find(
                book.read(found).get(0), InputSheet.NAMES, OwnNames.NONE, new Messages());
    if (columns == null) {
      found.forEach(
          name ->
              messages.note(
                  Place.ofSheet(name),
                  "this sheet has no columns Your name and Our name, so it is left alone."));
      return OwnNames.NONE;
    }
    Map<String, String> ours = new HashMap<>();
    List<Cell> targets = new ArrayList<>();
    for (Row row : columns.grid().rows()) {
      Cell yours = row.cell(columns.source(Field.YOUR_NAME).column());
      Cell meant = row.cell(columns.source(Field.OUR_NAME).column());
      if (yours.isBlank() || meant.isBlank()) {
        continue;
      }
      targets.add(meant);
      String earlier = ours.putIfAbsent(Words.key(yours.display()), meant.display());
      if (earlier != null && !Words.same(earlier, meant.display())) {
        messages.error(
            meant.place(),
            yours.quoted()
                + " is mapped to both "
                + Texts.quote(earlier)
                + " and "
                + meant.quoted()
                + ". Keep one of them.");
      }
    }
    return new OwnNames(ours, targets);
  }
}
