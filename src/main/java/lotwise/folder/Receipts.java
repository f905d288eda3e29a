package lotwise.folder;

import com.google.gson.Gson;
import com.google.gson.GsonBuilder;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import lotwise.batch.FileRules;
import lotwise.batch.SafeFiles;

/** The receipts on disk: one for each input in hand, and one for each that no report names yet. */
record Receipts(DropFolder folder) {
  static final Gson JSON = new GsonBuilder().serializeSpecialFloatingPointValues().create();
  private static final String OPEN = ".json";
  private static final String UNREPORTED = ".unreported";

  void save(Receipt receipt) throws IOException {
    write(file(receipt.name()), receipt);
    SafeFiles.syncFolder(folder.state());
  }

  Optional<Receipt> find(String name) throws IOException {
    return read(file(name));
  }

  void remove(String name) throws IOException {
    Files.deleteIfExists(file(name));
  }

  /** Hands a finished input over to the next report. */
  void close(Receipt receipt, boolean kept) throws IOException {
    Path unreported = folder.state().resolve(receipt.id() + UNREPORTED);
    if (kept) {
      write(unreported, receipt);
      save(receipt.kept());
    } else {
      Files.move(file(receipt.name()), unreported, StandardCopyOption.ATOMIC_MOVE);
    }
  }

  List<Receipt> open() throws IOException {
    return all(OPEN);
  }

  List<Receipt> unreported() throws IOException {
    return all(UNREPORTED);
  }

  void reported(Receipt receipt) throws IOException {
    Files.deleteIfExists(folder.state().resolve(receipt.id() + UNREPORTED));
  }

  private List<Receipt> all(String ending) throws IOException {
    List<Receipt> receipts = new ArrayList<>();
    for (Path file : DropFolder.list(folder.state())) {
      if (file.toString().endsWith(ending)) {
        read(file).ifPresent(receipts::add);
      }
    }
    return receipts;
  }

  private Path file(String name) throws IOException {
    return folder.state().resolve(key(name) + OPEN);
  }

  /** Stands for an input's name in the names of our own files. */
  static String key(String name) throws IOException {
    return Receipt.digestOf(new ByteArrayInputStream(name.getBytes(StandardCharsets.UTF_8)))
        .substring(0, 32);
  }

  private static void write(Path file, Receipt receipt) throws IOException {
    SafeFiles.write(file, out -> out.write(JSON.toJson(receipt).getBytes(StandardCharsets.UTF_8)));
  }

  private Optional<Receipt> read(Path file) throws IOException {
    try {
      Optional<Receipt> receipt =
          Optional.ofNullable(
              JSON.fromJson(
                  new String(Files.readAllBytes(file), StandardCharsets.UTF_8), Receipt.class));
      // Anyone who can drop a workbook can write here, so no name may lead out of the folder.
      return receipt.filter(
          found ->
              Stream.of(
                      found.name().replaceFirst("^" + Plans.PREFIX, ""),
                      found.id(),
                      found.result(),
                      found.filedAs().replaceFirst("^(done|failed)/", ""))
                  .allMatch(name -> FileRules.of(file).isPlainName(name, folder.root())));
    } catch (NoSuchFileException | RuntimeException unusable) {
      // Without its receipt an input is simply solved again.
      return Optional.empty();
    }
  }
}
