package lotwise.input.sheets.meaning.columns;

import java.util.ArrayList;
import java.util.Collection;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import lotwise.cells.Row;
import lotwise.cells.Texts;
import lotwise.input.Field;
import lotwise.input.Messages;
import lotwise.input.sheets.grid.Grid;
import lotwise.input.sheets.grid.Header;
import lotwise.input.sheets.grid.Records;
import lotwise.input.sheets.values.Findings;
import lotwise.input.sheets.values.Source;
import lotwise.input.text.Term;
import org.jspecify.annotations.Nullable;

/** Which column of a table gives which field. */
public final class Columns {
  private final Profile profile;
  private final List<Field> fields;
  private final Purpose purpose;
  private final List<Match> matches;

  /** The columns that have a use or a reason of their own, with that in words. */
  private final Map<Header, String> explained;

  /** Asked for on each of a million lines. */
  private final Map<Field, Source> firstSources = new EnumMap<>(Field.class);

  private Columns(
      Profile profile,
      List<Field> fields,
      Purpose purpose,
      List<Match> matches,
      Map<Header, String> explained) {
    this.profile = profile;
    this.fields = fields;
    this.purpose = purpose;
    this.matches = List.copyOf(matches);
    this.explained = explained;
  }

  /** Matches the headings to these fields. The column of items has been chosen before. */
  public static Columns of(
      Profile profile,
      List<Field> fields,
      Purpose purpose,
      @Nullable Match key,
      Findings findings) {
    ColumnMatcher matcher = new ColumnMatcher(profile, fields, purpose);
    List<Match> all = new ArrayList<>();
    for (Header header : profile.grid().headers()) {
      Match match = key != null && header.equals(key.header()) ? null : matcher.match(header);
      if (match != null && match.field() != Field.ITEM) {
        all.add(match);
      }
    }
    List<Match> chosen = new ArrayList<>(ColumnChoice.among(all, profile, purpose, findings));
    Map<Header, String> explained = new HashMap<>();
    for (Match loser : all) {
      chosen.stream()
          .filter(winner -> winner.field() == loser.field())
          .findFirst()
          .ifPresent(
              winner ->
                  explained.put(
                      loser.header(),
                      Texts.quote(winner.header().text())
                          + " is read as "
                          + winner.field().label()));
    }
    chosen.forEach(match -> explained.remove(match.header()));
    if (key != null) {
      chosen.add(0, key);
    }
    return new Columns(profile, fields, purpose, chosen, explained);
  }

  public Profile profile() {
    return profile;
  }

  public List<Field> fields() {
    return fields;
  }

  public Purpose purpose() {
    return purpose;
  }

  public Grid grid() {
    return profile.grid();
  }

  public OwnNames names() {
    return profile.context().names();
  }

  /** The same columns on the table in another shape. */
  public Columns on(Grid reshaped) {
    return new Columns(profile.with(reshaped), fields, purpose, matches, explained);
  }

  public Columns forPurpose(Purpose other) {
    return new Columns(profile, fields, other, matches, explained);
  }

  /** The same, with this column as the only one for its field. */
  public Columns with(Match match) {
    List<Match> changed = new ArrayList<>(matches);
    changed.removeIf(
        other -> other.field() == match.field() || other.header().equals(match.header()));
    changed.add(match);
    return new Columns(profile, fields, purpose, changed, explained);
  }

  /** The same, without the columns that are not to be read after all. */
  public Columns without(Predicate<Match> unwanted, String why) {
    return explaining(matches.stream().filter(unwanted).map(Match::header).toList(), why);
  }

  /** The same, with these columns giving no field, for this reason. */
  public Columns explaining(Collection<Header> headers, String why) {
    Map<Header, String> more = new HashMap<>(explained);
    headers.forEach(header -> more.put(header, why));
    Set<Header> gone = new HashSet<>(headers);
    List<Match> kept = matches.stream().filter(match -> !gone.contains(match.header())).toList();
    return new Columns(profile, fields, purpose, kept, more);
  }

  /** The same, with one field's columns read as another's. */
  public Columns renaming(Field from, Field to) {
    List<Match> changed = new ArrayList<>(matches);
    changed.replaceAll(
        match ->
            match.field() != from
                ? match
                : new Match(
                    match.header(),
                    to,
                    Math.min(match.score(), Match.BY_OUR_NAME - 1),
                    match.basis().isDeclared() ? Basis.SYNONYM : match.basis(),
                    match.unit(),
                    match.unknownUnit()));
    return new Columns(profile, fields, purpose, changed, explained);
  }

  public List<Match> matches() {
    return matches;
  }

  public List<Match> matches(Field field) {
    return matches.stream().filter(match -> match.field() == field).toList();
  }

  public Optional<Match> match(Field field) {
    return matches.stream().filter(match -> match.field() == field).findFirst();
  }

  public boolean has(Field field) {
    return match(field).isPresent();
  }

  /** Whether some column gives the field and is filled in. */
  public boolean fills(Field field) {
    return matches(field).stream().anyMatch(match -> grid().hasData(match.header().column()));
  }

  public Source source(Match match) {
    return new Source(
        match.field().label(),
        match.field().kind(),
        match.header().column(),
        match.header().place(),
        match.unit(),
        !profile.context().complete());
  }

  /** The field's columns, but for those in a unit that cannot be converted. */
  public List<Source> sources(Field field) {
    return matches(field).stream()
        .filter(match -> match.unknownUnit().isEmpty())
        .map(this::source)
        .toList();
  }

  /** The field's first column, or one that is always empty. */
  public Source source(Field field) {
    return firstSources.computeIfAbsent(
        field,
        any ->
            sources(field).stream().findFirst().orElse(Source.plain(field.label(), field.kind())));
  }

  /** The columns that give none of our fields. */
  public List<Header> others() {
    Set<Header> used = matches.stream().map(Match::header).collect(Collectors.toSet());
    return grid().headers().stream().filter(header -> !used.contains(header)).toList();
  }

  /** Why a column gives no field, if there is more to say than that it is none of ours. */
  public Optional<String> explanation(Header header) {
    return Optional.ofNullable(explained.get(header)).filter(why -> !why.isEmpty());
  }

  /** Whether the planner has marked the column as their own. */
  public boolean isIgnored(Header header) {
    return profile.isIgnored(header);
  }

  /** Whether the column gives the items' use of a resource. */
  public boolean isResource(Header header) {
    return profile.context().isResource(profile.translated(header));
  }

  /** Whether the words of this column's heading stand for any of these terms. */
  public boolean says(Header header, Term... any) {
    return profile.sense(header).has(any);
  }

  /** The heading in our words, where the Names sheet maps it. */
  public String translated(Header header) {
    return profile.translated(header);
  }

  /** What to write under Your name on the Names sheet to mean this column. */
  public String yourName(Header header) {
    return profile.yourName(header);
  }

  /** The missing field that this heading is probably a slip for. */
  public Optional<Field> nearMiss(Header header) {
    return profile.isIgnored(header)
            || explained.containsKey(header)
            || profile.sense(header).isKnown()
        ? Optional.empty()
        : ColumnMatcher.established(fields)
            .nearMiss(Heading.beforeBracket(profile.translated(header)), field -> !has(field));
  }

  /** The real rows of a small table, whose first field is its key. */
  public List<Row> records(List<Field> keyFirst, Messages messages) {
    int[] values =
        keyFirst.stream()
            .skip(1)
            .flatMap(field -> sources(field).stream())
            .mapToInt(Source::column)
            .toArray();
    return Records.of(grid(), source(keyFirst.get(0)), values, messages);
  }
}
