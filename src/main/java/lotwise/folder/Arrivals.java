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
import java.util.Optional;
import java.util.TreeMap;
import lotwise.workbook.read.Books;
import lotwise.workbook.read.PlanFolder;

/**
 * What lies in a drop folder.
 *
 * @param ready workbooks that have settled
 * @param leftAlone other files by name, each with the reason
 */
record Arrivals(List<Path> ready, Map<String, String> leftAlone) {
  static final String STILL_CHANGING =
      "It is still being copied or saved, and waits for the next pass.";

  static Arrivals in(DropFolder folder, double settle) throws IOException {
    Map<Path, String> stamps = new LinkedHashMap<>();
    Map<String, String> leftAlone = new TreeMap<>();
    double wait = 0;
    for (Path file : DropFolder.list(folder.root())) {
      String name = file.getFileName().toString();
      if (PlanFolder.isSideFile(name) || !Files.isRegularFile(file)) {
        continue;
      }
      if (!hasUsableName(file)) {
        leftAlone.put(
            name, "Its name has characters that this machine cannot represent. Rename it.");
      } else if (PlanFolder.isSpreadsheet(name) || Books.holdsWorkbook(file)) {
        stamps.put(file, stamp(file));
        wait = Math.max(wait, settle - age(file));
      } else {
        leftAlone.put(name, "It is not an Excel workbook, so it was left where it is.");
      }
    }
    FolderRunner.pause(wait);
    List<Path> ready = new ArrayList<>();
    stamps.forEach(
        (file, before) -> {
          String now = stamp(file);
          if (now.equals(before) && !now.isEmpty()) {
            ready.add(file);
          } else if (!now.isEmpty()) {
            leftAlone.put(file.getFileName().toString(), STILL_CHANGING);
          }
        });
    return new Arrivals(ready, leftAlone);
  }

  private static boolean hasUsableName(Path file) {
    try {
      return file.resolveSibling(file.getFileName().toString()).equals(file);
    } catch (InvalidPathException unmappable) {
      return false;
    }
  }

  /** Changes whenever the file does. Empty if it is gone. */
  static String stamp(Path file) {
    try {
      BasicFileAttributes attributes = Files.readAttributes(file, BasicFileAttributes.class);
      return attributes.size()
          + " "
          + attributes.lastModifiedTime()
          + " "
          + changed(file).map(FileTime::toString).orElse("");
    } catch (IOException gone) {
      return "";
    }
  }

  /**
   * Seconds since the last change. A copy may keep the old modification time, so that does not
   * tell.
   */
  private static double age(Path file) {
    return changed(file)
        .map(time -> Math.max(0, (System.currentTimeMillis() - time.toMillis()) / 1000.0))
        .orElse(0.0);
  }

  private static Optional<FileTime> changed(Path file) {
    try {
      return Optional.of((FileTime) Files.getAttribute(file, "unix:ctime"));
    } catch (IOException | UnsupportedOperationException notKept) {
      return Optional.empty();
    }
  }
}
