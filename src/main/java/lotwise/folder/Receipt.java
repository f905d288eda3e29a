package lotwise.folder;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.security.DigestInputStream;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.UUID;
import lotwise.batch.Answer;
import org.jspecify.annotations.Nullable;

/**
 * How far one input has come. It is on disk before each step that cannot be undone, so that the
 * next run can go on from there.
 *
 * @param name the input's, from the folder's root
 * @param id tells this solve from any other of the same name
 * @param digest of the input's bytes
 * @param options the overrides that it was solved with
 * @param result the result's name, once chosen
 * @param filedAs where the input goes, from the folder's root, once chosen
 */
record Receipt(
    String name,
    String id,
    Stage stage,
    String stamp,
    String digest,
    String options,
    @Nullable Answer answer,
    String result,
    String filedAs) {
  /** The stages, in order. */
  enum Stage {
    /** Solving began. Found on a later run, it means that the process died meanwhile. */
    STARTED,
    /** The result is on disk, though perhaps still under a temporary name. */
    SOLVED,
    /** All is done, and the input was kept in place. */
    KEPT
  }

  /** Only so many messages are kept for the report. The result has them all. */
  private static final int MESSAGES_KEPT = 5;

  static Receipt started(String name, Path input, String options) throws IOException {
    return new Receipt(
        name,
        UUID.randomUUID().toString(),
        Stage.STARTED,
        Arrivals.stamp(input),
        digestOf(input),
        options,
        null,
        "",
        "");
  }

  Receipt solved(Answer outcome) {
    return new Receipt(
        name, id, Stage.SOLVED, stamp, digest, options, outcome.shortened(MESSAGES_KEPT), "", "");
  }

  Receipt placed(String resultName, String destination) {
    return new Receipt(name, id, stage, stamp, digest, options, answer, resultName, destination);
  }

  Receipt kept() {
    return new Receipt(name, id, Stage.KEPT, stamp, digest, options, answer, result, "");
  }

  Receipt stamped(String now) {
    return new Receipt(name, id, stage, now, digest, options, answer, result, filedAs);
  }

  boolean isPlan() {
    return name.startsWith(Plans.PREFIX);
  }

  /** Whether this file or plan holds just the bytes that were solved. */
  boolean matches(Path file) throws IOException {
    try {
      return digestOf(file).equals(digest);
    } catch (NoSuchFileException gone) {
      return false;
    }
  }

  static String digestOf(Path file) throws IOException {
    if (Files.isDirectory(file)) {
      return Plans.digest(file);
    }
    try (InputStream in = Files.newInputStream(file)) {
      return digestOf(in);
    }
  }

  static String digestOf(InputStream in) throws IOException {
    try {
      MessageDigest digest = MessageDigest.getInstance("SHA-256");
      new DigestInputStream(in, digest).transferTo(OutputStream.nullOutputStream());
      return HexFormat.of().formatHex(digest.digest());
    } catch (NoSuchAlgorithmException required) {
      throw new IllegalStateException(required);
    }
  }
}
