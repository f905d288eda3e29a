package lotwise.batch;

import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.Optional;

/**
 * Where the systems' rules for files differ. They are taken from a path's own file system, so that
 * tests can run Windows' rules on any machine.
 */
public enum FileRules {
  UNIX,
  WINDOWS;

  public static FileRules of(Path path) {
    return path.getFileSystem().getSeparator().equals("\\") ? WINDOWS : UNIX;
  }

  /**
   * Whether a fault means only that another program has a file open. Java has no class for that.
   * Windows reports a lost share with the same exception, and words both in the user's language, so
   * they are told apart by whether the file and its folder still answer.
   *
   * @param near any path of the file system that the fault came from
   */
  public boolean isInUse(IOException fault, Path near) {
    if (fault.getClass() != FileSystemException.class || SafeFiles.isDiskFull(fault)) {
      return false;
    }
    if (this == UNIX) {
      return String.valueOf(fault.getMessage()).endsWith("busy");
    }
    String named = ((FileSystemException) fault).getFile();
    Path file = named == null ? near : near.getFileSystem().getPath(named).toAbsolutePath();
    return Files.isRegularFile(file, LinkOption.NOFOLLOW_LINKS)
        && answers(file.resolveSibling("."));
  }

  /** Whether a folder can be listed, which no cache of a lost share's attributes can feign. */
  public static boolean answers(Path folder) {
    try (DirectoryStream<Path> listed = Files.newDirectoryStream(folder)) {
      return listed.iterator().hasNext() || Files.isDirectory(folder);
    } catch (IOException lost) {
      return false;
    }
  }

  /** When a file last changed in any way, which a copy cannot backdate. Windows does not tell. */
  public Optional<FileTime> changed(Path file) {
    try {
      return this == WINDOWS
          ? Optional.empty()
          : Optional.of((FileTime) Files.getAttribute(file, "unix:ctime"));
    } catch (IOException | UnsupportedOperationException notKept) {
      return Optional.empty();
    }
  }

  /** Whether a name stays inside the folder that it is resolved against. */
  public boolean isPlainName(String name, Path folder) {
    if (name.equals("..")
        || name.contains("/")
        || (this == WINDOWS && name.matches(".*[\\\\:].*"))) {
      return false;
    }
    try {
      return folder.resolve(name).startsWith(folder);
    } catch (InvalidPathException unusable) {
      return false;
    }
  }
}
