package lotwise.testing;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;

/** Takes workbooks apart and puts them together, part by part. */
public final class Zips {
  private Zips() {}

  /** Each part's bytes, one character for each. */
  public static Map<String, String> read(Path file) throws IOException {
    Map<String, String> parts = new LinkedHashMap<>();
    try (ZipFile zip = new ZipFile(file.toFile())) {
      for (ZipEntry entry : Collections.list(zip.entries())) {
        parts.put(
            entry.getName(),
            new String(zip.getInputStream(entry).readAllBytes(), StandardCharsets.ISO_8859_1));
      }
    }
    return parts;
  }

  public static Path write(Path file, Map<String, String> parts, int compression)
      throws IOException {
    try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(file))) {
      zip.setLevel(compression);
      for (Map.Entry<String, String> part : parts.entrySet()) {
        zip.putNextEntry(new ZipEntry(part.getKey()));
        zip.write(part.getValue().getBytes(StandardCharsets.ISO_8859_1));
      }
    }
    return file;
  }

  public static Path edit(Path file, UnaryOperator<String> change) throws IOException {
    Map<String, String> parts = read(file);
    parts.replaceAll((name, xml) -> change.apply(xml));
    return write(file, parts, Deflater.BEST_SPEED);
  }
}
