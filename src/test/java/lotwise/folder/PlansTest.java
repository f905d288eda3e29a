package lotwise.folder;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.atomic.AtomicBoolean;
import lotwise.model.Status;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class PlansTest {
  private static final String TERMS = "plans/shop.2/terms.xlsx";

  @TempDir Path root;
  private Passes folder;

  @BeforeEach
  void fill() throws IOException {
    folder = new Passes(root);
    folder.put(TERMS, 1);
  }

  @Test
  void aPlanStaysAndIsSolvedAgainOnlyWhenAnInputChanges() throws IOException {
    folder.put("archive/old/terms.xlsx", 9);
    folder.put("plans/#paused/terms.xlsx", 9);
    folder.pass();
    Files.write(root.resolve(TERMS), Files.readAllBytes(root.resolve(TERMS)));
    Files.writeString(root.resolve("plans/shop.2/~$terms.xlsx"), "open in Excel");
    folder.pass();
    assertThat(folder.costs()).containsExactly(1.0);
    Path added = Files.writeString(root.resolve("plans/shop.2/notes.txt"), "Ask about the price\n");
    folder.pass();
    Files.delete(added);
    folder.pass();
    folder.put(TERMS, 2);
    folder.pass();
    Files.delete(root.resolve("results/shop.2.result.xlsx"));
    folder.pass();
    assertThat(folder.costs()).containsExactly(1.0, 1.0, 1.0, 2.0, 2.0);
    assertThat(folder.names("done")).isEmpty();
    assertThat(folder.names("results")).containsExactly("shop.2.result.xlsx");
    assertThat(folder.reported())
        .hasSize(5)
        .allMatch(row -> row.startsWith("plans/shop.2|optimal"));
  }

  @Test
  void aRejectedPlanStaysTooAndStraysAreNamed() throws IOException {
    folder.put(TERMS, -1);
    folder.put("plans/stray.xlsx", 1);
    Files.createDirectory(root.resolve("plans/new"));
    folder.pass();
    assertThat(root.resolve(TERMS)).exists();
    assertThat(folder.names("failed")).isEmpty();
    assertThat(folder.reported())
        .map(row -> row.replaceAll("^([^|]*\\|[^|]*).*", "$1"))
        .containsExactly(
            "plans/shop.2|rejected", "plans/new|left alone", "plans/stray.xlsx|left alone");
  }

  @ParameterizedTest
  @EnumSource(mode = EnumSource.Mode.EXCLUDE, names = "MOVED")
  void theNextRunFinishesWhatAKilledOneBegan(PassListener.Step fatal) throws IOException {
    folder.pass();
    folder.put(TERMS, 2);
    assertThatThrownBy(
            () ->
                folder.pass(
                    step -> {
                      if (step == fatal) {
                        throw new AssertionError("killed");
                      }
                    }))
        .hasMessage("killed");
    folder.pass();
    folder.pass();
    assertThat(folder.names("results")).containsExactly("shop.2.result.xlsx");
    assertThat(new DropFolder(root).earlierResults(root.resolve("plans/shop.2")))
        .map(folder::costIn)
        .containsExactly("2", "1");
    assertThat(folder.reported()).anyMatch(row -> row.startsWith("plans/shop.2|optimal|2"));
  }

  @ParameterizedTest
  @EnumSource(names = {"SOLVED", "PUBLISHED"})
  void anExportThatLandsMeanwhileIsNotMissed(PassListener.Step when) throws IOException {
    AtomicBoolean landed = new AtomicBoolean();
    folder.pass(
        step -> {
          if (step == when && !landed.getAndSet(true)) {
            folder.put(TERMS, 2);
          }
        });
    folder.pass();
    assertThat(folder.costIn("shop.2.result.xlsx")).isEqualTo("2");
  }

  @Test
  void aPlanHasNotSettledWhileAnExportIsOnItsWay() throws IOException {
    Path plan = root.resolve("plans/shop.2");
    Files.writeString(plan.resolve("sales.csv.part"), "Item");
    String before = Arrivals.stamp(plan);
    Files.writeString(plan.resolve("~$terms.xlsx"), "open in Excel");
    assertThat(Arrivals.stamp(plan)).isEqualTo(before);
    Files.writeString(plan.resolve("sales.csv.part"), "Item,Date");
    assertThat(Arrivals.stamp(plan)).isNotEqualTo(before);
  }

  @Test
  void aLinkThatLeadsNowhereStopsThePlanInsteadOfGoingMissing() throws IOException {
    Files.createSymbolicLink(root.resolve("plans/shop.2/stock.csv"), root.resolve("gone.csv"));
    assertThat(folder.pass()).isFalse();
    assertThat(folder.answers()).map(answer -> answer.status()).containsExactly(Status.FAILED);
  }

  @Test
  void aWorkbookOfTheSameNameKeepsTheResultsName() throws IOException {
    folder.pass();
    folder.put("shop.2.xlsx", 7);
    folder.pass();
    folder.pass();
    assertThat(folder.costs()).containsExactly(1.0, 7.0, 1.0);
    assertThat(folder.costIn("shop.2.result.xlsx")).isEqualTo("7");
    assertThat(folder.costIn("shop.2.plan.result.xlsx")).isEqualTo("1");
  }

  @Test
  void theLastResultIsFoundUnderANumberedNameToo() throws IOException {
    folder.pass();
    Files.writeString(root.resolve("results/~$shop.2.result.xlsx"), "open in Excel");
    folder.put(TERMS, 2);
    folder.pass();
    assertThat(new DropFolder(root).earlierResults(root.resolve("plans/shop.2")))
        .map(folder::costIn)
        .containsExactly("2", "1");
    assertThat(new DropFolder(root).earlierResults(root.resolve("shop.xlsx"))).isEmpty();
  }
}
