package lotwise.input.sheets.meaning.survey;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import lotwise.cells.Book;
import lotwise.cells.Sheet;
import lotwise.input.InputSheet;
import lotwise.input.Messages;
import lotwise.input.ModelKind;
import lotwise.input.Reading;
import lotwise.input.sheets.meaning.columns.Basis;
import lotwise.input.sheets.meaning.columns.FirstFormat;
import lotwise.input.sheets.meaning.columns.OwnNames;
import lotwise.input.sheets.meaning.columns.Vocabulary;
import lotwise.input.text.Lexicon;
import lotwise.input.text.Words;

/** What the names of a workbook's sheets say, before any of their contents is looked at. */
public final class SheetNames {
  private static final Vocabulary<InputSheet> SHEETS =
      new Vocabulary<>(List.of(InputSheet.values()));

  /** Ours, though they stand outside a result's run of sheets. */
  private static final Set<String> ANNEXES = Set.of("Start here", Reading.SHEET, "Chart data");

  /** A sheet that is named as one of ours. */
  record Claim(String sheet, InputSheet role, Basis basis) {}

  private final Book book;
  private final OwnNames names;
  private final List<Claim> claims = new ArrayList<>();

  private SheetNames(Book book, OwnNames names) {
    this.book = book;
    this.names = names;
    for (String sheet : book.sheetNames()) {
      String title = book.title(sheet);
      String said = names.isMapped(sheet) ? sheet : title;
      Vocabulary.Match<InputSheet> mapped =
          names.isMapped(said) ? SHEETS.find(names.translate(said)) : null;
      Vocabulary.Match<InputSheet> own = isIgnored(sheet) ? null : SHEETS.find(title);
      if (mapped != null) {
        claims.add(new Claim(sheet, mapped.name(), Basis.NAMES));
      } else if (own != null) {
        claims.add(
            new Claim(sheet, own.name(), own.distance() == 0 ? Basis.OUR_NAME : Basis.SYNONYM));
      }
    }
    claims.sort(Comparator.comparing(Claim::basis));
    // Beside Settings, a sheet Parameters is the planner's own.
    List<Claim> settings = claims(InputSheet.SETTINGS);
    claims.removeIf(
        claim ->
            settings.contains(claim)
                && claim.basis() == Basis.SYNONYM
                && settings.get(0).basis() != Basis.SYNONYM);
  }

  public static SheetNames of(Book book, Messages messages) {
    List<String> found =
        book.sheetNames().stream()
            .filter(
                sheet ->
                    !book.title(sheet).startsWith("#")
                        && Words.same(book.title(sheet), InputSheet.NAMES.label()))
            .toList();
    return new SheetNames(book, OwnNames.of(book.read(found), messages));
  }

  public OwnNames names() {
    return names;
  }

  /** The sheets of settings, of which each workbook in a folder may have one. */
  public List<Sheet> settings() {
    return claims(InputSheet.SETTINGS).stream().map(claim -> read(claim.sheet())).toList();
  }

  public Book book() {
    return book;
  }

  public Sheet read(String sheet) {
    return book.read(List.of(sheet)).get(0);
  }

  /** The sheets that are named as this one, the most firmly first. */
  List<Claim> claims(InputSheet role) {
    return claims.stream().filter(claim -> claim.role() == role).toList();
  }

  Optional<Claim> claim(String sheet) {
    return claims.stream().filter(claim -> claim.sheet().equals(sheet)).findFirst();
  }

  /** Whether no other sheet is as firmly named for the same role. */
  boolean isOnly(Claim claim) {
    return claims(claim.role()).stream()
        .noneMatch(other -> !other.equals(claim) && other.basis().compareTo(claim.basis()) <= 0);
  }

  public boolean isIgnored(String sheet) {
    return names.isIgnored(book.title(sheet))
        || names.isIgnored(sheet)
        || names.isIgnored(book.file(sheet));
  }

  /** A template's guide, or a result's own sheets, which run from Summary to Messages. */
  boolean isOurOutput(String sheet) {
    List<String> titles =
        book.sheetNames().stream()
            .filter(other -> book.file(other).equals(book.file(sheet)))
            .map(book::title)
            .toList();
    String title = book.title(sheet);
    int at = titles.indexOf(title);
    int first = titles.indexOf("Summary");
    return ANNEXES.contains(title)
        || (first >= 0
            && first <= at
            && at <= titles.indexOf("Messages")
            && claim(sheet).isEmpty());
  }

  /** The missing sheet that this one's name is probably a slip for. */
  public Optional<InputSheet> nearMiss(String sheet) {
    return isIgnored(sheet) || Lexicon.sense(book.title(sheet)).isKnown()
        ? Optional.empty()
        : SHEETS.nearMiss(
            book.title(sheet), role -> FirstFormat.has(role) && claims(role).isEmpty());
  }

  /** See {@link FirstFormat}. */
  boolean isComplete(Optional<ModelKind> model) {
    if (!book.isReleasedFormat()) {
      return false;
    }
    Map<InputSheet, Sheet> sheets = new EnumMap<>(InputSheet.class);
    List<Claim> first =
        Arrays.stream(InputSheet.values())
            .filter(FirstFormat::has)
            .flatMap(role -> claims(role).stream().limit(1))
            .toList();
    List<Sheet> read = book.read(first.stream().map(Claim::sheet).toList());
    IntStream.range(0, first.size()).forEach(at -> sheets.put(first.get(at).role(), read.get(at)));
    return first.stream().allMatch(this::isOnly) && FirstFormat.isComplete(sheets, names, model);
  }
}
