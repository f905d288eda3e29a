package lotwise.mip;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.jimfs.Configuration;
import com.google.common.jimfs.Jimfs;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileSystem;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class NativeLibraryTest {
  @Test
  void windowsGetsEachLibraryOnceAndAfterThoseThatItImports() throws Exception {
    NativeLibrary.Platform windows = NativeLibrary.Platform.of("Windows 11", "amd64");
    try (FileSystem disk = Jimfs.newFileSystem(Configuration.windows())) {
      Path target = disk.getPath("C:\\Lotwise\\lib\\native");
      NativeLibrary.unpack(windows.jar().orElseThrow(), windows.folder(), target);
      try (Stream<Path> files = Files.list(target)) {
        assertThat(
                files
                    .map(file -> file.getFileName().toString())
                    .filter(name -> name.endsWith(".dll")))
            .containsExactlyInAnyOrderElementsOf(windows.libraries());
      }
      List<String> later = new ArrayList<>(windows.libraries());
      for (String library : windows.libraries()) {
        later.remove(library);
        String bytes = text(target.resolve(library));
        assertThat(later).as(library).noneMatch(other -> bytes.contains("\0" + other + "\0"));
      }
      Files.writeString(target.resolve("re2.dll"), "kept");
      NativeLibrary.unpack(windows.jar().orElseThrow(), windows.folder(), target);
      assertThat(text(target.resolve("re2.dll"))).isEqualTo("kept");
    }
  }

  private static String text(Path file) throws IOException {
    return Files.readString(file, StandardCharsets.ISO_8859_1).toLowerCase(Locale.ROOT);
  }

  @Test
  void theOtherSystemsFindTheirOwn() throws Exception {
    assertThat(NativeLibrary.Platform.of("Mac OS X", "aarch64").jar().orElseThrow().toString())
        .contains("darwin-aarch64");
    assertThat(NativeLibrary.Platform.of("Linux", "amd64").jar().orElseThrow().toString())
        .contains("linux-x86-64");
    assertThat(NativeLibrary.Platform.of("SunOS", "sparc").jar()).isEmpty();
  }
}
