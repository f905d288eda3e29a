package lotwise.input.sheets.meaning.columns;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import lotwise.cells.Cell;
import lotwise.cells.Texts;
import lotwise.input.Field;
import lotwise.input.Kind;
import lotwise.input.Reading;
import lotwise.input.sheets.grid.Grid;
import lotwise.input.sheets.values.Findings;
import lotwise.input.sheets.values.Values;
import lotwise.input.text.Lexicon;
import lotwise.input.text.Words;

/** Chooses among the columns of one table that could give the same field. */
final class ColumnChoice {
  private final Profile profile;
  private final Purpose purpose;
  private final Findings findings;

  private ColumnChoice(Profile profile, Purpose purpose, Findings findings) {
    this.profile = profile;
    this.purpose = purpose;
    this.findings = findings;
  }

  /** The columns to read. The more specific wins, and a tie is asked about. */
  static List<Match> among(List<Match> all, Profile profile, Purpose purpose, Findings findings) {
    ColumnChoice choice = new ColumnChoice(profile, purpose, findings);
    Map<Field, List<Match>> byField = new EnumMap<>(Field.class);
    Neighbours.corrected(all, profile, purpose, findings).stream()
        .map(choice::weighed)
        .sorted(Comparator.comparingInt(match -> -match.score()))
        .forEach(
            match -> byField.computeIfAbsent(match.field(), key -> new ArrayList<>()).add(match));
    return byField.values().stream().flatMap(rivals -> choice.best(rivals).stream()).toList();
  }

  private Match weighed(Match match) {
    boolean complete = profile.context().complete();
    if (!match.unknownUnit().isEmpty()) {
      return match.scoring(match.score() - Match.BY_NAMES);
    }
    if (!complete && profile.contents(match.header()).isEmpty()) {
      return match.scoring(match.score() - Match.BY_OUR_NAME);
    }
    if (match.field() == Field.PERIOD && match.basis() != Basis.NAMES) {
      if (purpose == Purpose.FUTURE && Lexicon.mentions(match.header().text(), "version")) {
        // The day on which a forecast was made is its period only if nothing else can be.
        return match.scoring(1);
      }
      // A complete workbook with both has always been planned by its months.
      boolean week =
          complete
              && match.score() < Match.BY_OUR_NAME
              && Words.same(match.header().text(), "Week");
      // An ERP's Period is a number of its books, beside which a real date says more.
      boolean booked =
          !complete
              && profile.contents(match.header()).isNumbers()
              && match.basis() == Basis.OUR_NAME;
      return week
          ? match.scoring(match.score() - 6)
          : booked ? match.scoring(match.score() / 2 + 2) : match;
    }
    return match;
  }

  private List<Match> best(List<Match> rivals) {
    Match first = rivals.get(0);
    Field field = first.field();
    boolean ofItems =
        Field.ofItems().contains(field)
            && purpose != Purpose.BREAKS
            && purpose != Purpose.SUPPLIERS;
    if (field == Field.STATUS) {
      return rivals;
    }
    if (field == Field.LOCATION) {
      return List.of(
          Collections.max(
              rivals,
              Comparator.comparing((Match match) -> match.basis() == Basis.NAMES)
                  .thenComparingInt(match -> profile.contents(match.header()).distinct())));
    }
    List<Match> kept = new ArrayList<>(List.of(first));
    for (Match rival : rivals.subList(1, rivals.size())) {
      boolean tie = rival.score() == first.score() && rival.unknownUnit().isEmpty();
      boolean ours = first.basis() == Basis.OUR_NAME || first.basis() == Basis.NAMES;
      // Two columns of one field may fill each other's gaps, or give it in two units.
      boolean merged =
          ofItems
              && rival.unknownUnit().isEmpty()
              && rival.basis().isDeclared()
              && (ours
                  ? tie
                  : field.kind() != Kind.TEXT && first.basis().isDeclared() && agree(first, rival));
      if (merged) {
        kept.add(rival);
      } else if (tie && field.kind() != Kind.TEXT && !agree(first, rival) && matters(first)) {
        ask(rivals.stream().filter(other -> other.score() == first.score()).toList());
        break;
      }
    }
    return kept;
  }

  /** Prices that customers pay, and guesses that a complete workbook does not use, can wait. */
  private boolean matters(Match match) {
    boolean unused =
        profile.context().complete()
            && !match.basis().isDeclared()
            && Field.ofItems().contains(match.field());
    return !unused
        && !(match.mayBeSellingPrice() && !match.basis().isDeclared())
        && !(match.field() == Field.PERIOD
            && (purpose == Purpose.ITEMS || purpose == Purpose.STOCK));
  }

  private boolean agree(Match one, Match other) {
    Grid grid = profile.grid();
    return grid.rows().stream()
        .allMatch(
            row -> {
              Cell left = grid.cell(row, one.header().column());
              Cell right = grid.cell(row, other.header().column());
              return (Field.ofItems().contains(one.field())
                      && (Values.isBlank(left) || Values.isBlank(right)))
                  || (left.number() == right.number() && left.text().equals(right.text()));
            });
  }

  private void ask(List<Match> tied) {
    String label = tied.get(0).field().label();
    findings.ask(
        tied.get(1).header().place(),
        quoted(tied)
            + " could each be "
            + label
            + ". Which is it? Map that one to "
            + label
            + " on a Names sheet, or start the other's heading with #.",
        tied.stream()
            .map(
                match ->
                    new Reading.Question(
                        profile.yourName(match.header()),
                        match.header().place(),
                        List.of(label, OwnNames.IGNORE)))
            .toList());
  }

  static String quoted(List<Match> matches) {
    return matches.stream()
        .map(match -> Texts.quote(match.header().text()))
        .collect(Collectors.joining(" and "));
  }
}
