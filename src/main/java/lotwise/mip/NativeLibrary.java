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
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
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
  private static final AtomicBoolean ASKED = new AtomicBoolean();
  private static boolean loaded;

  private NativeLibrary() {}

  /** A fault is left to the solve that needs the library, which meets it again and reports it. */
  static void loadAhead() {
    if (!ASKED.getAndSet(true)) {
      Thread thread = new Thread(NativeLibrary::load, "native library");
      thread.setDaemon(true);
      thread.setUncaughtExceptionHandler(
          (dead, fault) -> LOG.debug("OR-Tools did not load ahead", fault));
      thread.start();
    }
  }

  static synchronized void load() {
    if (!loaded && !loadUnpacked()) {
      Loader.loadNativeLibraries();
    }
    loaded = true;
  }

  /** A system's folder inside its jar, and the libraries to load from there, in order. */
  record Platform(String folder, List<String> libraries) {
    /** Windows does not look beside a library for those that it imports, so they go first. */
    private static final List<String> FOR_WINDOWS =
        List.of(
            "zlib1.dll",
            "bz2.dll",
            "abseil_dll.dll",
            "re2.dll",
            "libutf8_validity.dll",
            "libprotobuf.dll",
            "highs.dll",
            "libscip.dll",
            "ortools.dll",
            "jniortools.dll");

    static Platform of(String system, String processor) {
      String ending = processor.equals("aarch64") ? "-aarch64/" : "-x86-64/";
      if (system.startsWith("Windows")) {
        return new Platform("ortools-win32" + ending, FOR_WINDOWS);
      }
      return system.startsWith("Mac")
          ? new Platform("ortools-darwin" + ending, List.of("libjniortools.dylib"))
          : new Platform(
              "ortools-" + system.toLowerCase(Locale.ROOT) + ending, List.of("libjniortools.so"));
    }

    Optional<Path> jar() throws IOException, URISyntaxException {
      URL packed = NativeLibrary.class.getClassLoader().getResource(folder + libraries.get(0));
      return packed == null || !packed.getProtocol().equals("jar")
          ? Optional.empty()
          : Optional.of(
              Path.of(((JarURLConnection) packed.openConnection()).getJarFileURL().toURI()));
    }
  }

  private static boolean loadUnpacked() {
    Platform platform = Platform.of(System.getProperty("os.name"), System.getProperty("os.arch"));
    for (int attempt = 0; attempt < 2; attempt++) {
      try {
        Path jar = platform.jar().orElse(null);
        if (jar == null) {
          return false;
        }
        boolean installed = attempt == 0 && jar.endsWith(Path.of("lib").resolve(jar.getFileName()));
        Path home =
            installed
                ? jar.resolveSibling("native")
                : Path.of(System.getProperty("user.home"), ".cache", "lotwise");
        Path target = home.resolve(jar.getFileName().toString().replace(".jar", ""));
        unpack(jar, platform.folder(), target);
        for (String library : platform.libraries()) {
          System.load(target.resolve(library).toAbsolutePath().toString());
        }
        return true;
      } catch (IOException
          | URISyntaxException
          | IllegalArgumentException
          | UnsatisfiedLinkError unusable) {
        LOG.debug("OR-Tools could not be unpacked there: {}", unusable.toString());
      }
    }
    return false;
  }

  static void unpack(Path jar, String folder, Path target) throws IOException {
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
          Path file =
              target.resolve(entry.getName().substring(entry.getName().lastIndexOf('/') + 1));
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
