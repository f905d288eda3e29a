package lotwise.workbook.read;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import lotwise.Lotwise;
import lotwise.cells.Book;
import lotwise.cells.Refusal;
import lotwise.testing.Opened;
import lotwise.testing.Sheets;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PlanFolderTest {
  @TempDir Path folder;

  @BeforeEach
  void fill() throws IOException {
    Files.writeString(folder.resolve("periods.csv"), "Item,P1,P2\n007,10,20\n");
    Sheets.of("[Costs]", "Item|Holding cost|Order cost", "*|1|50")
        .save(folder.resolve("terms.xlsx"));
  }

  @Test
  void itsSheetsKnowTheirFiles() throws IOException {
    Files.writeString(folder.resolve("stock.txt"), "Item\tOn hand\n007\t5\n");
    try (Book book = Books.open(folder)) {
      List<String> names = book.sheetNames();
      assertThat(names).containsExactly("periods.csv", "stock.txt", "[terms.xlsx]Costs");
      assertThat(names).map(book::title).containsExactly("periods", "stock", "Costs");
      assertThat(names).map(book::file).containsExactly("periods.csv", "stock.txt", "terms.xlsx");
      assertThat(book.isReleasedFormat()).isFalse();
      assertThat(book.read(names).get(2).cell(1, 2).place()).hasToString("[terms.xlsx]Costs!C2");
      assertThat(book.read(names).get(0)).isSameAs(book.read(List.of("periods.csv")).get(0));
    }
    try (Book book = Books.open(folder.resolve("terms.xlsx"))) {
      assertThat(book.sheetNames()).containsExactly("Costs");
      assertThat(book.file("Costs")).isEmpty();
      assertThat(book.isReleasedFormat()).isTrue();
    }
  }

  @Test
  void resultsLocksAndNotesAreNoInput() throws IOException {
    for (String name :
        List.of(
            "~$terms.xlsx", ".~lock.terms.xlsx#", "sales.csv.tmp", "#old.csv", "a.result.xlsx")) {
      Files.writeString(folder.resolve(name), "Item,P1\nPen,1\n");
    }
    Files.writeString(folder.resolve("notes.txt"), "Ask Ann, then Bo.\nExport at six.\nThanks\n");
    Files.writeString(folder.resolve("job.xml"), "<?xml version=\"1.0\"?><job/>");
    Files.writeString(folder.resolve("offer.pdf"), "%PDF");
    Files.createDirectory(folder.resolve("old.csv"));
    Opened book = Opened.of(folder);
    assertThat(book.sheets()).hasSize(2);
    assertThat(book.remarks())
        .contains("\"job.xml\", \"notes.txt\", \"offer.pdf\", \"old.csv\".", "\"a.result.xlsx\"")
        .doesNotContain("lock", "tmp", "#old");
  }

  @Test
  void aFileThatCannotBeReadIsNamedAndStopsThePlan() throws IOException {
    Files.writeString(folder.resolve("stock.csv"), "");
    assertThatThrownBy(() -> Opened.of(folder))
        .hasMessageStartingWith("stock.csv: This file is empty");
    Path empty = Files.createDirectory(folder.resolve("empty"));
    assertThatThrownBy(() -> Opened.of(empty))
        .isInstanceOf(Refusal.class)
        .hasMessageContaining("no file with a table");
  }

  @Test
  void theApiReadsAFolderAndKeepsItsResultOutOfIt() throws IOException {
    assertThat(Lotwise.solve(folder, folder.resolve("a.result.xlsx")).totalCost()).hasValue(70);
    Files.writeString(folder.resolve("periods.csv"), "Item,P1,P2\n007,10,20\n008,1,2,3\n009,1,2\n");
    assertThat(Lotwise.check(folder).messages()).anyMatch(said -> said.contains("periods.csv!A3"));
    assertThatThrownBy(() -> Lotwise.solve(folder, folder.resolve("terms.xlsx")))
        .isInstanceOf(IllegalArgumentException.class);
    assertThat(Lotwise.solve(folder, folder.resolve("a.result.xlsx")).status())
        .isEqualTo("rejected");
  }
}
