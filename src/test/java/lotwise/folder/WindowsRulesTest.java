package lotwise.folder;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.common.jimfs.Configuration;
import com.google.common.jimfs.Jimfs;
import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.List;
import lotwise.batch.Answer;
import lotwise.batch.FileRules;
import lotwise.model.Status;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * A drop folder on a file system in memory that has Windows' paths and names. It has no open files
 * and no shares, so their faults are thrown here as Java throws them on Windows.
 */
class WindowsRulesTest {
  private final FileSystem windows = Jimfs.newFileSystem(Configuration.windows());
  private final Path root = windows.getPath("C:\\Planung");
  private final Passes folder = new Passes(root);

  @AfterEach
  void close() throws IOException {
    windows.close();
  }

  @Test
  void workbooksAndPlansAreFiledUnderNamesThatIgnoreCase() throws IOException {
    folder.put("Plan März.xlsx", 1);
    folder.put("Plans\\Shop\\terms.xlsx", 5);
    assertThat(folder.pass()).isTrue();
    folder.put("PLAN März.xlsx", 2);
    assertThat(folder.pass()).isTrue();
    assertThat(folder.costs()).containsExactly(1.0, 5.0, 2.0);
    assertThat(folder.names("done"))
        .containsExactlyInAnyOrder("Plan März.xlsx", "PLAN März (2).xlsx");
    assertThat(folder.names("results"))
        .containsExactlyInAnyOrder("PLAN März.result.xlsx", "Shop.result.xlsx");
    assertThat(folder.names("results\\earlier")).hasSize(1);
  }

  @Test
  void aFileThatIsOpenElsewhereWaits() throws IOException {
    Path input = folder.put("a.xlsx", 1);
    assertThat(
            folder.pass(
                step -> {
                  if (step == PassListener.Step.TAKEN) {
                    throw new FileSystemException(input.toString(), null, "Wird verwendet");
                  }
                }))
        .isTrue();
    assertThat(folder.reported()).singleElement().asString().contains("open in another program");
    assertThat(folder.answers()).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void aLostShareIsAFaultOfTheMachine(boolean notFound) throws IOException {
    Path input = folder.put("a.xlsx", 1);
    Passes.Hook lose =
        step -> {
          Files.move(root, root.resolveSibling("away"));
          throw notFound
              ? new NoSuchFileException(input.toString())
              : new FileSystemException(input.toString(), null, "Netzwerkname nicht verfügbar");
        };
    assertThatThrownBy(() -> folder.pass(lose)).isInstanceOf(IOException.class);
    assertThat(folder.answers()).map(Answer::status).containsExactly(Status.FAILED);
  }

  @Test
  void noNameInAReceiptLeadsOutOfTheFolder() {
    assertThat(FileRules.of(root)).isEqualTo(FileRules.WINDOWS);
    assertThat(List.of("..", "..\\a.xlsx", "C:a.xlsx", "a/b", "a?.xlsx"))
        .noneMatch(name -> FileRules.WINDOWS.isPlainName(name, root));
    assertThat(FileRules.WINDOWS.isPlainName("Plan März.xlsx", root)).isTrue();
  }
}
