package lotwise.workbook.read;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.function.Predicate;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import lotwise.cells.Refusal;
import lotwise.cells.SizeLimits;
import org.apache.poi.openxml4j.exceptions.InvalidFormatException;
import org.apache.poi.openxml4j.opc.OPCPackage;
import org.apache.poi.openxml4j.opc.PackageAccess;
import org.apache.poi.openxml4j.opc.PackagePart;
import org.apache.poi.openxml4j.opc.PackageRelationship;
import org.apache.poi.openxml4j.opc.TargetMode;
import org.apache.poi.openxml4j.opc.ZipPackagePart;
import org.apache.poi.openxml4j.util.ZipSecureFile;
import org.jspecify.annotations.Nullable;

/** The parts of a zipped workbook. Links that lead outside the file are never followed. */
final class Parts implements AutoCloseable {
  static {
    // Ordinary files with bloated styles trip POI's ratio test, so the unpacked size is capped
    // instead.
    ZipSecureFile.setMinInflateRatio(0);
    ZipSecureFile.setMaxEntrySize(SizeLimits.UNPACKED_BYTES);
    ZipSecureFile.setMaxFileCount(100_000);
  }

  private final OPCPackage archive;
  private final PackagePart workbook;

  private Parts(OPCPackage archive, PackagePart workbook) {
    this.archive = archive;
    this.workbook = workbook;
  }

  static Parts open(Path file) {
    OPCPackage archive = null;
    try {
      archive = OPCPackage.open(file.toFile(), PackageAccess.READ);
      for (PackageRelationship link : archive.getRelationships()) {
        PackagePart main =
            link.getRelationshipType().endsWith("/officeDocument") ? archive.getPart(link) : null;
        if (main != null && main.getContentType().matches(".*(spreadsheetml|ms-excel).*")) {
          return new Parts(archive, main);
        }
      }
      throw Books.notAWorkbook();
    } catch (InvalidFormatException | RuntimeException broken) {
      if (archive != null) {
        archive.revert();
      }
      throw Books.refusal(broken);
    }
  }

  boolean isBinary() {
    return workbook.getPartName().getName().endsWith(".bin");
  }

  PackagePart workbook() {
    return workbook;
  }

  /** The part whose kind ends so. Strict and ordinary files differ only before that. */
  @Nullable PackagePart ofKind(String kind) throws IOException {
    return find(link -> link.getRelationshipType().endsWith("/" + kind));
  }

  /** The sheet with this id, or null for a chart or macro sheet. */
  @Nullable PackagePart worksheet(String id) throws IOException {
    return find(
        link -> link.getId().equals(id) && link.getRelationshipType().endsWith("/worksheet"));
  }

  private @Nullable PackagePart find(Predicate<PackageRelationship> wanted) throws IOException {
    try {
      for (PackageRelationship link : workbook.getRelationships()) {
        if (link.getTargetMode() == TargetMode.INTERNAL && wanted.test(link)) {
          return workbook.getRelatedPart(link);
        }
      }
      return null;
    } catch (InvalidFormatException broken) {
      throw new IOException(broken);
    }
  }

  /**
   * A part's bytes. Closing checks them, since a flipped bit can give a wrong number and no error.
   */
  static InputStream stream(PackagePart part) throws IOException {
    long expected = part instanceof ZipPackagePart zipped ? zipped.getZipArchive().getCrc() : -1;
    return new CheckedInputStream(part.getInputStream(), new CRC32()) {
      @Override
      public void close() throws IOException {
        try {
          transferTo(OutputStream.nullOutputStream());
        } finally {
          super.close();
        }
        if (expected >= 0 && getChecksum().getValue() != expected) {
          throw Refusal.damaged("a checksum is wrong");
        }
      }
    };
  }

  @Override
  public void close() {
    archive.revert();
  }
}
