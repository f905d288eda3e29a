package lotwise.workbook.text;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import lotwise.cells.Range;
import lotwise.cells.Sheet;
import lotwise.testing.Opened;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class WebPageTest {
  @TempDir Path folder;

  private Opened read(String page) throws IOException {
    return read(page, StandardCharsets.UTF_8);
  }

  private Opened read(String page, Charset charset) throws IOException {
    return Opened.of(Files.writeString(folder.resolve("stock.xls"), page, charset));
  }

  @Test
  void readsSloppyTablesWithSpans() throws IOException {
    Opened page =
        read(
            """
            <TABLE><THEAD><TR><TH rowspan=2>Item<TH COLSPAN="2">2027<TH rowspan=2>Cost
            <TR><TH>Jan<TH>Feb</THEAD>
            <TR><TD><b>004</b>17<TD>&nbsp;<TD>1.250<TD>4,50
            <TR><TD>Nut &amp;<br>bolt<TD colspan=x>7<TD><TD>2</TABLE>
            """);
    assertThat(page.rows())
        .containsExactly("'Item|2027||'Cost", "|'Jan|'Feb", "'00417||1250|4.5", "'Nut & bolt|7||2");
    assertThat(page.sheet().mergeAt(0, 2)).isEqualTo(new Range(0, 0, 1, 2));
    assertThat(page.sheet().mergeAt(1, 3)).isEqualTo(new Range(0, 1, 3, 3));
    assertThat(page.sheet().mergeAt(2, 0)).isNull();
    assertThat(page.sheet().title()).isEqualTo("stock");
  }

  @Test
  void eachTableIsASheetButNotThoseOfTheLayout() throws IOException {
    String table = "<table><tr><td>Item<td>%s<tr><td>A<td>1</table>";
    Opened page =
        read(
            "<html><table><tr><td>Report</td></tr><tr><td>"
                + (table.formatted("Stock") + table.formatted("Sold"))
                + "</td></tr></table></html>");
    assertThat(page.sheets()).map(Sheet::name).containsExactly("Table 1", "Table 2");
    assertThat(page.rows(1)).containsExactly("'Item|'Sold", "'A|1");
  }

  @Test
  void theExactNumberWinsOverTheRoundedOne() throws IOException {
    assertThat(
            read("""
            <table><tr><td>a<tr><td x:num="1234.567">1,235<td sdval="0.245">25%
            <td x:num="46388">1/13/2027<td x:num>7<td sdval="1.25">1,25 €</table>
            """)
                .rows())
        .endsWith("1234.567|0.245|@2027-01-13|7|1.25");
  }

  @Test
  void goesByTheDeclaredEncodingUnlessTheBytesAreUnicode() throws IOException {
    String page = "<meta charset=iso-8859-7><table><tr><td>Item<tr><td>βίδα</table>";
    for (String charset : new String[] {"ISO-8859-7", "UTF-8", "UTF-16"}) {
      assertThat(read(page, Charset.forName(charset)).rows()).endsWith("'βίδα");
    }
  }

  @Test
  void runsAndFollowsNothing() throws IOException {
    Path other =
        Files.writeString(folder.resolve("other.html"), "<table><tr><td>9<tr><td>9</table>");
    Opened page =
        read(
            ("<!DOCTYPE html><iframe src='" + other.toUri() + "'></iframe><table><tr><td>Item")
                + "<tr><td>A<script>document.write('B')</script><!-- C --></table>");
    assertThat(page.sheets()).hasSize(1);
    assertThat(page.rows()).containsExactly("'Item", "'A");
  }

  @Test
  void cellsAreCountedBeforeAnyIsStored() throws IOException {
    Path file =
        Files.writeString(
            folder.resolve("a.xls"),
            "<table>x<tr>y<TD class=a> <b>1 2</b><td>&nbsp;<tr><td>é<td>z</td>w</table>");
    assertThat(WebPage.countPlainCells(file)).isEqualTo(2 + 1);
    assertThat(new WebPage(file, "").mostCells("")).isEqualTo(3);
  }

  @Test
  void aSpanOfOneRowAPercentageAndAGuessedEncodingAreKept() throws IOException {
    Opened page =
        read(
            "<table><tr><td>Größe<td>b<tr><td x:num=0.25>25%<td x:num=2>2</table>",
            StandardCharsets.ISO_8859_1);
    assertThat(page.sheet().cell(1, 0).isPercent()).isTrue();
    assertThat(page.sheet().cell(1, 1).isPercent()).isFalse();
    assertThat(page.remarks()).contains("windows-1252");
    assertThat(
            read(
                    "<meta charset=utf-8><table><tr><td>a<tr><td>Größe</table>",
                    StandardCharsets.ISO_8859_1)
                .rows())
        .endsWith("'Größe");
  }

  @Test
  void refusesWhatWouldFillTheHeapOrTakeForever() throws IOException {
    String table = "<table><tr><td>a<tr><td>b</table>";
    assertThat(read("<div>".repeat(400) + table).rows()).hasSize(2);
    assertThatThrownBy(() -> read("<div>".repeat(600) + table))
        .hasMessageContaining("never closed");
    assertThatThrownBy(() -> read(table.replace("<td>a", "<td>a<td colspan=16384>")))
        .hasMessageContaining("columns");
    byte[] block = new byte[1 << 20];
    byte[] tagged = new byte[40 << 20];
    for (int at = 0; at < tagged.length; at += 8 << 20) {
      tagged[at] = '<';
    }
    assertThat(drain(tagged, block)).isEqualTo(tagged.length);
    assertThat(drain(new byte[16 << 20], block)).isEqualTo(16 << 20);
    assertThatThrownBy(() -> drain(new byte[17 << 20], block)).hasMessageContaining("16 MB");
  }

  private static long drain(byte[] bytes, byte[] block) throws IOException {
    long all = 0;
    try (Markup in = new Markup(new ByteArrayInputStream(bytes))) {
      for (int read = 0; read >= 0; read = in.read(block, 0, block.length)) {
        all += read;
      }
    }
    return all;
  }

  @Test
  void refusesAPageThatBrokeOff() {
    assertThatThrownBy(() -> read("<table><tr><td>Item<td>Stock<tr><td>A<td>1"))
        .hasMessageContaining("broke off");
  }
}
