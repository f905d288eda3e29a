package lotwise.input.sheets;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Predicate;
import lotwise.cells.Cell;
import lotwise.cells.Place;
import lotwise.cells.Sheet;
import lotwise.cells.Texts;
import lotwise.input.Field;
import lotwise.input.InputSheet;
import lotwise.input.Kind;
import lotwise.input.Messages;
import lotwise.input.text.Words;
import org.jspecify.annotations.Nullable;

/** Which column of a table gives which field. */
final class Columns {
  private static final Map<InputSheet, Vocabulary<Field>> VOCABULARIES = new ConcurrentHashMap<>();

  private final Grid grid;
  private final InputSheet role;
  private final OwnNames names;
  private final Map<Field, List<Found>> found = new EnumMap<>(Field.class);
  private final List<Header> others = new ArrayList<>();

  private record Found(Header header, Heading<Field> heading) {}

  private Columns(Grid grid, InputSheet role, OwnNames names) {
    this.grid = grid;
    this.role = role;
    this.names = names;
    for (Header header : grid.headers()) {
      Heading<Field> heading =
          names.isIgnored(header.text())
              ? null
              : header.readings().stream()
                  .map(text -> heading(text, role, names))
                  .filter(Objects::nonNull)
                  .findFirst()
                  .orElse(null);
      if (heading == null) {
        others.add(header);
      } else {
        Field field =
            heading.name() == Field.HOLDING_COST && heading.percent()
                ? Field.HOLDING_RATE
                : heading.name();
        found.computeIfAbsent(field, key -> new ArrayList<>()).add(new Found(header, heading));
      }
    }
    for (Field field : List.copyOf(found.keySet())) {
      int closest = matches(field).stream().mapToInt(Columns::rank).min().orElse(0);
      // Two other words for one number are both read, so that a difference between them is an
      // error.
      boolean single = closest == 0 || field.kind() == Kind.TEXT || field.kind() == Kind.PERIOD;
      release(
          field,
          match ->
              single
                  ? rank(match) > closest
                  : !match.heading().unknownUnit().isEmpty() && rank(match) > closest);
    }
  }

  /**
   * Finds the table on a sheet. Null, with an error unless the sheet is empty, if there is none.
   */
  static @Nullable Columns find(Sheet sheet, InputSheet role, OwnNames names, Messages messages) {
    Field key = role.columns().get(0);
    Predicate<String> isKey =
        text -> {
          Heading<Field> heading = heading(text, role, names);
          return heading != null
              && (heading.name() == key
                  || (role == InputSheet.PERIODS && heading.name() == Field.PERIOD));
        };
    Grid grid = Grid.find(sheet, isKey, text -> heading(text, role, names) != null);
    if (grid == null && !sheet.rows().isEmpty()) {
      Cell first = sheet.rows().get(0).filled().get(0);
      messages.error(
          first.place(),
          "no column on this sheet is headed "
              + Texts.quote(key.label())
              + "; its first cell is "
              + first.quoted()
              + ". Add that header, or map your own to it on a Names sheet.");
    }
    return grid == null ? null : new Columns(grid, role, names);
  }

  private static @Nullable Heading<Field> heading(String text, InputSheet role, OwnNames names) {
    String whole = names.translate(text);
    String base = Heading.beforeBracket(text);
    return Heading.read(
        whole.equals(text) ? names.translate(base) + " " + text.substring(base.length()) : whole,
        vocabulary(role),
        Field::kind);
  }

  private static Vocabulary<Field> vocabulary(InputSheet role) {
    return VOCABULARIES.computeIfAbsent(
        role == InputSheet.ITEMS ? InputSheet.COSTS : role,
        key -> {
          List<Field> fields = new ArrayList<>(role.columns());
          if (role == InputSheet.PERIODS) {
            fields.addAll(List.of(Field.PERIOD, Field.DEMAND));
          }
          if (role == InputSheet.ITEMS || role == InputSheet.COSTS || role == InputSheet.PERIODS) {
            fields.addAll(Field.ofItems());
            fields.addAll(List.of(Field.PERIOD, Field.LAG));
          }
          return new Vocabulary<>(fields.stream().distinct().toList());
        });
  }

  private static int rank(Found match) {
    return match.heading().unknownUnit().isEmpty()
        ? match.heading().distance()
        : 1000 + match.heading().distance();
  }

  private List<Found> matches(Field field) {
    return found.getOrDefault(field, List.of());
  }

  private void release(Field field, Predicate<Found> unwanted) {
    List<Found> kept = new ArrayList<>();
    for (Found match : matches(field)) {
      if (unwanted.test(match)) {
        others.add(match.header());
      } else {
        kept.add(match);
      }
    }
    others.sort(Comparator.comparingInt(Header::column));
    found.put(field, kept);
  }

  /** The same table where periods head the columns, so that "Period 1" and "Week" are no fields. */
  Columns withoutPeriodColumn() {
    Columns wide = new Columns(grid, InputSheet.COSTS, names);
    wide.release(Field.PERIOD, match -> true);
    wide.release(Field.LAG, match -> true);
    return wide;
  }

  /** Hands back the columns that only matched one of the trade's other words. */
  void releaseSynonyms(Field field) {
    release(field, match -> match.heading().distance() > 0);
  }

  /** Reads one field's columns as another's. */
  void rename(Field from, Field to) {
    List<Found> moved = new ArrayList<>(matches(to));
    matches(from)
        .forEach(
            match ->
                moved.add(
                    new Found(
                        match.header(),
                        new Heading<>(
                            to, 1, match.heading().days(), false, match.heading().unknownUnit()))));
    found.put(to, moved);
    found.remove(from);
  }

  Grid grid() {
    return grid;
  }

  OwnNames names() {
    return names;
  }

  boolean has(Field field) {
    return !matches(field).isEmpty();
  }

  /** Whether the field stands here under our own name and is filled in. */
  boolean hasOurs(Field field) {
    return matches(field).stream()
        .anyMatch(match -> rank(match) == 0 && grid.hasData(match.header().column()));
  }

  List<Source> sources(Field field) {
    return matches(field).stream()
        .filter(match -> match.heading().unknownUnit().isEmpty())
        .map(
            match ->
                new Source(
                    field.label(),
                    field.kind(),
                    match.header().column(),
                    match.header().cell().place(),
                    match.heading().days(),
                    match.heading().percent()))
        .toList();
  }

  /** The field's first column, or one that is always empty. */
  Source source(Field field) {
    return sources(field).stream().findFirst().orElse(Source.plain(field.label(), field.kind()));
  }

  /** The columns that are none of our fields. */
  List<Header> others() {
    return List.copyOf(others);
  }

  /** Takes columns out of the others, because they have found a use. */
  void claim(Collection<Header> headers) {
    others.removeAll(new HashSet<>(headers));
  }

  Optional<Field> nearMiss(Header header) {
    String text = Heading.beforeBracket(names.translate(header.text()));
    return names.isIgnored(header.text())
        ? Optional.empty()
        : vocabulary(role).nearMiss(text, field -> !has(field));
  }

  /** Reports how the headers were read, and returns those of the planner's own columns. */
  List<String> report(Messages messages) {
    found.forEach((field, matches) -> matches.forEach(match -> report(field, match, messages)));
    List<String> own = new ArrayList<>();
    for (Header header : others) {
      Optional<Field> meant = nearMiss(header);
      Place place = header.cell().place();
      if (meant.isPresent()) {
        messages.error(
            place,
            "there is no column "
                + Texts.quote(header.text())
                + ". Did you mean "
                + Texts.quote(meant.get().label())
                + "? "
                + OwnNames.HOW_TO_KEEP);
      } else if (grid.hasData(header.column()) && !isMisplaced(header, messages)) {
        own.add(grid.sheet().name() + "!" + Texts.quote(header.text()));
      }
    }
    return own;
  }

  private void report(Field field, Found match, Messages messages) {
    Place place = match.header().cell().place();
    String typed = Texts.quote(match.header().text());
    if (!match.heading().unknownUnit().isEmpty()) {
      messages.error(
          place,
          "the unit in "
              + typed
              + " cannot be converted. Give "
              + field.label()
              + " as "
              + field.kind().description()
              + " and head the column "
              + Texts.quote(field.label())
              + ". "
              + OwnNames.HOW_TO_KEEP);
    } else if (match.heading().distance() > 0) {
      messages.note(place, typed + " is read as " + field.label() + ".");
    }
    boolean once =
        field.kind() == Kind.PERIOD
            || field == role.columns().get(0)
            || field == Field.LAG
            || !(Field.ofItems().contains(field) && role != InputSheet.PRICE_BREAKS);
    if (once && !match.equals(matches(field).get(0))) {
      messages.error(
          place,
          typed
              + " is a second column for "
              + field.label()
              + ". Remove one. "
              + OwnNames.HOW_TO_KEEP);
    }
  }

  /** A cost or rule of ours on a sheet where it is not read would be lost without a word. */
  private boolean isMisplaced(Header header, Messages messages) {
    boolean itemSheet =
        role == InputSheet.ITEMS || role == InputSheet.COSTS || role == InputSheet.PERIODS;
    List<Field> foreign =
        itemSheet
            ? List.of(Field.JOINT_ORDER_COST, Field.MIN_ORDER_VALUE)
            : role == InputSheet.SUPPLIERS
                ? List.of(Field.MIN_ORDER, Field.MAX_ORDER, Field.ORDER_MULTIPLE)
                : List.of();
    for (Field field : foreign) {
      if (Words.same(field.label(), header.text()) && !names.isIgnored(header.text())) {
        messages.error(
            header.cell().place(),
            field.label()
                + " is not read on this sheet. Move it to "
                + (itemSheet ? "Suppliers" : "Items")
                + ". "
                + OwnNames.HOW_TO_KEEP);
        return true;
      }
    }
    return false;
  }
}
