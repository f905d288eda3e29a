package lotwise.workbook.write;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.util.zip.CRC32;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipArchiveOutputStream;

/** One entry of the zip, compressed on its own so that several can be made at once. */
final class PackedPart {
  private static final LocalDateTime FIXED_TIME = LocalDateTime.of(2000, 1, 1, 0, 0);

  private final ZipArchiveEntry entry;
  private final Deflater deflater = new Deflater(Deflater.BEST_SPEED, true);
  private final CRC32 checksum = new CRC32();
  private final ByteArrayOutputStream packed = new ByteArrayOutputStream();
  private final byte[] chunk = new byte[1 << 14];

  PackedPart(String name) {
    entry = new ZipArchiveEntry(name);
  }

  static PackedPart of(String name, byte[] content) {
    PackedPart part = new PackedPart(name);
    part.write(content, content.length);
    return part.finish();
  }

  void write(byte[] bytes, int length) {
    checksum.update(bytes, 0, length);
    deflater.setInput(bytes, 0, length);
    while (!deflater.needsInput()) {
      packed.write(chunk, 0, deflater.deflate(chunk));
    }
  }

  PackedPart finish() {
    deflater.finish();
    while (!deflater.finished()) {
      packed.write(chunk, 0, deflater.deflate(chunk));
    }
    entry.setMethod(ZipEntry.DEFLATED);
    entry.setTime(FIXED_TIME.atZone(ZoneId.systemDefault()).toInstant().toEpochMilli());
    entry.setSize(deflater.getBytesRead());
    entry.setCompressedSize(packed.size());
    entry.setCrc(checksum.getValue());
    deflater.end();
    return this;
  }

  void addTo(ZipArchiveOutputStream zip) throws IOException {
    zip.addRawArchiveEntry(entry, new ByteArrayInputStream(packed.toByteArray()));
  }
}
