package lotwise.folder;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.FileTime;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicBoolean;
import lotwise.batch.Answer;
import lotwise.input.Settings;
import lotwise.testing.Sheets;
import lotwise.testing.Solved;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class FolderRunnerTest {
  private static final PassOptions PLAIN = new PassOptions(Settings.NONE, 1, 0, false);
  private static final PassOptions KEEPING = new PassOptions(Settings.NONE, 1, 0, true);

  @TempDir Path root;
  private final List<Answer> answers = Collections.synchronizedList(new ArrayList<>());

  /** Stands for a kill: nothing in the pass catches it or tidies up after it. */
  private static final class Killed extends Error {
    private static final long serialVersionUID = 1;
  }

  private interface Hook {
    void at(PassListener.Step step, String name) throws IOException;
  }

  private Path drop(String name, int orderCost) throws IOException {
    return Sheets.of("[Periods]", "Item|Holding cost|Order cost|P1", "A|1|" + orderCost + "|5")
        .save(root.resolve(name));
  }

  private boolean pass(PassOptions options, Hook hook) throws IOException {
    return new FolderRunner(
            new DropFolder(root),
            options,
            new PassListener() {
              @Override
              public void reached(Step step, String name) throws IOException {
                hook.at(step, name);
              }

              @Override
              public void finished(Answer answer) {
                answers.add(answer);
              }
            })
        .pass();
  }

  private void pass(PassOptions options) throws IOException {
    pass(options, (step, name) -> {});
  }

  private void killAt(PassListener.Step fatal) {
    assertThatThrownBy(
            () ->
                pass(
                    PLAIN,
                    (step, name) -> {
                      if (step == fatal) {
                        throw new Killed();
                      }
                    }))
        .isInstanceOf(Killed.class);
  }

  private List<String> names(String folder) throws IOException {
    return DropFolder.list(root.resolve(folder)).stream()
        .filter(Files::isRegularFile)
        .map(file -> file.getFileName().toString())
        .filter(name -> !name.startsWith("report "))
        .toList();
  }

  private List<List<String>> reported() throws IOException {
    List<List<String>> rows = new ArrayList<>();
    for (Path file : DropFolder.list(root.resolve("results"))) {
      if (file.getFileName().toString().startsWith("report ")) {
        Solved.read(file).get("Report").stream().skip(1).forEach(rows::add);
      }
    }
    return rows;
  }

  private String costIn(String result) throws IOException {
    return Solved.read(root.resolve("results").resolve(result)).get("Item totals").get(1).get(7);
  }

  @Test
  void everyWorkbookGetsAResultOrAReasonAndTheRestIsLeftAlone() throws IOException {
    drop("Plan März.xlsx", 7);
    drop("bad.xlsx", -1);
    for (String name :
        List.of(
            "~$bad.xlsx",
            ".~lock.bad.xlsx#",
            "._bad.xlsx",
            "Thumbs.db",
            "big.xlsx.crdownload",
            "notes.txt",
            "export.csv")) {
      Files.writeString(root.resolve(name), "Item,P1");
    }
    pass(new PassOptions(Settings.NONE, 2, 0, false));
    assertThat(names("done")).containsExactly("Plan März.xlsx");
    assertThat(names("failed")).containsExactly("bad.xlsx", "export.csv");
    assertThat(names("")).hasSize(6);
    assertThat(reported())
        .map(row -> row.get(0) + " " + row.get(1))
        .containsExactly(
            "bad.xlsx rejected",
            "export.csv rejected",
            "notes.txt left alone",
            "Plan März.xlsx optimal");
  }

  @ParameterizedTest
  @EnumSource
  void theNextRunFinishesWhatAKilledOneBegan(PassListener.Step fatal) throws IOException {
    drop("a.xlsx", 1);
    pass(PLAIN);
    byte[] bytes = Files.readAllBytes(drop("a.xlsx", 2));
    killAt(fatal);
    pass(PLAIN);
    assertThat(names("")).isEmpty();
    assertThat(names("done")).containsExactlyInAnyOrder("a.xlsx", "a (2).xlsx");
    assertThat(root.resolve("done/a (2).xlsx")).hasBinaryContent(bytes);
    assertThat(names("results")).containsExactly("a.result.xlsx");
    assertThat(costIn("a.result.xlsx")).isEqualTo("2");
    assertThat(costIn("earlier/" + names("results/earlier").get(0))).isEqualTo("1");
    assertThat(names("results/earlier")).hasSize(1);
    assertThat(names(".lotwise")).containsExactly("lock");
    assertThat(reported()).map(row -> row.get(2)).contains("1", "2");
  }

  @ParameterizedTest
  @EnumSource(names = {"TAKEN", "SOLVED", "RECORDED", "EARLIER_RESULT_KEPT", "PUBLISHED"})
  void aFullDiskLeavesTheInputWhereItIs(PassListener.Step full) throws IOException {
    drop("a.xlsx", 3);
    assertThat(
            pass(
                PLAIN,
                (step, name) -> {
                  if (step == full) {
                    throw new IOException("No space left on device");
                  }
                }))
        .isFalse();
    assertThat(names("")).containsExactly("a.xlsx");
    assertThat(answers)
        .singleElement()
        .satisfies(
            answer -> assertThat(answer.messages().get(0).text()).startsWith("The disk is full"));
    pass(PLAIN);
    assertThat(names("done")).containsExactly("a.xlsx");
    assertThat(names("results")).containsExactly("a.result.xlsx");
  }

  @ParameterizedTest
  @EnumSource(names = {"SOLVED", "PUBLISHED"})
  void aFileThatIsSavedAgainMeanwhileIsSolvedAgain(PassListener.Step when) throws IOException {
    drop("a.xlsx", 1);
    AtomicBoolean saved = new AtomicBoolean();
    pass(
        PLAIN,
        (step, name) -> {
          if (step == when && !saved.getAndSet(true)) {
            drop("a.xlsx", 2);
          }
        });
    pass(PLAIN);
    assertThat(costIn("a.result.xlsx")).isEqualTo("2");
    assertThat(names("done")).containsExactly("a.xlsx");
  }

  @Test
  void anInputWhoseResultWasDeletedAfterACrashIsSolvedAgain() throws IOException {
    drop("a.xlsx", 4);
    killAt(PassListener.Step.PUBLISHED);
    Files.delete(root.resolve("results/a.result.xlsx"));
    pass(PLAIN);
    assertThat(costIn("a.result.xlsx")).isEqualTo("4");
  }

  @Test
  void namesThatMeetLoseNothing() throws IOException {
    drop("a.xls", 1);
    drop("a.xlsx", 2);
    pass(PLAIN);
    Files.writeString(root.resolve("results/~$a.result.xlsx"), "open in Excel");
    drop("a.xlsx", 3);
    pass(PLAIN);
    assertThat(
            List.of(
                costIn("a.xls.result.xlsx"), costIn("a.result.xlsx"), costIn("a (2).result.xlsx")))
        .containsExactly("1", "2", "3");
    assertThat(names("done")).hasSize(3);
  }

  @Test
  void keptInputsAreSolvedOnlyWhenTheyChange() throws IOException {
    drop("a.xlsx", 1);
    drop("b.xlsx", 2);
    pass(KEEPING);
    Files.setLastModifiedTime(root.resolve("b.xlsx"), FileTime.fromMillis(0));
    drop("a.xlsx", 3);
    pass(KEEPING);
    pass(KEEPING);
    assertThat(answers).map(Answer::totalCost).containsExactly(1.0, 2.0, 3.0);
    assertThat(names("")).containsExactly("a.xlsx", "b.xlsx");
  }

  @Test
  void runningOutOfMemoryAmongOthersIsTriedAgainAlone() throws IOException {
    drop("a.xlsx", 1);
    drop("b.xlsx", 2);
    AtomicBoolean struck = new AtomicBoolean();
    pass(
        PLAIN,
        (step, name) -> {
          if (!struck.getAndSet(true)) {
            throw new OutOfMemoryError();
          }
        });
    assertThat(answers).map(Answer::totalCost).containsExactly(2.0, 1.0);
  }

  @Test
  void aFileThatIsStillBeingCopiedWaits() throws Exception {
    Path file = Files.writeString(root.resolve("a.xlsx"), "PK");
    CompletableFuture<Arrivals> arrivals =
        CompletableFuture.supplyAsync(
            () -> {
              try {
                return Arrivals.in(new DropFolder(root), 1.5);
              } catch (IOException fault) {
                throw new UncheckedIOException(fault);
              }
            });
    while (!arrivals.isDone()) {
      Files.writeString(file, "more", StandardOpenOption.APPEND);
      FolderRunner.pause(0.01);
    }
    assertThat(arrivals.get().ready()).isEmpty();
    assertThat(arrivals.get().leftAlone()).containsOnlyKeys("a.xlsx");
  }
}
