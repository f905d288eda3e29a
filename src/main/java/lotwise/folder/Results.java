package lotwise.folder;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import lotwise.batch.FileRules;
import lotwise.batch.ResultNames;
import lotwise.batch.SafeFiles;

/** Which result belongs to which input, so that none pushes another's aside. */
final class Results {
  private static final String PLAN = ".plan";
  private static final String DETOUR = ".detour";

  private final DropFolder folder;

  /** The input behind each result of this pass, by the result's name in lower case. */
  private final Map<String, String> published = new ConcurrentHashMap<>();

  Results(DropFolder folder) {
    this.folder = folder;
  }

  void published(Receipt receipt) {
    published.put(receipt.result().toLowerCase(Locale.ROOT), receipt.name());
  }

  /** The result of a.xls gives way to that of a.xlsx, and that of plans/a to both. */
  String nameFor(String input) throws IOException {
    if (input.startsWith(Plans.PREFIX)) {
      String plan = input.substring(Plans.PREFIX.length());
      return ResultNames.forFolder(
          hasTwin(plan) ? plan + PLAN : plan, name -> isAnothers(name, input));
    }
    String twin = ResultNames.stem(input) + ".xlsx";
    boolean yields =
        !twin.equals(input)
            && Stream.of(folder.root(), folder.done(), folder.failed())
                .anyMatch(
                    place ->
                        Files.exists(place.resolve(twin))
                            && !(twin.equalsIgnoreCase(input)
                                && isSameFile(place.resolve(twin), place.resolve(input))));
    String plain = ResultNames.forInput(input, name -> false);
    return ResultNames.forInput(
        input, name -> (yields && name.equals(plain)) || isAnothers(name, input));
  }

  /** Whether the result is still there, and no dropped workbook has taken its name since. */
  boolean stands(Receipt receipt) throws IOException {
    if (!Files.exists(folder.results().resolve(receipt.result()))) {
      return false;
    }
    String plan = receipt.isPlan() ? receipt.name().substring(Plans.PREFIX.length()) : "";
    return !receipt.result().equals(ResultNames.forFolder(plan, name -> false)) || !hasTwin(plan);
  }

  private boolean isAnothers(String result, String input) {
    return !published.getOrDefault(result.toLowerCase(Locale.ROOT), input).equals(input);
  }

  /** Whether a workbook with a plan's name has been dropped, now or in the past. */
  private boolean hasTwin(String plan) throws IOException {
    for (Path place : List.of(folder.root(), folder.done(), folder.failed())) {
      for (Path file : DropFolder.list(place)) {
        String name = file.getFileName().toString();
        if (ResultNames.stem(name).equalsIgnoreCase(plan) && Arrivals.isWorkbook(file)) {
          return true;
        }
      }
    }
    return false;
  }

  private static boolean isSameFile(Path one, Path other) {
    try {
      return Files.isSameFile(one, other);
    } catch (IOException missing) {
      return false;
    }
  }

  /** Notes that a result had to take a numbered name, since the older one was open. */
  void detoured(Receipt receipt) throws IOException {
    SafeFiles.write(
        detour(receipt.name()),
        out -> out.write(receipt.result().getBytes(StandardCharsets.UTF_8)));
  }

  private Path detour(String input) throws IOException {
    return folder.state().resolve(Receipts.key(input) + DETOUR);
  }

  /** The results that an input of this name has had, the newest first, rejections included. */
  List<Path> earlier(String input) throws IOException {
    String name = nameFor(input);
    List<Path> found = new ArrayList<>(List.of(folder.results().resolve(name)));
    if (Files.isRegularFile(detour(input))) {
      String numbered = new String(Files.readAllBytes(detour(input)), StandardCharsets.UTF_8);
      if (FileRules.of(folder.root()).isPlainName(numbered, folder.results())) {
        found.add(folder.results().resolve(numbered));
      }
    }
    if (Files.isDirectory(folder.earlier())) {
      Pattern dated =
          Pattern.compile(
              Pattern.quote(name.substring(0, name.length() - ResultNames.SUFFIX.length()))
                  + " \\d{4}-\\d\\d-\\d\\d \\d\\d\\.\\d\\d\\.\\d\\d( \\(\\d+\\))?"
                  + Pattern.quote(ResultNames.SUFFIX));
      DropFolder.list(folder.earlier()).stream()
          .filter(file -> dated.matcher(file.getFileName().toString()).matches())
          .forEach(found::add);
    }
    found.removeIf(file -> !Files.isRegularFile(file));
    Map<Path, FileTime> written = new HashMap<>();
    for (Path file : found) {
      written.put(file, Files.getLastModifiedTime(file));
    }
    found.sort(Comparator.<Path, FileTime>comparing(written::get).reversed());
    return found;
  }
}
