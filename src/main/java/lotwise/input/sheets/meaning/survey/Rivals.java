package lotwise.input.sheets.meaning.survey;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import lotwise.cells.Texts;
import lotwise.input.Field;
import lotwise.input.InputSheet;
import lotwise.input.Message;
import lotwise.input.Reading;
import lotwise.input.sheets.meaning.columns.Basis;
import lotwise.input.sheets.meaning.columns.Columns;
import lotwise.input.sheets.meaning.columns.OwnNames;
import lotwise.input.sheets.meaning.columns.Profile;
import lotwise.input.sheets.meaning.columns.Purpose;
import lotwise.input.sheets.meaning.tables.InputTable;
import lotwise.input.sheets.meaning.tables.Tense;
import lotwise.input.sheets.values.Findings;
import lotwise.input.text.Term;
import lotwise.input.text.Words;

/**
 * Settles which of several tables give the demand, the history and the open orders. Like tables
 * that do not overlap are stacked, copies and reports are left out, and a tie is asked about.
 */
final class Rivals {
  /** How strongly a table's name and headings speak for it. */
  private enum Claim {
    REPORT,
    SHAPE,
    WORDS,
    OUR_NAME,
    NAMES
  }

  private final Findings findings;
  private final List<InputTable> kept = new ArrayList<>();
  private final Map<Columns, Map<List<InputTable.PeriodColumn>, Footprint>> footprints =
      new HashMap<>();
  private boolean asked;

  private Rivals(Findings findings) {
    this.findings = findings;
  }

  /** The tables to read, each demand under the role that its tense gives it. */
  static List<InputTable> settle(List<InputTable> all, Findings findings) {
    Rivals rivals = new Rivals(findings);
    List<InputTable> contested =
        all.stream()
            .filter(table -> table.isDemand() || table.role() == InputSheet.OPEN_ORDERS)
            .map(
                table ->
                    table.isDemand()
                        ? table.as(isPast(table) ? InputSheet.SALES_HISTORY : InputSheet.PERIODS)
                        : table)
            .sorted(
                Comparator.comparing(Rivals::claim)
                    .reversed()
                    .thenComparing(table -> table.role() != InputSheet.SALES_HISTORY)
                    .thenComparing(table -> table.layout() != InputTable.Layout.LONG))
            .toList();
    contested.forEach(rivals::admit);
    List<InputTable> tables = new ArrayList<>(rivals.kept);
    // The fields that stand beside a grid go with it.
    all.stream()
        .filter(table -> !table.isDemand() && table.role() != InputSheet.OPEN_ORDERS)
        .filter(
            table ->
                contested.stream().noneMatch(other -> isOfOneGrid(table, other))
                    || rivals.kept.stream().anyMatch(other -> isOfOneGrid(table, other)))
        .forEach(tables::add);
    return tables;
  }

  private static boolean isOfOneGrid(InputTable one, InputTable other) {
    return one.findings().equals(other.findings());
  }

  private static boolean isPast(InputTable table) {
    boolean part =
        !table.verdict().part().isEmpty() && !table.columns().profile().context().complete();
    return (part
            && table.verdict().tense() != Tense.UNSAID
            && table.verdict().basis() != Basis.NAMES)
        ? table.verdict().tense() == Tense.PAST
        : table.columns().purpose() == Purpose.PAST;
  }

  static boolean isReport(InputTable table) {
    return !table.verdict().basis().isDeclared()
        && table.columns().profile().name().has(Term.REPORT, Term.OTHER);
  }

  private static Claim claim(InputTable table) {
    Basis basis = table.verdict().basis();
    if (basis.isDeclared()) {
      return basis == Basis.NAMES ? Claim.NAMES : Claim.OUR_NAME;
    }
    Profile profile = table.columns().profile();
    boolean worded =
        !table.isDemand()
            || table.verdict().tense() != Tense.UNSAID
            || !table.verdict().part().isEmpty()
            || profile.name().has(Term.DEMAND)
            || profile.hasColumn(Term.DEMAND);
    // A total without items, or without quantities, is no match for a table that has both.
    boolean lacking =
        (table.layout() == InputTable.Layout.DOWN && !worded)
            || (table.layout() == InputTable.Layout.LONG && !table.columns().has(Field.DEMAND))
            || table.columns().match(Field.ITEM).filter(item -> item.score() == 1).isPresent();
    return isReport(table) || lacking
        ? (worded ? Claim.SHAPE : Claim.REPORT)
        : worded ? Claim.WORDS : Claim.SHAPE;
  }

  private Footprint footprint(InputTable table) {
    return footprints
        .computeIfAbsent(table.columns(), key -> new HashMap<>())
        .computeIfAbsent(table.periods(), key -> new Footprint(table));
  }

  private void admit(InputTable table) {
    List<InputTable> related =
        kept.stream().filter(other -> other.isDemand() == table.isDemand()).toList();
    List<InputTable> same = related.stream().filter(other -> other.role() == table.role()).toList();
    if (related.isEmpty() || (same.isEmpty() && table.verdict().basis().isDeclared())) {
      kept.add(table);
      return;
    }
    // An empty sheet of a template takes no table's place.
    if (footprint(table).isEmpty()) {
      return;
    }
    if (kept.removeIf(other -> same.contains(other) && footprint(other).isEmpty())) {
      admit(table);
      return;
    }
    List<InputTable> stack =
        same.isEmpty() && table.verdict().tense() == Tense.UNSAID ? related : same;
    InputTable first = same.isEmpty() ? related.get(0) : same.get(0);
    Optional<InputTable> original =
        related.stream().filter(other -> footprint(table).repeats(footprint(other))).findFirst();
    boolean sequel =
        !stack.isEmpty()
            && stack.stream()
                .allMatch(
                    other ->
                        isAlike(table, other) && footprint(table).isApartFrom(footprint(other)));
    if (claim(table) == Claim.NAMES || (sequel && !(isReport(table) && !isReport(first)))) {
      kept.add(sequel ? table.as(stack.get(0).role()) : table);
    } else if (original.isPresent()
        && (!same.isEmpty()
            || table.verdict().tense() == Tense.UNSAID
            || claim(table) != Claim.WORDS)) {
      leaveOut(
          table, Message.Level.NOTE, "it repeats the quantities of " + original.get().quoted());
    } else if (first.role() == InputSheet.SALES_HISTORY
        && table.verdict().tense() != Tense.FUTURE
        && first.layout() == InputTable.Layout.LONG
        && table.layout() != InputTable.Layout.LONG
        && footprint(table).isPartOf(footprint(first))) {
      leaveOut(
          table,
          Message.Level.WARNING,
          "it looks like the sums of some of the lines in " + first.quoted());
    } else if (same.isEmpty() && claim(table).compareTo(Claim.WORDS) >= 0) {
      admitBeside(table, first);
    } else if (claim(table).compareTo(claim(first)) < 0 || same.isEmpty()) {
      leaveOut(
          table,
          claim(table) == Claim.REPORT || table.columns().profile().name().has(Term.REPORT)
              ? Message.Level.NOTE
              : Message.Level.WARNING,
          "it looks like " + what(table) + ", but " + first.quoted() + " is read as that");
    } else {
      ask(
          same.stream()
              .filter(other -> !footprint(table).isApartFrom(footprint(other)))
              .findFirst()
              .orElse(first),
          table);
    }
  }

  /** A forecast of periods whose sales are known is no demand to come. */
  private void admitBeside(InputTable table, InputTable history) {
    if (table.role() == InputSheet.PERIODS
        && kept.stream()
            .anyMatch(past -> past.isDemand() && footprint(table).endsWithin(footprint(past)))) {
      leaveOut(
          table,
          Message.Level.WARNING,
          "it is a forecast for periods whose sales are in " + history.quoted());
    } else {
      kept.add(table);
    }
  }

  private static boolean isAlike(InputTable one, InputTable other) {
    return one.layout() == other.layout() && fields(one).equals(fields(other));
  }

  private static Set<String> fields(InputTable table) {
    return table.columns().matches().stream()
        .filter(
            match ->
                match.field() == Field.ITEM
                    || match.field() == Field.PERIOD
                    || match.field() == Field.DEMAND
                    || match.field() == Field.QUANTITY)
        .map(match -> Words.key(match.header().text()))
        .collect(Collectors.toSet());
  }

  private static String what(InputTable table) {
    return table.role() == InputSheet.OPEN_ORDERS
        ? "open orders"
        : table.role() == InputSheet.PERIODS ? "demand" : "a sales history";
  }

  private void leaveOut(InputTable table, Message.Level level, String why) {
    String part = table.verdict().part();
    findings.add(table.leftOut(why));
    findings
        .messages()
        .add(
            new Message(
                level,
                table.place(),
                (part.isEmpty() ? "this sheet" : Texts.quote(part))
                    + " is not used, because "
                    + why
                    + "."
                    + (part.isEmpty()
                        ? " To use it, map it to " + table.role().label() + " on a Names sheet."
                        : "")));
  }

  private void ask(InputTable first, InputTable second) {
    List<String> choices = List.of(second.role().label(), OwnNames.IGNORE);
    List<Reading.Question> questions =
        Stream.of(first, second)
            .map(
                table -> new Reading.Question(table.grid().sheet().title(), table.place(), choices))
            .toList();
    findings.add(second.leftOut("it competes with " + first.quoted()));
    if (asked) {
      findings.ask(questions);
      return;
    }
    asked = true;
    findings.ask(
        second.place(),
        first.quoted()
            + " and "
            + second.quoted()
            + " could both be "
            + second.role().label()
            + ". Which is it? On a Names sheet, map the one to use to "
            + second.role().label()
            + ", or map both to have them added.",
        questions);
  }
}
