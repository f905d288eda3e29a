package lotwise.workbook.read;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicLong;
import lotwise.cells.Book;
import lotwise.cells.Place;
import lotwise.cells.Refusal;
import lotwise.cells.Remark;
import lotwise.cells.Row;
import lotwise.cells.Sheet;
import lotwise.cells.SheetBuilder;
import lotwise.cells.SheetSource;
import lotwise.cells.SizeLimits;
import lotwise.cells.Texts;

/** The sheets of one or more files as one book, with one limit on their cells. */
final class OpenBook implements Book {
  /**
   * Where a sheet is.
   *
   * @param inFile its name there, empty for a file that is one table
   */
  private record Entry(SheetSource source, String inFile, String title, String file) {}

  private final String opened;
  private final boolean isFolder;
  private final List<SheetSource> sources = new ArrayList<>();
  private final Map<String, Entry> entries = new LinkedHashMap<>();
  private final Map<String, Sheet> read = new HashMap<>();
  private final List<Remark> remarks = new ArrayList<>();
  private final AtomicLong cells = new AtomicLong();

  OpenBook(String opened, boolean isFolder) {
    this.opened = opened;
    this.isFolder = isFolder;
  }

  void add(String file, SheetSource source) {
    sources.add(source);
    for (String sheet : source.sheetNames()) {
      // The brackets are how Excel names a sheet of another workbook.
      String name = sheet.isEmpty() ? file : isFolder ? "[" + file + "]" + sheet : sheet;
      entries.put(
          name,
          new Entry(
              source,
              sheet,
              sheet.isEmpty() ? stem(file) : sheet,
              isFolder || sheet.isEmpty() ? file : ""));
    }
  }

  /** Gives the copies in a rejected result their files' names back, to be understood as before. */
  void restoreOrigins() {
    if (!entries.containsKey(ORIGINS) || !entries.containsKey("Messages")) {
      return;
    }
    for (Row row : read(List.of(ORIGINS)).get(0).rows()) {
      entries.computeIfPresent(
          row.cell(0).display(),
          (name, entry) ->
              row.cell(2).isBlank()
                  ? entry
                  : new Entry(
                      entry.source, entry.inFile, row.cell(1).display(), row.cell(2).display()));
    }
    entries.remove(ORIGINS);
  }

  private static String stem(String file) {
    return Texts.clean(file.lastIndexOf('.') > 0 ? file.substring(0, file.lastIndexOf('.')) : file);
  }

  @Override
  public String name() {
    return isFolder ? opened : stem(opened);
  }

  @Override
  public List<Sheet> sheetsRead() {
    return entries.keySet().stream().filter(read::containsKey).map(read::get).toList();
  }

  void remark(Remark.Weight weight, String text) {
    remarks.add(new Remark(weight, Place.NOWHERE, text));
  }

  /** The same refusal, for one of a folder's files. */
  static Refusal naming(String file, Refusal refusal) {
    return new Refusal(file + ": " + refusal.getMessage());
  }

  @Override
  public List<String> sheetNames() {
    return List.copyOf(entries.keySet());
  }

  @Override
  public String title(String name) {
    return entry(name).title;
  }

  @Override
  public String file(String name) {
    return entry(name).file;
  }

  @Override
  public boolean isReleasedFormat() {
    return sources.stream().allMatch(Books::isExcel)
        && entries.values().stream().allMatch(entry -> entry.file.isEmpty());
  }

  @Override
  public List<Remark> remarks() {
    return List.copyOf(remarks);
  }

  @Override
  public List<Sheet> read(List<String> names) {
    List<String> fresh = names.stream().distinct().filter(name -> !read.containsKey(name)).toList();
    refuseTooManyCells(fresh);
    Map<String, SheetBuilder> builders = new LinkedHashMap<>();
    Map<SheetSource, List<String>> bySource = new LinkedHashMap<>();
    for (String name : fresh) {
      builders.put(name, new SheetBuilder(name, title(name), file(name), cells));
      bySource.computeIfAbsent(entry(name).source, source -> new ArrayList<>()).add(name);
    }
    bySource.values().parallelStream().forEach(ofOneFile -> fill(ofOneFile, builders));
    builders.forEach(
        (name, builder) -> {
          read.put(name, builder.build());
          remarks.addAll(builder.remarks());
        });
    return names.stream().map(name -> Objects.requireNonNull(read.get(name))).toList();
  }

  private void fill(List<String> ofOneFile, Map<String, SheetBuilder> builders) {
    Map<String, SheetBuilder> wanted = new LinkedHashMap<>();
    ofOneFile.forEach(name -> wanted.put(entry(name).inFile, builders.get(name)));
    Entry first = entry(ofOneFile.get(0));
    try {
      first.source.fill(wanted);
    } catch (IOException | RuntimeException fault) {
      throw blamed(first, fault);
    }
  }

  /** Counts before it stores, so that a book over the limit is refused without filling the heap. */
  private void refuseTooManyCells(List<String> names) {
    List<Entry> wanted = names.stream().map(this::entry).toList();
    long count = cells.get();
    if (count + wanted.stream().mapToLong(entry -> entry.source.mostCells(entry.inFile)).sum()
        <= SizeLimits.CELLS) {
      return;
    }
    for (Entry entry : wanted) {
      try {
        count += entry.source.countCells(entry.inFile);
      } catch (IOException | RuntimeException fault) {
        throw blamed(entry, fault);
      }
      SizeLimits.checkCells(count);
    }
  }

  private RuntimeException blamed(Entry entry, Exception fault) {
    if (fault instanceof IOException machine && Books.isOfMachine(machine)) {
      return new UncheckedIOException(machine);
    }
    return isFolder ? naming(entry.file, Books.refusal(fault)) : Books.refusal(fault);
  }

  private Entry entry(String name) {
    return Objects.requireNonNull(entries.get(name), name);
  }

  @Override
  public void close() {
    sources.forEach(SheetSource::close);
  }
}
