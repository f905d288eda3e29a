package lotwise.folder;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.nio.file.attribute.FileTime;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import lotwise.batch.FileRules;
import lotwise.workbook.read.Books;
import lotwise.workbook.read.PlanFolder;

/**
 * What lies in a drop folder.
 *
 * @param ready workbooks and plans that have settled
 * @param leftAlone other files by name, each with the reason
 */
record Arrivals(List<Path> ready, Map<String, String> leftAlone) {
  static final String STILL_CHANGING =
      "It is still being copied or saved, and waits for the next pass.";

  static Arrivals in(DropFolder folder, double settle) throws IOException {
    Map<String, String> leftAlone = new TreeMap<>();
    List<Path> inputs = new ArrayList<>();
    for (Path file : DropFolder.list(folder.root())) {
      String name = file.getFileName().toString();
      if (PlanFolder.isSideFile(name) || !Files.isRegularFile(file)) {
        continue;
      }
      if (!hasUsableName(file) || isWorkbook(file)) {
        inputs.add(file);
      } else {
        leftAlone.put(name, "It is not a workbook or a CSV file, so it was left where it is.");
      }
    }
    inputs.addAll(Plans.in(folder, leftAlone));
    Map<Path, String> stamps = new LinkedHashMap<>();
    double wait = 0;
    for (Path input : inputs) {
      if (hasUsableName(input)) {
        stamps.put(input, stamp(input));
        wait = Math.max(wait, settle - age(input));
      } else {
        leftAlone.put(
            folder.nameOf(input),
            "Its name has characters that this machine cannot represent. Rename it.");
      }
    }
    FolderRunner.pause(wait);
    List<Path> ready = new ArrayList<>();
    stamps.forEach(
        (input, before) -> {
          String now = stamp(input);
          if (now.equals(before) && !now.isEmpty()) {
            ready.add(input);
          } else if (!now.isEmpty()) {
            leftAlone.put(folder.nameOf(input), STILL_CHANGING);
          }
        });
    return new Arrivals(ready, leftAlone);
  }

  static boolean isWorkbook(Path file) {
    return Files.isRegularFile(file)
        && (PlanFolder.isSpreadsheet(file.getFileName().toString()) || Books.holdsWorkbook(file));
  }

  private static boolean hasUsableName(Path file) {
    try {
      return file.resolveSibling(file.getFileName().toString()).equals(file);
    } catch (InvalidPathException unmappable) {
      return false;
    }
  }

  /** Changes whenever the file does, or any of a plan's files. Empty if it is gone. */
  static String stamp(Path input) {
    if (!Files.isDirectory(input)) {
      return stampOfFile(input);
    }
    return filesOf(input).stream()
        .map(file -> file.getFileName() + " " + stampOfFile(file))
        .collect(Collectors.joining("/", "plan/", ""));
  }

  private static String stampOfFile(Path file) {
    try {
      BasicFileAttributes attributes = Files.readAttributes(file, BasicFileAttributes.class);
      return attributes.size()
          + " "
          + attributes.lastModifiedTime()
          + " "
          + FileRules.of(file).changed(file).map(FileTime::toString).orElse("");
    } catch (IOException gone) {
      return "";
    }
  }

  private static List<Path> filesOf(Path input) {
    try {
      return Files.isDirectory(input) ? Plans.watched(input) : List.of();
    } catch (IOException unreadable) {
      // Solving it will tell why.
      return List.of();
    }
  }

  /**
   * Seconds since the last change. A copy may keep the old modification time, so that does not
   * tell. A plan's folder counts too, since a file may have been deleted to be written again.
   */
  private static double age(Path input) {
    return Stream.concat(Stream.of(input), filesOf(input).stream())
        .mapToDouble(
            file ->
                FileRules.of(file)
                    .changed(file)
                    .map(time -> Math.max(0, System.currentTimeMillis() - time.toMillis()) / 1000.0)
                    .orElse(0.0))
        .min()
        .orElse(0);
  }
}
