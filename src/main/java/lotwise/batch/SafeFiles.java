package lotwise.batch;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.AccessDeniedException;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.DirectoryStream;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.time.Duration;
import java.time.Instant;
import java.util.UUID;
import org.apache.logging.log4j.LogManager;

/** Writes files so that they appear whole or not at all, and survive a power cut. */
public final class SafeFiles {
  /** Ends the name of a file that is still being written. */
  public static final String PARTIAL = ".lotwise-partial";

  /** Writes a file's bytes. */
  public interface Content {
    void writeTo(OutputStream out) throws IOException;
  }

  private SafeFiles() {}

  public static void write(Path file, Content content) throws IOException {
    // No dot in front: Samba would mark the file as hidden, and the mark outlasts the renaming.
    // Nor a process's number, which two machines that share the folder can have in common.
    Path partial = file.resolveSibling(UUID.randomUUID() + PARTIAL);
    try {
      try (FileChannel channel =
          FileChannel.open(partial, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE)) {
        OutputStream out = new BufferedOutputStream(Channels.newOutputStream(channel), 1 << 16);
        content.writeTo(out);
        out.flush();
        channel.force(true);
      }
      Files.move(partial, file, StandardCopyOption.ATOMIC_MOVE);
    } finally {
      Files.deleteIfExists(partial);
    }
  }

  /** Removes what killed runs left half written in a folder, once no run can be at work on it. */
  public static void sweep(Path folder) {
    Instant abandoned = Instant.now().minus(Duration.ofDays(1));
    try (DirectoryStream<Path> partials = Files.newDirectoryStream(folder, "*" + PARTIAL)) {
      for (Path partial : partials) {
        if (Files.getLastModifiedTime(partial).toInstant().isBefore(abandoned)) {
          Files.deleteIfExists(partial);
        }
      }
    } catch (IOException | DirectoryIteratorException notOurs) {
      LogManager.getLogger(SafeFiles.class).debug("Cannot sweep a folder", notOurs);
    }
  }

  /** Makes the names in a folder last. */
  public static void syncFolder(Path folder) {
    try (FileChannel channel = FileChannel.open(folder, StandardOpenOption.READ)) {
      channel.force(true);
    } catch (IOException unsupported) {
      // Windows and some network shares cannot open a folder, and keep their names in a journal.
      LogManager.getLogger(SafeFiles.class).trace("Cannot sync a folder", unsupported);
    }
  }

  public static boolean isDiskFull(IOException fault) {
    return String.valueOf(fault.getMessage())
        .matches("(?is).*(no space left|not enough space|quota exceeded|file too large).*");
  }

  /** A fault of the machine in plain words. */
  public static String describe(IOException fault) {
    String detail = String.valueOf(fault.getMessage());
    if (fault instanceof AccessDeniedException denied) {
      return "There is no permission to use "
          + denied.getFile()
          + ", or it is open in another program.";
    }
    if (fault instanceof NoSuchFileException missing) {
      return missing.getFile() + " is not there.";
    }
    if (fault instanceof FileAlreadyExistsException taken) {
      return "A file named " + taken.getFile() + " is in the way. Move or rename it.";
    }
    if (isDiskFull(fault)) {
      return "The disk is full, or a limit on file sizes is reached ("
          + detail
          + "). Free some space and run again.";
    }
    return "A file could not be read or written (" + detail + ").";
  }
}
