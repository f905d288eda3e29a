package lotwise.workbook.read;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.URLDecoder;
import java.nio.channels.SeekableByteChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Predicate;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import lotwise.cells.Refusal;
import lotwise.cells.SizeLimits;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.jspecify.annotations.Nullable;

/**
 * The parts of a zipped workbook. Only those with cells are opened, so that a fault in another,
 * such as the document's properties, stops nothing. Links out of the file are never followed.
 */
final class Parts implements AutoCloseable {
  /** One file inside the zip. */
  record Part(ZipFile zip, ZipArchiveEntry entry) {
    long size() {
      return entry.getSize();
    }

    /** Closing checks the bytes, since a flipped bit can give a wrong number and no error. */
    InputStream open() throws IOException {
      return new CheckedInputStream(zip.getInputStream(entry), new CRC32()) {
        private long left = size();

        @Override
        public int read(byte[] buffer, int offset, int length) throws IOException {
          int read = super.read(buffer, offset, length);
          left -= Math.max(0, read);
          if (left < 0) {
            throw Refusal.damaged("a part is larger than it says");
          }
          return read;
        }

        @Override
        public void close() throws IOException {
          try {
            transferTo(OutputStream.nullOutputStream());
          } finally {
            super.close();
          }
          if (getChecksum().getValue() != entry.getCrc()) {
            throw Refusal.damaged("a checksum is wrong");
          }
        }
      };
    }
  }

  private record Link(String id, String type, String target) {}

  private final ZipFile zip;
  private final Map<String, Part> parts = new HashMap<>();
  private final List<Link> ofWorkbook = new ArrayList<>();

  private Parts(ZipFile zip) {
    this.zip = zip;
    for (ZipArchiveEntry entry : Collections.list(zip.getEntries())) {
      parts.putIfAbsent(key(entry.getName()), new Part(zip, entry));
    }
  }

  static Parts open(Path file) throws IOException {
    SeekableByteChannel channel = Files.newByteChannel(file);
    try {
      // The local headers are read now: reading them lazily is not safe from several threads.
      Parts parts = new Parts(ZipFile.builder().setSeekableByteChannel(channel).get());
      long unpacked = 0;
      for (Part part : parts.parts.values()) {
        SizeLimits.checkUnpacked(part.size());
        unpacked += Math.max(0, part.size());
      }
      SizeLimits.checkUnpacked(unpacked);
      return parts;
    } catch (IOException | RuntimeException broken) {
      channel.close();
      throw broken instanceof Refusal known ? known : Refusal.damaged("its end is missing");
    }
  }

  ZipFile zip() {
    return zip;
  }

  @Nullable Part named(String name) {
    return parts.get(key(name));
  }

  /** Finds an Excel workbook's main part and its links. Call it before asking for other parts. */
  Part openWorkbook() throws IOException {
    for (Link link : linksOf("")) {
      Part main = link.type.endsWith("/officeDocument") ? parts.get(link.target) : null;
      if (main != null && !link.target.matches("(word|ppt|visio)/.*")) {
        ofWorkbook.addAll(linksOf(link.target));
        return main;
      }
    }
    throw Books.notAWorkbook();
  }

  /** The part whose kind ends so. Strict and ordinary files differ only before that. */
  @Nullable Part ofKind(String kind) {
    Link link = find(other -> other.type.endsWith("/" + kind));
    return link == null ? null : parts.get(link.target);
  }

  /** The sheet with this id, or null for a chart or macro sheet. */
  @Nullable Part worksheet(String id) {
    Link link = find(other -> other.id.equals(id) && other.type.endsWith("/worksheet"));
    if (link != null && !parts.containsKey(link.target)) {
      throw Refusal.damaged("a sheet is missing");
    }
    return link == null ? null : parts.get(link.target);
  }

  private @Nullable Link find(Predicate<Link> wanted) {
    return ofWorkbook.stream().filter(wanted).findFirst().orElse(null);
  }

  private List<Link> linksOf(String part) throws IOException {
    String folder = part.substring(0, part.lastIndexOf('/') + 1);
    List<Link> links = new ArrayList<>();
    Xml.scan(
        named(folder + "_rels/" + part.substring(folder.length()) + ".rels"),
        (name, xml) -> {
          String target = Xml.attribute(xml, "Target");
          if (name.equals("Relationship") && !Xml.attribute(xml, "TargetMode").equals("External")) {
            links.add(
                new Link(
                    Xml.attribute(xml, "Id"),
                    Xml.attribute(xml, "Type"),
                    key(target.startsWith("/") ? target : folder + target)));
          }
        });
    return links;
  }

  /** Names in a package ignore case, may be percent-encoded, and may step up a folder. */
  private static String key(String name) {
    String plain =
        name.matches("([^%]|%\\p{XDigit}{2}){1,500}")
            ? URLDecoder.decode(name.replace("+", "%2B"), StandardCharsets.UTF_8)
            : name;
    Deque<String> steps = new ArrayDeque<>();
    for (String step : plain.toLowerCase(Locale.ROOT).split("[/\\\\]", -1)) {
      if (step.equals("..")) {
        steps.pollLast();
      } else if (!step.isEmpty() && !step.equals(".")) {
        steps.add(step);
      }
    }
    return String.join("/", steps);
  }

  @Override
  public void close() {
    ZipFile.closeQuietly(zip);
  }
}
