package lotwise.mip;

import com.google.ortools.Loader;
import java.io.IOException;
import java.net.JarURLConnection;
import java.net.URISyntaxException;
import java.net.URL;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.Collections;
import java.util.Locale;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.apache.logging.log4j.LogManager;
import org.apache.logging.log4j.Logger;

/**
 * Loads OR-Tools' native code on first use. Its own loader unpacks 70 MB into the temporary folder
 * at each start and leaves them there if the run is killed, so we unpack once, to a lasting place.
 */
final class NativeLibrary {
  private static final Logger LOG = LogManager.getLogger(NativeLibrary.class);
  private static final String COMPLETE = ".complete";
  private static boolean loaded;

  private NativeLibrary() {}

  static synchronized void load() {
    if (!loaded && !loadUnpacked()) {
      Loader.loadNativeLibraries();
    }
    loaded = true;
  }

  private static boolean loadUnpacked() {
    String system = System.getProperty("os.name").toLowerCase(Locale.ROOT);
    // On Windows the libraries must be loaded one by one, in an order that only OR-Tools knows.
    String platform = system.contains("linux") ? "linux" : system.contains("mac") ? "darwin" : "";
    String folder =
        "ortools-"
            + platform
            + (System.getProperty("os.arch").equals("aarch64") ? "-aarch64/" : "-x86-64/");
    String library = System.mapLibraryName("jniortools");
    URL packed = NativeLibrary.class.getClassLoader().getResource(folder + library);
    if (packed == null || !packed.getProtocol().equals("jar")) {
      return false;
    }
    for (int attempt = 0; attempt < 2; attempt++) {
      try {
        Path jar = Path.of(((JarURLConnection) packed.openConnection()).getJarFileURL().toURI());
        boolean installed = attempt == 0 && jar.endsWith(Path.of("lib").resolve(jar.getFileName()));
        Path home =
            installed
                ? jar.resolveSibling("native")
                : Path.of(System.getProperty("user.home"), ".cache", "lotwise");
        Path target = home.resolve(jar.getFileName().toString().replace(".jar", ""));
        unpack(jar, folder, target);
        System.load(target.resolve(library).toAbsolutePath().toString());
        return true;
      } catch (IOException | URISyntaxException | UnsatisfiedLinkError unusable) {
        LOG.debug("OR-Tools could not be unpacked there: {}", unusable.toString());
      }
    }
    return false;
  }

  private static void unpack(Path jar, String folder, Path target) throws IOException {
    if (Files.exists(target.resolve(COMPLETE))) {
      return;
    }
    Files.createDirectories(target);
    try (FileChannel guard =
            FileChannel.open(
                target.resolve(".lock"), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
        ZipFile zip = new ZipFile(jar.toFile())) {
      guard.lock();
      if (Files.exists(target.resolve(COMPLETE))) {
        return;
      }
      for (ZipEntry entry : Collections.list(zip.entries())) {
        if (!entry.isDirectory() && entry.getName().startsWith(folder)) {
          Path file = target.resolve(Path.of(entry.getName()).getFileName());
          Files.copy(zip.getInputStream(entry), file, StandardCopyOption.REPLACE_EXISTING);
          try (FileChannel written = FileChannel.open(file, StandardOpenOption.WRITE)) {
            written.force(true);
          }
        }
      }
      Files.createFile(target.resolve(COMPLETE));
    }
  }
}
