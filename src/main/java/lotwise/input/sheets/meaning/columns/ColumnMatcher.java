package lotwise.input.sheets.meaning.columns;

import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import lotwise.input.Field;
import lotwise.input.Kind;
import lotwise.input.Periods;
import lotwise.input.sheets.grid.Contents;
import lotwise.input.sheets.grid.Header;
import lotwise.input.sheets.time.CalendarCells;
import lotwise.input.sheets.time.Shapes;
import lotwise.input.sheets.values.HeadingUnit;
import lotwise.input.sheets.values.Values;
import lotwise.input.text.Lexicon;
import lotwise.input.text.Sense;
import lotwise.input.text.Term;
import lotwise.input.text.Units;
import org.jspecify.annotations.Nullable;

/** Says which field one column could be, from its heading and its contents. */
public final class ColumnMatcher {
  private static final Map<List<Field>, Vocabulary<Field>> VOCABULARIES = new ConcurrentHashMap<>();

  /** The score of a synonym that no clue speaks for. */
  private static final int PLAIN_SYNONYM = 60;

  /** What a remark or an unknown word takes off a score. */
  private static final int BLURRED = 20;

  /** A table cannot do without these, so a heading that only half fits is better than none. */
  private static final Set<Field> NEEDED = EnumSet.of(Field.PERIOD, Field.DEMAND, Field.QUANTITY);

  private final Profile profile;
  private final List<Field> fields;
  private final Purpose purpose;

  public ColumnMatcher(Profile profile, List<Field> fields, Purpose purpose) {
    this.profile = profile;
    this.fields = fields;
    this.purpose = purpose;
  }

  static Vocabulary<Field> vocabulary(List<Field> fields) {
    return VOCABULARIES.computeIfAbsent(fields, Vocabulary::new);
  }

  /** The names that may be followed by a unit, and whose slips are errors. */
  public static Vocabulary<Field> established(List<Field> fields) {
    return vocabulary(fields.stream().filter(FirstFormat::has).toList());
  }

  public @Nullable Match match(Header header) {
    if (profile.isIgnored(header)) {
      return null;
    }
    Heading<Field> mapped = profile.isMapped(header) ? read(profile.translated(header)) : null;
    if (mapped != null) {
      return of(header, mapped, Match.BY_NAMES - mapped.distance(), Basis.NAMES);
    }
    if (profile.isMapped(header) && profile.context().isResource(profile.translated(header))) {
      return null;
    }
    Match named = byName(header);
    if (named != null
        && (FirstFormat.has(named.field()) || !profile.context().isResource(header.text()))) {
      return named;
    }
    return profile.context().isResource(header.text()) ? null : byWords(header);
  }

  /** A newer name must be the whole heading, so that "Price per kg" stays a price. */
  private @Nullable Heading<Field> read(String text) {
    Vocabulary.Match<Field> whole = vocabulary(fields).find(text);
    return whole != null && !FirstFormat.has(whole.name())
        ? new Heading<>(whole.name(), whole.distance(), HeadingUnit.NONE, "", false)
        : Heading.read(text, established(fields), Field::kind);
  }

  private @Nullable Match byName(Header header) {
    // Units, a word for the demand, is also the plural of Unit.
    Heading<Field> heading =
        header.readings().stream()
            .flatMap(
                text -> Stream.of(read(text), Heading.read(text, established(fields), Field::kind)))
            .filter(found -> found != null && isPlausible(header, found))
            .findFirst()
            .orElse(null);
    if (heading == null) {
      return null;
    }
    int clue = Clues.score(heading.name(), profile.sense(header), purpose);
    int score =
        heading.distance() == 0
            ? Match.BY_OUR_NAME
            : heading.name().kind() == Kind.TEXT || (clue == 0 && heading.name() == Field.PERIOD)
                ? Match.BY_OUR_NAME - 10 - heading.distance()
                : clue > 0 ? clue : PLAIN_SYNONYM;
    if (heading.name() == Field.PERIOD
        && heading.distance() > 0
        && clue == 0
        && purpose != Purpose.OTHER) {
      score -= PLAIN_SYNONYM;
    }
    score -= heading.remarked() ? BLURRED : 0;
    // "Stock in transit" starts like On hand in an unknown unit, but is something else.
    Match worded = heading.unknownUnit().isEmpty() ? null : byWords(header);
    return worded != null && profile.sense(header).isKnown()
        ? worded
        : of(header, heading, score, heading.distance() == 0 ? Basis.OUR_NAME : Basis.SYNONYM);
  }

  /** An established name of ours holds whatever its cells are, since they are then errors. */
  private boolean isPlausible(Header header, Heading<Field> heading) {
    Field field = heading.name();
    Contents contents = profile.contents(header);
    if (!FirstFormat.has(field)) {
      return contents.isEmpty() || fits(field, header);
    }
    boolean numeric =
        field.kind() != Kind.TEXT
            && field.kind() != Kind.PERIOD
            && field.kind() != Kind.CHOICE
            && field.kind() != Kind.YES_NO;
    return heading.distance() == 0 || !numeric || contents.isEmpty() || contents.numbers() > 0;
  }

  private Match of(Header header, Heading<Field> heading, int score, Basis basis) {
    Field field =
        heading.name() == Field.HOLDING_COST && heading.unit().percent()
            ? Field.HOLDING_RATE
            : heading.name();
    HeadingUnit unit = field == Field.PERIOD ? calendarUnit(header) : heading.unit();
    return new Match(header, field, score, basis, unit, heading.unknownUnit());
  }

  /** The best field by the clues. */
  @Nullable Match byWords(Header header) {
    Sense sense = profile.sense(header);
    Match best = null;
    for (Field field : sense.terms().isEmpty() ? List.<Field>of() : fields) {
      int score = field == Field.ITEM ? 0 : Clues.score(field, sense, purpose);
      if (sense.unknown() > 0) {
        score = NEEDED.contains(field) && sense.unknown() == 1 ? score / 2 - BLURRED / 2 : 0;
      }
      if (field == Field.DEMAND && score > 0) {
        score =
            sense.has(Term.ORDER)
                    && !sense.has(Term.QUANTITY, Term.UNIT)
                    && profile.contents(header).serial()
                ? 0
                : isFlag(header) && !sense.has(Term.QUANTITY, Term.UNIT) ? score / 2 : score;
      }
      if (score > (best == null ? 0 : best.score()) && fits(field, header)) {
        best = new Match(header, field, score, Basis.WORDS, unit(field, header), "");
      }
    }
    return best;
  }

  private boolean isFlag(Header header) {
    return Contents.sample(profile.grid()).stream()
        .mapToDouble(row -> Values.rough(profile.grid().cell(row, header.column())))
        .noneMatch(value -> Math.abs(value) > 1);
  }

  private boolean fits(Field field, Header header) {
    Contents contents = profile.contents(header);
    if (field == Field.YEAR) {
      return Contents.sample(profile.grid()).stream()
          .anyMatch(row -> CalendarCells.year(profile.grid().cell(row, header.column())) > 0);
    }
    if (field == Field.UNIT || field == Field.CURRENCY || field == Field.MEASURE) {
      return contents.isText();
    }
    return switch (field.kind()) {
      case TEXT, CHOICE, YES_NO -> !contents.isEmpty();
      case PERIOD -> contents.isDates() || isCalendar(header);
      default ->
          (contents.isNumbers() || (field == Field.ON_HAND && contents.numbers() > 0))
              && !(field == Field.PRICE_PER && contents.fractions() > 0);
    };
  }

  /** Weeks, months and labels such as P1, or dates typed as numbers. */
  private boolean isCalendar(Header header) {
    Contents contents = profile.contents(header);
    Sense sense = profile.sense(header);
    boolean counted =
        sense.has(Term.PERIOD, Term.QUARTER, Term.MONTH, Term.WEEK, Term.DAY, Term.VALID);
    long periods =
        Contents.sample(profile.grid()).stream()
            .map(row -> profile.grid().cell(row, header.column()))
            .map(
                cell ->
                    Shapes.of(
                        sense.has(Term.DATE, Term.DUE)
                            ? CalendarCells.dated(cell, Term.DATE, 0)
                            : cell))
            .filter(
                shape ->
                    Shapes.isTime(shape)
                        || (counted
                            && shape.matches("#+")
                            && (contents.fractions() == 0 || sense.has(Term.WEEK))))
            .count();
    return 2 * periods > contents.filled();
  }

  private HeadingUnit calendarUnit(Header header) {
    Sense sense = profile.sense(header).and(Lexicon.sense(header.text()));
    double days =
        sense.has(Term.WEEK) ? Periods.WEEK : sense.has(Term.MONTH) ? Periods.MONTH : sense.days();
    return new HeadingUnit(days, false, "", "");
  }

  private HeadingUnit unit(Field field, Header header) {
    if (field.kind() == Kind.PERIOD) {
      return calendarUnit(header);
    }
    Sense sense = profile.sense(header);
    List<String> words = Lexicon.words(header.text());
    String currency =
        words.stream()
            .filter(word -> sense.has(Term.CURRENCY) && Units.isCurrency(word))
            .findFirst()
            .orElse("");
    String stock =
        words.stream()
            .filter(word -> Lexicon.sense(word).equals(Sense.NONE) && !word.equals("each"))
            .map(Units::stockUnit)
            .filter(symbol -> !symbol.isEmpty())
            .findFirst()
            .orElse("");
    return new HeadingUnit(
        field.kind().isTimed() ? sense.days() : Double.NaN,
        sense.has(Term.PERCENT),
        currency.toUpperCase(Locale.ROOT),
        stock);
  }
}
