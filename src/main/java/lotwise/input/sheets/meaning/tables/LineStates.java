package lotwise.input.sheets.meaning.tables;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import lotwise.cells.Cell;
import lotwise.cells.Row;
import lotwise.input.InputSheet;
import lotwise.input.Message;
import lotwise.input.sheets.grid.Contents;
import lotwise.input.sheets.grid.Grid;
import lotwise.input.sheets.grid.Header;
import lotwise.input.sheets.meaning.columns.Columns;
import lotwise.input.sheets.meaning.columns.Profile;
import lotwise.input.sheets.meaning.columns.Purpose;
import lotwise.input.sheets.values.Findings;
import lotwise.input.sheets.values.Tally;
import lotwise.input.text.DateText;
import lotwise.input.text.Lexicon;
import lotwise.input.text.Sense;
import lotwise.input.text.Term;
import lotwise.input.text.Words;

/** Tells from a table's columns of status which lines are open, done or called off. */
final class LineStates {
  /** What became of a line. Where two columns differ, the later in this list holds. */
  enum State {
    UNKNOWN,
    OPEN,
    DONE,
    DRAFT,
    CANCELLED
  }

  /** A column of status, or, with a state, one whose tick or date says that it is reached. */
  private record Column(Header header, State flagged) {}

  private static final Set<Term> OF_FLAGS =
      EnumSet.of(
          Term.CANCELLED,
          Term.CLOSED,
          Term.RECEIVED,
          Term.SHIPPED,
          Term.STATUS,
          Term.DATE,
          Term.ORDER,
          Term.LINE,
          Term.HISTORY,
          Term.DUE);

  private final Grid grid;
  private final boolean purchases;
  private final List<Column> columns = new ArrayList<>();
  private final Map<String, State> byText = new HashMap<>();

  private LineStates(Grid grid, boolean purchases) {
    this.grid = grid;
    this.purchases = purchases;
  }

  static LineStates of(Profile table, boolean purchases) {
    LineStates states = new LineStates(table.grid(), purchases);
    table.headers().forEach(header -> states.consider(header, table.sense(header), table));
    return states;
  }

  private void consider(Header header, Sense sense, Profile table) {
    boolean flag = sense.isKnown() && OF_FLAGS.containsAll(sense.terms());
    if (flag && sense.has(Term.CANCELLED) && !table.contents(header).isNumbers()) {
      columns.add(new Column(header, State.CANCELLED));
    } else if (sense.has(Term.STATUS)
        && !sense.has(Term.INVOICE, Term.OTHER, Term.CUSTOMER, Term.STOCK)) {
      columns.add(new Column(header, State.UNKNOWN));
    } else if (flag
        && sense.has(Term.CLOSED, Term.RECEIVED, Term.SHIPPED)
        && table.contents(header).isText()) {
      columns.add(
          new Column(
              header,
              purchases && sense.has(Term.SHIPPED) && !sense.has(Term.CLOSED)
                  ? State.OPEN
                  : State.DONE));
    } else if (flag && purchases && isArrivalBesideDueDate(header, table)) {
      columns.add(new Column(header, State.DONE));
    }
  }

  private static boolean isArrivalBesideDueDate(Header header, Profile table) {
    Sense sense = table.sense(header);
    boolean actual = sense.has(Term.HISTORY) || (sense.has(Term.RECEIVED) && !sense.has(Term.DUE));
    return actual
        && table.contents(header).isDates()
        && table
            .headers()
            .anyMatch(
                other -> !other.equals(header) && table.sense(other).has(Term.DUE, Term.CONFIRMED));
  }

  List<Header> headers() {
    return columns.stream().map(Column::header).toList();
  }

  State of(Row row) {
    State state = State.UNKNOWN;
    for (Column column : columns) {
      Cell cell = grid.cell(row, column.header().column());
      State said =
          column.flagged() == State.UNKNOWN
              ? byText.computeIfAbsent(cell.text(), this::named)
              : isTicked(cell) ? column.flagged() : State.UNKNOWN;
      state = said.compareTo(state) > 0 ? said : state;
    }
    return state;
  }

  /** SAP marks a deleted line with L. */
  private static boolean isTicked(Cell cell) {
    return cell.kind() == Cell.Kind.DATE
        || cell.text().equals("L")
        || Words.yesOrNo(cell.text()).orElseGet(() -> DateText.parse(cell.text()).isDate());
  }

  private State named(String text) {
    Sense sense = Lexicon.sense(text);
    if (sense.has(Term.CANCELLED)) {
      return State.CANCELLED;
    }
    if (sense.has(Term.DRAFT)) {
      return State.DRAFT;
    }
    if (sense.has(Term.OPEN, Term.ON_ORDER)) {
      return State.OPEN;
    }
    if (purchases
        && sense.has(Term.SHIPPED)
        && !text.toLowerCase(Locale.ROOT).matches(".*(deliver|liefer|livr|entreg).*")) {
      // What the supplier has shipped is still on its way.
      return State.OPEN;
    }
    return sense.has(Term.CLOSED, Term.RECEIVED, Term.SHIPPED, Term.INVOICE)
        ? State.DONE
        : State.UNKNOWN;
  }

  /** What most of the lines say. */
  Tense tense() {
    List<State> states = Contents.sample(grid).stream().map(this::of).toList();
    int done = Collections.frequency(states, State.DONE);
    int open = Collections.frequency(states, State.OPEN);
    return done + open == 0 ? Tense.UNSAID : done > open ? Tense.PAST : Tense.FUTURE;
  }

  /**
   * The table without the lines that bring or ask for nothing, and with a message for each kind.
   */
  static InputTable sift(InputTable table) {
    boolean purchases = table.role() == InputSheet.OPEN_ORDERS;
    Profile profile = table.columns().profile();
    LineStates states = of(profile, purchases);
    if (states.columns.isEmpty()) {
      return table;
    }
    Map<State, Tally> tallies = new EnumMap<>(State.class);
    Arrays.stream(State.values()).forEach(state -> tallies.put(state, new Tally()));
    // Shipped lines are no demand to come, but a complete workbook has always been planned so.
    boolean dropsDone =
        purchases || (table.columns().purpose() == Purpose.FUTURE && !profile.context().complete());
    boolean dropsDrafts = purchases || !profile.context().complete();
    int[] quantities = table.quantityColumns();
    int shown = states.columns.get(0).header().column();
    List<Row> kept = new ArrayList<>();
    for (Row row : table.grid().rows()) {
      State state = states.of(row);
      Objects.requireNonNull(tallies.get(state))
          .add(table.grid().cell(row, shown).place(), table.roughQuantity(row, quantities));
      if (state != State.CANCELLED
          && !(state == State.DRAFT && dropsDrafts)
          && !(state == State.DONE && dropsDone)) {
        kept.add(row);
      }
    }
    tallies.forEach(
        (state, tally) ->
            report(state, tally, table, state == State.DRAFT ? dropsDrafts : dropsDone));
    Columns columns = table.columns();
    columns =
        columns.explaining(
            states.headers().stream()
                .filter(
                    header ->
                        !profile.sense(header).has(Term.STATUS)
                            && profile.contents(header).isText())
                .toList(),
            "it tells which lines are still open");
    return table.with(columns.on(table.grid().withRows(kept)));
  }

  private static void report(State state, Tally tally, InputTable table, boolean dropped) {
    Findings findings = table.findings();
    boolean past = table.columns().purpose() == Purpose.PAST;
    if (state == State.CANCELLED) {
      tally.reportLeftOut(findings, Message.Level.NOTE, "the status is cancelled");
    } else if (state == State.DRAFT && dropped) {
      tally.reportLeftOut(findings, Message.Level.WARNING, "the order is only a draft");
    } else if (state == State.DONE && dropped) {
      Message.Level level = table.isDemand() ? Message.Level.WARNING : Message.Level.NOTE;
      tally.reportLeftOut(findings, level, "the order is closed or delivered");
    } else if (state == State.DONE && !past) {
      tally.report(
          findings, Message.Level.WARNING, "marked as closed or shipped, but planned as demand");
    } else if (state == State.OPEN && past) {
      tally.report(
          findings,
          Message.Level.WARNING,
          "not yet shipped, but counted as sold and not as still owed");
    }
  }
}
