package lotwise.folder;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import lotwise.batch.SafeFiles;
import lotwise.input.Settings;
import lotwise.testing.Sheets;
import lotwise.testing.Solved;
import lotwise.testing.Zips;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What shares and Excel need of the files that we write. */
class MachineFaultsTest {
  @TempDir Path root;

  @Test
  void noResultEverHasANameThatSambaWouldHide() throws IOException {
    Passes folder = new Passes(root);
    List<String> seen = new ArrayList<>();
    folder.put("a.xlsx", 1);
    folder.pass(step -> seen.addAll(folder.names("results")));
    for (int copy = 0; copy < 2; copy++) {
      SafeFiles.write(root.resolve("done/b"), out -> seen.addAll(folder.names("done")));
    }
    assertThat(seen)
        .anyMatch(name -> name.endsWith("staged"))
        .noneMatch(name -> name.startsWith("."));
    assertThat(seen)
        .filteredOn(name -> name.endsWith(SafeFiles.PARTIAL))
        .hasSize(2)
        .doesNotHaveDuplicates();
  }

  @Test
  void halfWrittenFilesOfEitherKindAreSweptOnceTheyAreOld() throws IOException {
    for (String name :
        List.of(".12-1" + SafeFiles.PARTIAL, "0a1b" + SafeFiles.PARTIAL, "mine.xlsx")) {
      Files.setLastModifiedTime(Files.createFile(root.resolve(name)), FileTime.fromMillis(0));
    }
    Files.createFile(root.resolve("fresh" + SafeFiles.PARTIAL));
    SafeFiles.sweep(root);
    assertThat(new Passes(root).names(""))
        .containsExactly("fresh" + SafeFiles.PARTIAL, "mine.xlsx");
  }

  @Test
  void theReportsLinksKeepTheirLetters() throws IOException {
    Passes folder = new Passes(root);
    folder.put("März #1 50%.xlsx", 1);
    folder.pass();
    Path report = DropFolder.list(root.resolve("results")).get(1);
    // The zip's bytes are one letter each.
    assertThat(Zips.read(report).get("xl/worksheets/_rels/sheet1.xml.rels"))
        .contains("Target=\"M\u00c3\u00a4rz%20%231%2050%25.result.xlsx\"");
  }

  @Test
  void axesKeepTheirFormatsAndEarlyDatesTheirDays() throws IOException {
    Path input =
        Sheets.of(
                "[Periods]",
                "Item|Holding cost|Order cost|@1900-01-01|@1900-02-01|@1900-03-01",
                "A|1|1|5|5|5")
            .save(root.resolve("a.xlsx"));
    Path result = root.resolve("a.result.xlsx");
    assertThat(Solved.of(input, result, Settings.NONE).column("Orders", "Order period"))
        .containsExactly("@1900-01-01", "@1900-02-01", "@1900-03-01");
    assertThat(String.join("", Zips.read(result).values()))
        .containsPattern(Pattern.compile("sourceLinked=\"(false|0)\""))
        .doesNotContainPattern("sourceLinked=\"(true|1)\"");
  }
}
