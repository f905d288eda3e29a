package lotwise.input.sheets.meaning.tables;

import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import lotwise.input.sheets.grid.Contents;
import lotwise.input.sheets.grid.Grid;
import lotwise.input.sheets.grid.Header;
import lotwise.input.sheets.meaning.columns.Basis;
import lotwise.input.sheets.meaning.columns.Match;
import lotwise.input.sheets.meaning.columns.Profile;
import lotwise.input.text.Term;
import lotwise.input.text.Words;
import org.jspecify.annotations.Nullable;

/** Finds each table's column of items. Codes that recur in other tables are strong evidence. */
public final class ItemColumns {

  private static final int RECURS = 40;
  private static final int RECURS_AGAIN = 5;
  private static final int ROWS_COMPARED = 30_000;

  private final Map<Profile, List<Match>> candidates = new LinkedHashMap<>();
  private final Map<Header, Set<String>> codes = new HashMap<>();

  public ItemColumns(List<Profile> tables) {
    tables.forEach(table -> candidates.put(table, ItemCandidates.of(table)));
  }

  /** The recogniser for a table, which names its items by the codes that the others use. */
  public Recogniser recogniser(Profile table) {
    Match key = of(table);
    Set<String> known =
        key == null || key.basis() == Basis.CONTENTS ? namedBeside(table) : Set.of();
    if (key == null || table.context().complete()) {
      return new Recogniser(table, key, known);
    }
    return new Recogniser(
        table.with(Codes.plain(table, key.header(), aliases(table, key))), key, known);
  }

  /** Where a list of items is joined by its codes, and this table has their names: code by name. */
  private Map<String, String> aliases(Profile table, Match key) {
    for (Map.Entry<Profile, List<Match>> list : candidates.entrySet()) {
      Profile master = list.getKey();
      Match code = master.equals(table) || list.getValue().size() < 2 ? null : of(master);
      if (code == null
          || !master.contents(code.header()).isUnique()
          || recurs(table, key, master, code)
          || recurrence(master, code) == 0) {
        continue;
      }
      for (Match name : list.getValue()) {
        if (master.contents(name.header()).isUnique() && recurs(table, key, master, name)) {
          Grid grid = master.grid();
          Map<String, String> codeByName = new HashMap<>();
          grid.rows()
              .forEach(
                  row ->
                      codeByName.putIfAbsent(
                          grid.cell(row, name.header().column()).display(),
                          grid.cell(row, code.header().column()).display()));
          codeByName.remove("");
          return codeByName;
        }
      }
    }
    return Map.of();
  }

  /** The table's column of items, if it has one. */
  private @Nullable Match of(Profile table) {
    List<Match> own = candidates.getOrDefault(table, List.of());
    boolean sure = own.size() == 1 && own.get(0).score() >= ItemCandidates.NAMED;
    if (own.isEmpty() || sure || (table.context().complete() && own.get(0).basis().isDeclared())) {
      return own.isEmpty() ? null : own.get(0);
    }
    return own.stream()
        .map(match -> match.scoring(match.score() + recurrence(table, match)))
        .max(Comparator.comparingInt(Match::score))
        .orElse(null);
  }

  /** The codes that the other tables name under a heading for items. */
  private Set<String> namedBeside(Profile table) {
    Set<String> named = new LinkedHashSet<>();
    candidates.forEach(
        (other, matches) -> {
          if (!other.equals(table)
              && !matches.isEmpty()
              && matches.get(0).score() >= ItemCandidates.NAMED) {
            named.addAll(codes(other, matches.get(0)));
          }
        });
    return named;
  }

  private int recurrence(Profile table, Match match) {
    long tables =
        candidates.entrySet().stream()
            .filter(other -> !other.getKey().equals(table))
            .filter(
                other ->
                    other.getValue().stream()
                        .anyMatch(theirs -> recurs(table, match, other.getKey(), theirs)))
            .count();
    return tables == 0 ? 0 : RECURS + RECURS_AGAIN * (int) Math.min(3, tables - 1);
  }

  private boolean recurs(Profile table, Match ours, Profile other, Match theirs) {
    // Small numbers recur by chance, and so do names of regions and the like.
    boolean headed = ours.score() >= ItemCandidates.NAMED && theirs.score() >= ItemCandidates.NAMED;
    boolean oneHeaded =
        ours.score() >= ItemCandidates.NAMED || theirs.score() >= ItemCandidates.NAMED;
    Contents contents = table.contents(ours.header());
    boolean believable =
        contents.isNumbers()
            ? (headed
                    && !(contents.counter()
                        && !table.sense(ours.header()).has(Term.ITEM)
                        && !table.name().has(Term.ITEM)))
                || (oneHeaded && codes(table, ours).stream().allMatch(code -> code.length() > 3))
            : oneHeaded || Words.same(ours.header().text(), theirs.header().text());
    if (!believable) {
      return false;
    }
    Set<String> one = codes(table, ours);
    Set<String> two = codes(other, theirs);
    long shared = one.stream().filter(two::contains).count();
    return shared > 0 && 2 * shared >= Math.min(one.size(), two.size());
  }

  private Set<String> codes(Profile table, Match match) {
    return codes.computeIfAbsent(
        match.header(),
        header -> {
          Grid grid = table.grid();
          Set<String> found =
              grid
                  .withRows(grid.rows().subList(0, Math.min(ROWS_COMPARED, grid.rows().size())))
                  .distinct(header.column())
                  .stream()
                  .map(Codes::withoutName)
                  .collect(Collectors.toCollection(LinkedHashSet::new));
          found.remove("*");
          return found;
        });
  }
}
