package lotwise.input.sheets.meaning.columns;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Stream;
import lotwise.cells.Cell;
import lotwise.cells.Place;
import lotwise.cells.Row;
import lotwise.cells.Sheet;
import lotwise.cells.Texts;
import lotwise.input.Field;
import lotwise.input.InputSheet;
import lotwise.input.Messages;
import lotwise.input.Setting;
import lotwise.input.sheets.grid.Grid;
import lotwise.input.sheets.grid.Header;
import lotwise.input.sheets.grid.HeaderRow;
import lotwise.input.text.Words;

/** The Names sheet: the planner's own words for our sheets, columns and settings. */
public record OwnNames(Map<String, String> oursByKey, List<Cell> targets) {
  public static final OwnNames NONE = new OwnNames(Map.of(), List.of());

  /** What a name is mapped to in order to have it left alone. */
  public static final String IGNORE = "ignore";

  /** How to keep a column or sheet that only resembles ours. */
  public static final String HOW_TO_KEEP =
      "If it is your own, start its name with # and it will be left alone.";

  /** Reads sheets called Names. One without our two columns is a list of the planner's own. */
  public static OwnNames of(List<Sheet> sheets, Messages messages) {
    Map<String, String> ours = new HashMap<>();
    List<Cell> targets = new ArrayList<>();
    Predicate<String> isYours = text -> Words.same(text, Field.YOUR_NAME.label());
    Predicate<String> isOurs = text -> Words.same(text, Field.OUR_NAME.label());
    for (Sheet sheet : sheets) {
      Grid grid = HeaderRow.byKey(sheet, isYours, isYours.or(isOurs));
      if (grid == null) {
        messages.note(
            Place.ofSheet(sheet.name()),
            "this sheet has no columns Your name and Our name, so it is left alone.");
        continue;
      }
      for (Row row : grid.rows()) {
        Cell yours = row.cell(column(grid, isYours));
        Cell meant = row.cell(column(grid, isOurs));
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
    }
    return new OwnNames(ours, targets);
  }

  private static int column(Grid grid, Predicate<String> headed) {
    return grid.headers().stream()
        .filter(header -> headed.test(header.text()))
        .mapToInt(Header::column)
        .findFirst()
        .orElse(-1);
  }

  public String translate(String text) {
    return oursByKey.isEmpty() ? text : oursByKey.getOrDefault(Words.key(text), text);
  }

  /** A heading in our words: by "Sheet!Heading", as a whole, or without its unit in brackets. */
  public String translate(String sheet, String heading) {
    if (oursByKey.isEmpty()) {
      return heading;
    }
    String whole = oursByKey.getOrDefault(Words.key(sheet + "!" + heading), translate(heading));
    String base = Heading.beforeBracket(heading);
    return whole.equals(heading) && isMapped(base)
        ? translate(base) + " " + heading.substring(base.length())
        : whole;
  }

  public boolean isMapped(String text) {
    return !oursByKey.isEmpty() && oursByKey.containsKey(Words.key(text));
  }

  public boolean isIgnored(String text) {
    return text.startsWith("#") || (isMapped(text) && IGNORE.equalsIgnoreCase(translate(text)));
  }

  /** An error for each Our name that is none of ours, nor one of these resources. */
  public void check(List<String> resources, Messages messages) {
    List<String> known = new ArrayList<>(List.of(IGNORE, "Setting", "Value"));
    resources.forEach(name -> known.addAll(List.of(name, name + " per order")));
    Stream.of(InputSheet.values(), Setting.values())
        .flatMap(Arrays::stream)
        .forEach(
            name -> {
              known.add(name.label());
              known.addAll(name.synonyms());
            });
    for (Cell target : targets) {
      String name = Heading.beforeBracket(target.display());
      if (known.stream().noneMatch(word -> Words.same(word, name))
          && Stream.of(Field.values())
              .map(field -> Heading.read(name, new Vocabulary<>(List.of(field)), Field::kind))
              .noneMatch(heading -> heading != null && heading.unknownUnit().isEmpty())) {
        messages.error(
            target.place(),
            "Our name is "
                + target.quoted()
                + ", which is no sheet, column or setting of Lotwise. Enter a name from the"
                + " template, or ignore.");
      }
    }
  }
}
