package lotwise.folder;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import lotwise.workbook.read.PlanFolder;

/** The standing plans of a drop folder. Each folder in plans/ is one workbook, and stays there. */
final class Plans {
  /** Starts a plan's name in receipts and reports, where no dropped file's name can. */
  static final String PREFIX = "plans/";

  /** An export that is being written under another name, and will replace one of the files. */
  private static final Pattern ON_ITS_WAY =
      Pattern.compile("(?is)[^~].*\\.(tmp|temp|part|partial|filepart|crdownload|(op)?download)");

  private Plans() {}

  /** The plans that have files. Strays that look like input are named, with the reason. */
  static List<Path> in(DropFolder folder, Map<String, String> leftAlone) throws IOException {
    List<Path> plans = new ArrayList<>();
    for (Path entry :
        Files.isDirectory(folder.plans()) ? DropFolder.list(folder.plans()) : List.<Path>of()) {
      String name = entry.getFileName().toString();
      if (name.matches("(?s)[.#~].*")) {
        continue;
      }
      if (Files.isDirectory(entry) && isEmpty(entry)) {
        leftAlone.put(
            PREFIX + name, "It holds no workbook or export, so there is nothing to plan.");
      } else if (Files.isDirectory(entry)) {
        plans.add(entry);
      } else if (PlanFolder.isSpreadsheet(name)) {
        leftAlone.put(
            PREFIX + name, "Each plan needs a folder of its own in plans. Move it into one.");
      }
    }
    return plans;
  }

  private static boolean isEmpty(Path plan) {
    try {
      return PlanFolder.inputs(plan).isEmpty();
    } catch (IOException unreadable) {
      // Solving it will tell why.
      return false;
    }
  }

  /** The files that must all have settled. */
  static List<Path> watched(Path plan) throws IOException {
    List<Path> files = new ArrayList<>(PlanFolder.inputs(plan));
    DropFolder.list(plan).stream()
        .filter(file -> ON_ITS_WAY.matcher(file.getFileName().toString()).matches())
        .forEach(files::add);
    return files;
  }

  /** Of the inputs' names and bytes. A name matters, since it may say what the table is. */
  static String digest(Path plan) throws IOException {
    StringBuilder all = new StringBuilder();
    for (Path file : PlanFolder.inputs(plan)) {
      all.append(file.getFileName()).append('/').append(Receipt.digestOf(file));
    }
    return Receipt.digestOf(
        new ByteArrayInputStream(all.toString().getBytes(StandardCharsets.UTF_8)));
  }
}
