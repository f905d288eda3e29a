package lotwise.input.sheets.meaning.tables;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import lotwise.cells.Cell;
import lotwise.cells.Row;
import lotwise.input.sheets.grid.Contents;
import lotwise.input.sheets.grid.Grid;
import lotwise.input.sheets.grid.Header;
import lotwise.input.sheets.meaning.columns.Profile;
import lotwise.input.text.Sense;
import lotwise.input.text.Term;
import lotwise.input.text.Words;

/** Gives order lines the date and status that stand in a table of their orders' heads. */
public final class OrderHeads {
  private OrderHeads() {}

  /** The lines with their heads' columns, and the table that those came from. */
  public record Joined(Profile lines, Profile heads) {}

  public static Optional<Joined> join(Profile lines, List<Profile> all) {
    boolean hasDate =
        lines
            .headers()
            .anyMatch(
                header ->
                    isDate(lines, header) && !lines.sense(header).has(Term.DUE, Term.SHIPPED));
    if (hasDate || !(lines.hasColumn(Term.QUANTITY) || lines.hasColumn(Term.SOLD))) {
      return Optional.empty();
    }
    for (Header link : lines.headers().filter(header -> isDocument(lines.sense(header))).toList()) {
      for (Profile heads : all) {
        Optional<Header> key =
            heads.equals(lines) || heads.headers().noneMatch(header -> isDate(heads, header))
                ? Optional.empty()
                : heads.headers().filter(header -> isKey(heads, header, lines, link)).findFirst();
        Optional<Profile> joined = key.flatMap(header -> join(lines, link, heads, header));
        if (joined.isPresent()) {
          return Optional.of(new Joined(joined.get(), heads));
        }
      }
    }
    return Optional.empty();
  }

  private static boolean isDate(Profile table, Header header) {
    return !table.sense(header).has(Term.OTHER) && table.contents(header).isDates();
  }

  private static boolean isDocument(Sense sense) {
    return sense.has(
            Term.ORDER, Term.INVOICE, Term.DOCUMENT, Term.SALES, Term.PURCHASE, Term.RECEIVED)
        && !sense.has(
            Term.LINE, Term.ITEM, Term.QUANTITY, Term.DATE, Term.AMOUNT, Term.PRICE, Term.STATUS);
  }

  private static boolean isKey(Profile heads, Header header, Profile lines, Header link) {
    Sense sense = heads.sense(header);
    boolean alike =
        Words.same(header.text(), link.text())
            || sense.equals(lines.sense(link))
            || (sense.isKnown()
                && sense.terms().equals(Set.of(Term.CODE))
                && isDocument(heads.name()));
    return alike && heads.contents(header).isUnique() && !heads.hasColumn(Term.ITEM, Term.CODE);
  }

  private static Optional<Profile> join(Profile lines, Header link, Profile heads, Header key) {
    Grid from = heads.grid();
    Map<String, Row> byNumber = new HashMap<>();
    from.rows().forEach(row -> byNumber.putIfAbsent(from.cell(row, key.column()).display(), row));
    Grid own = lines.grid();
    List<Row> sample = Contents.sample(own);
    long found =
        sample.stream()
            .filter(row -> byNumber.containsKey(own.cell(row, link.column()).display()))
            .count();
    if (2 * found <= sample.size()) {
      return Optional.empty();
    }
    Grid joined = own;
    for (Header header : heads.headers().toList()) {
      boolean wanted =
          isDate(heads, header)
              || heads
                  .sense(header)
                  .has(
                      Term.DATE,
                      Term.STATUS,
                      Term.CANCELLED,
                      Term.CUSTOMER,
                      Term.SUPPLIER,
                      Term.LOCATION);
      if (wanted && lines.headers().noneMatch(other -> Words.same(other.text(), header.text()))) {
        joined =
            joined.adding(
                header.cell(),
                row -> {
                  Cell number = own.cell(row, link.column());
                  Row head = byNumber.get(number.display());
                  return head == null
                      ? Cell.blank(number.place())
                      : from.cell(head, header.column());
                });
      }
    }
    return Optional.of(lines.with(joined).alsoNamed(heads.name()));
  }
}
