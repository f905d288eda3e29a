package lotwise.folder;

import java.io.IOException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.time.Instant;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import lotwise.batch.FileRules;
import lotwise.batch.ResultNames;
import lotwise.batch.SafeFiles;

/** Gives a result its name and moves its input away. Each step can be done again after a crash. */
final class Filing {
  private static final String STAGED = ".lotwise-staged";
  private static final DateTimeFormatter TIME =
      DateTimeFormatter.ofPattern("yyyy-MM-dd HH.mm.ss", Locale.ROOT)
          .withZone(ZoneId.systemDefault());

  private final DropFolder folder;
  private final Receipts receipts;
  private final PassListener listener;
  private final boolean keep;
  private final Results results;

  /** How filing ended. */
  enum Ending {
    FILED,
    /** The input cannot be moved just now. Its result is there. */
    INPUT_IN_USE
  }

  record Filed(Ending ending, Receipt receipt) {}

  Filing(DropFolder folder, PassListener listener, boolean keep) {
    this.folder = folder;
    this.receipts = new Receipts(folder);
    this.listener = listener;
    this.keep = keep;
    this.results = new Results(folder);
  }

  static String time(Instant instant) {
    return TIME.format(instant);
  }

  Path staged(Receipt receipt) {
    // The first release started this name with a dot, and may have left such a result waiting.
    Path dotted = folder.results().resolve("." + receipt.id() + STAGED);
    return Files.exists(dotted) ? dotted : folder.results().resolve(receipt.id() + STAGED);
  }

  /** Whether the input stays where it is, as a plan always does. */
  boolean stays(Receipt receipt) {
    return keep || receipt.isPlan();
  }

  /** Removes half-written files, and results that no receipt waits for. */
  void tidy() throws IOException {
    Set<Path> awaited =
        receipts.open().stream()
            .filter(receipt -> receipt.stage() == Receipt.Stage.SOLVED)
            .map(this::staged)
            .collect(Collectors.toSet());
    for (Path place : List.of(folder.results(), folder.state())) {
      for (Path file : DropFolder.list(place)) {
        if (file.toString().endsWith(SafeFiles.PARTIAL)
            || (file.toString().endsWith(STAGED) && !awaited.contains(file))) {
          Files.deleteIfExists(file);
        }
      }
    }
  }

  /** False if someone has deleted the result that this receipt promises. */
  boolean hasResult(Receipt receipt) {
    return Files.exists(staged(receipt))
        || Files.isRegularFile(folder.results().resolve(receipt.result()));
  }

  /** Takes a solved input through whichever steps are still to do. */
  Filed complete(Receipt solved) throws IOException {
    Receipt receipt = solved;
    Path input = folder.root().resolve(receipt.name());
    if (Files.exists(staged(receipt))) {
      // The result's name must be on disk before the receipt that promises it.
      SafeFiles.syncFolder(folder.results());
      receipt = receipt.placed(results.nameFor(receipt.name()), destination(receipt));
      receipts.save(receipt);
      listener.reached(PassListener.Step.RECORDED, receipt.name());
      receipt = publish(receipt);
    }
    results.published(receipt);
    if (!stays(receipt) && receipt.matches(input)) {
      if (receipt.filedAs().isEmpty()
          || Files.exists(folder.root().resolve(receipt.filedAs()), LinkOption.NOFOLLOW_LINKS)) {
        receipt = receipt.placed(receipt.result(), destination(receipt));
        receipts.save(receipt);
      }
      if (!move(input, folder.root().resolve(receipt.filedAs()))) {
        return new Filed(Ending.INPUT_IN_USE, receipt);
      }
      listener.reached(PassListener.Step.MOVED, receipt.name());
    }
    Path filed = folder.root().resolve(receipt.filedAs());
    if (!receipt.filedAs().isEmpty() && Files.exists(filed) && !receipt.matches(filed)) {
      // It was saved again in the instant before the move, so it goes back to be solved.
      Files.move(filed, folder.root().resolve(freeName(folder.root(), receipt.name())));
    }
    receipts.close(receipt, stays(receipt));
    listener.reached(PassListener.Step.CLOSED, receipt.name());
    return new Filed(Ending.FILED, receipt);
  }

  private Receipt publish(Receipt placed) throws IOException {
    Receipt receipt = placed;
    Path target = folder.results().resolve(receipt.result());
    if (Files.exists(target, LinkOption.NOFOLLOW_LINKS)
        && (isOpenInOffice(target) || !keepEarlier(target))) {
      String stem =
          receipt.result().substring(0, receipt.result().length() - ResultNames.SUFFIX.length());
      receipt =
          receipt.placed(
              ResultNames.numbered(
                  stem, ResultNames.SUFFIX, name -> Files.exists(folder.results().resolve(name))),
              receipt.filedAs());
      receipts.save(receipt);
      results.detoured(receipt);
    }
    listener.reached(PassListener.Step.EARLIER_RESULT_KEPT, receipt.name());
    Files.move(staged(receipt), folder.results().resolve(receipt.result()));
    SafeFiles.syncFolder(folder.results());
    listener.reached(PassListener.Step.PUBLISHED, receipt.name());
    return receipt;
  }

  private static boolean isOpenInOffice(Path file) {
    String name = file.getFileName().toString();
    return Files.exists(file.resolveSibling("~$" + name))
        || Files.exists(file.resolveSibling(".~lock." + name + "#"));
  }

  private boolean keepEarlier(Path result) throws IOException {
    Files.createDirectories(folder.earlier());
    String name = result.getFileName().toString();
    String stem =
        name.substring(0, name.length() - ResultNames.SUFFIX.length())
            + " "
            + time(Files.getLastModifiedTime(result).toInstant());
    return move(
        result,
        folder
            .earlier()
            .resolve(
                ResultNames.numbered(
                    stem,
                    ResultNames.SUFFIX,
                    taken -> Files.exists(folder.earlier().resolve(taken)))));
  }

  /** False if the file is open in another program. It never replaces a file. */
  private static boolean move(Path from, Path to) throws IOException {
    try {
      Files.move(from, to);
    } catch (FileSystemException refused) {
      if (FileRules.of(from).isInUse(refused, from)) {
        return false;
      }
      throw refused;
    }
    SafeFiles.syncFolder(Objects.requireNonNull(to.getParent()));
    return true;
  }

  private String destination(Receipt receipt) {
    Path place =
        Objects.requireNonNull(receipt.answer()).status().isSuccess()
            ? folder.done()
            : folder.failed();
    return stays(receipt) ? "" : place.getFileName() + "/" + freeName(place, receipt.name());
  }

  private static String freeName(Path place, String name) {
    Predicate<String> taken =
        other -> Files.exists(place.resolve(other), LinkOption.NOFOLLOW_LINKS);
    String stem = ResultNames.stem(name);
    return taken.test(name)
        ? ResultNames.numbered(stem, name.substring(stem.length()), taken)
        : name;
  }
}
