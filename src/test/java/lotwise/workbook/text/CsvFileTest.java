package lotwise.workbook.text;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import lotwise.cells.Cell;
import lotwise.cells.Refusal;
import lotwise.testing.Opened;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CsvFileTest {
  @TempDir Path folder;

  /** A tilde stands for a line end. */
  private Opened read(String text) throws IOException {
    return Opened.of(Files.writeString(folder.resolve("sales.csv"), text.replace("~", "\r\n")));
  }

  @ParameterizedTest
  @CsvSource({
    "UTF-8, false, Größe 茶, ''",
    "UTF-8, true, Größe, ''",
    "UTF-16LE, true, Größe, ''",
    "UTF-16BE, true, Größe, ''",
    "UTF-16LE, false, Größe, ''",
    "UTF-16BE, false, Größe, ''",
    "UTF-32LE, true, Größe, ''",
    "UTF-32BE, true, Größe, ''",
    "windows-1252, false, Größe à 5 € Señor Œuf, windows-1252",
    "windows-1252, false, Rohr Ø 20 m², windows-1252",
    "windows-1252, false, Öl £5 l’été 3 µm 5 °C, windows-1252",
    "IBM850, false, Müller, IBM850",
    "IBM850, false, cuñas, IBM850",
    "x-MacRoman, false, Crème, x-MacRoman",
    "UTF-8, false, ÿ § ठ 😀 \udbff\udffd, ''",
    "x-MacRoman, false, Größe für Café, x-MacRoman",
    "IBM850, false, Größe für Café, IBM850",
    "windows-1250, false, Śruba złączna mała, windows-1250",
    "windows-1251, false, Болт оцинкованный с гайкой и шайбой для крепления, windows-1251",
    "Shift_JIS, false, これはボルトとナットのセットです、ざいこのかずをかくにんする, Shift_JIS"
  })
  void knowsTheEncodingsThatExportsHave(String charset, boolean mark, String name, String guess)
      throws IOException {
    String text = (mark ? "\ufeff" : "") + "Item\tStock\r\n" + name + "\t12\r\n";
    Opened file =
        Opened.of(Files.write(folder.resolve("a.txt"), text.getBytes(Charset.forName(charset))));
    assertThat(file.rows()).containsExactly("'Item|'Stock", "'" + name + "|12");
    assertThat(file.remarks()).matches(guess.isEmpty() ? "" : "note a.txt: .* as " + guess + ".*");
  }

  @Test
  void theWholeFileDecidesItsEncodingAndAMixtureIsWarnedOf() throws IOException {
    String ascii = "Item;Stock\n" + "Pen;1\n".repeat(30_000);
    Path file = folder.resolve("a.csv");
    Files.writeString(file, ascii + "Maß;2\n", StandardCharsets.ISO_8859_1);
    assertThat(Opened.of(file).rows()).last().isEqualTo("'Maß|2");
    Files.writeString(file, "Item;Stock\nÃ¤Ã¶;1\nMaß;2\n", StandardCharsets.ISO_8859_1);
    assertThat(Opened.of(file).rows()).endsWith("'äö|1", "'Ma\ufffd|2");
    assertThat(Opened.of(file).remarks()).startsWith("warning").contains("mixes UTF-8");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Item,Name,Cost~7,\"a, b\",1.5~",
        "Item;Name;Cost~7;a, b;1,5~",
        "Item\tName\tCost\n7\ta, b\t1,5\n",
        "Item|Name|Cost\r7|a, b|1.5\r",
        "sep=:~Item:Name:Cost~7:a, b:1,5~",
        "\"sep=;\"~Item;Name;Cost~7;a, b;1,5~\u001a",
        "\"Item\", \"Name\", \"Cost\"~7, \"a, b\", \"1,5\"~",
        "Item;Name;Cost;~~7;a, b;1,5;~;;;~",
        "Item;Name;Cost~7;a, b;1,5;~",
        "-------------~Item | Name | Cost~-----+-------~ 7   | a, b |  1,5~"
      })
  void findsTheSeparator(String text) throws IOException {
    Opened file = read(text);
    assertThat(file.rows()).containsExactly("'Item|'Name|'Cost", "7|'a, b|1.5");
    assertThat(file.remarks()).doesNotContain("error");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '>',
      quoteCharacter = '`',
      textBlock =
          """
          00417 0 007.5 1E5 -12           > '00417 0 '007.5 '1E5 -12
          999999999999999 4006381333931001 > 999999999999999 '4006381333931001
          ="00417" '0042 'tis #N/A #12    > '00417 '0042 ''tis !#N/A '#12
          1.250 4,5 1.250,75 -1.000.000   > 1250 4.5 1250.75 -1000000
          1,250 4.5 1,250.75 .5           > 1250 4.5 1250.75 0.5
          1.250 1,250                     > '1.250 '1,250
          1.250 0.125                     > 1.25 0.125
          1,250 1234,567                  > 1.25 1234.567
          1.250 4.5 4,5                   > '1.250 4.5 4.5
          1.25.0 12. 1,25.5 1.5x - 1,2345.6 > '1.25.0 '12. '1,25.5 '1.5x '- '1,2345.6
          0.30000000000000004 1.234,5678901234567 > 0.3 1234.56789012346
          1234567890123456.5 123456789012345.5 > '1234567890123456.5 123456789012346
          1.000.000.000.000.000 100.000.000.000.000 > '1.000.000.000.000.000 100000000000000
          0.250.000 125.250 1250.250.000 1,5 > '0.250.000 125250 '1250.250.000 1.5
          10.1999 1999.10 10.2127 -x      > 10.1999 1999.1 10.2127 '-x
          1901-01-01 2199-12-31 2200-01-01 > @1901-01-01 @2199-12-31 '2200-01-01
          2027-03-17_8 2027-03-17x8:00    > '2027-03-17_8 '2027-03-17x8:00
          2027-03-17_12:00:00.000000000_+00:00 2027-03-17_12:00:00.0000000000_+00:00 > @2027-03-17 '2027-03-17_12:00:00.0000000000_+00:00
          a1 b1 b1 --- ----x              > 'a1 'b1 'b1 '--- '----x
          10.2027 2027.10 1.250 1.2027    > '10.2027 '2027.10 '1.250 '1.2027
          2027-03-17 2027-02-30 x y z     > @2027-03-17 '2027-02-30 'x 'y 'z
          2027-03-17T23:30:00Z 2028/2/29  > @2027-03-17 @2028-02-29
          01.02.2027 31.12.1900           > @2027-02-01 '31.12.1900
          01/02/2027 25/02/2027           > @2027-02-01 @2027-02-25
          01/02/2027 2/25/2027_8:26_PM    > @2027-01-02 @2027-02-25
          01/02/2027 01/03/2027           > '01/02/2027 '01/03/2027
          01/02/2027 25/02/2027 02/25/2027 > '01/02/2027 '25/02/2027 '02/25/2027
          25-10-2001 A-1 B-2              > '25-10-2001 'A-1 'B-2
          2027-03-17_8:00_rush 2027-03/17 > '2027-03-17_8:00_rush '2027-03/17
          """)
  void aColumnsTextsSettleEachOther(String texts, String cells) throws IOException {
    String lines = "A;" + texts.replace(" ", "~A;").replace('_', ' ');
    assertThat(read("Item;Value~" + lines + "~").rows().stream().skip(1))
        .map(row -> row.substring("'A|".length()).replace(' ', '_'))
        .containsExactly(cells.split(" "));
  }

  @Test
  void otherColumnsSettleANumberUnlessTheyMayBeCodes() throws IOException {
    assertThat(read("Item;Price;Stock~A;4,50;1.250~").rows()).endsWith("'A|4.5|1250");
    assertThat(read("Item;Price;Stock~A;4.50;1.250~").rows()).endsWith("'A|4.5|1.25");
    assertThat(read("Item;Stock~10.20;1.250~").rows()).endsWith("10.2|'1.250");
    assertThat(read("No;Item;Stock~1;100.200.300;1.250~").rows())
        .last()
        .asString()
        .endsWith("'1.250");
    assertThat(read("A;From;To~x;25/01/2027;01/02/2027~").rows())
        .last()
        .asString()
        .endsWith("02-01");
    Opened commas = read("Item,Stock,Cost~1.10,\"1,250\",1.250~");
    assertThat(commas.rows()).endsWith("1.1|1250|1.25");
    assertThat(commas.sheet().cell(1, 0).display()).isEqualTo("1.10");
    assertThat(commas.sheet().cell(1, 0).format().isGuessed()).isFalse();
    assertThat(commas.sheet().cell(1, 1).format().isGuessed()).isTrue();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '>',
      quoteCharacter = '`',
      textBlock =
          """
          Item,Name,Stock~A,x,1~B,y, z,2~C,x,3~      > error sales.csv!A3: line 3 has 4 cells, but the table has 3 columns. A ","
          Item,Name,Stock~A,x,1~B,2~C,x,3~           > error sales.csv!A3: line 3 has 2 cells, but the table has 3 columns. The line is cut off
          Item,Name,Stock~A,x,1~B,x,2~C,x            > error sales.csv!A4: line 4 has 2 cells
          Item,Name,Stock~A,x,1~B,x,2~0041           > error sales.csv!A4: line 4 has 1 cell,
          Item,Name,Stock~A,x,1~B,x,2~Pe             > warning sales.csv!A4: line 4, the last, has no line end
          Item,Name,Stock~A,x,1~B,x,2                > warning sales.csv!C3: line 3, the last, has no line end
          Item,Name,Stock~A,x,1~B,"x                 > error sales.csv!A3: line 3 opens a quote
          Item,Name,Stock~A,x,1~B,"x,2~C,x,3~        > error sales.csv!A3: line 3 opens a quote
          Item,Name,Stock~A,"x,1~B,y",2~C,x,3~       > error sales.csv!A2: line 2 opens a quote
          Item,Cost,Stock~A,1,5,7~B,2,5,8~C,3,5,9~   > error sales.csv!A2: line 2 has 4 cells, but the table has 3 columns. Likewise line 3, line 4. A
          sep=;~Item;Name;Stock~A;"x~y";1~B;2~C;x;3~ > error sales.csv!A5: line 5 has 2 cells
          Item,Name,Cost~A,x,1.5~B,2~C,x,3.5~        > error sales.csv!A3: line 3 has 2 cells
          Item,Name,Cost~A,x,1~B,2~C,x,y~D,x,3~      > error sales.csv!A3: line 3 has 2 cells
          Item,1,2~A,1~B,1~C,1~D,1,~E,1,2~F,1,2~     > error sales.csv!A2: line 2 has 2 cells
          Item,Name,Stock~A,"x,1~B,y,2~C,z",3~D,x,3~ > error sales.csv!A2: line 2 opens a quote
          Item,Name,Stock~A,x,1~B,"x~y",2~C,3~       > error sales.csv!A5: line 5 has 2 cells
          Item,Stock,Note~A,1,x~B,2~C,3,y~           > warning sales.csv!A3: line 3 has 2 cells
          Item,Stock~A,1~B,2,~C,3~                   > warning sales.csv!A3: line 3 has 3 cells
          Item,1,2,3~A,1,2~B,1~C,1,2~D,1,2,3~        > warning sales.csv!A2: line 2 has 3 cells, but the table has 4 columns. Likewise line 3, line 4.
          Item,Stock~4.00638E+12,1~4.00638E+12,2~    > warning sales.csv!A2: 4.00638E+12 looks like a long code
          """)
  void namesTheLineThatIsRaggedOrCutOff(String text, String remark) throws IOException {
    assertThat(read(text).remarks()).startsWith(remark).doesNotContain("\n");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Stock list~Printed by, Ann~~Item,Name,Stock~Tools~A,x,1~B,12\" pipe,2~Total,3~~2"
            + " rows,end~",
        "Item,Name,Stock~A,\"two~lines, \"\"quoted\"\"\",1~B,x,2~End of report~",
        "Item,Stock,Name~A,1,x~B,2,y",
        "Item,Stock,~A,1~B,2~C,3~"
      })
  void titlesFootersAndQuotedLinesAreNotRagged(String text) throws IOException {
    assertThat(read(text).remarks()).isEmpty();
  }

  @Test
  void aColumnsOwnTextsWinOverTheFiles() throws IOException {
    Opened file =
        read("Item;A;B;C;D~x;1.5;1,5;25/01/2027;01/25/2027~x;1.250;1.250;01/02/2027;01/02/2027~");
    assertThat(file.rows()).endsWith("'x|1.25|1250|@2027-02-01|@2027-01-02");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "48,00",
        "0,5",
        "1234567890123,5",
        "-4,50",
        "1.250,50",
        ",5",
        "0,12345678901234567"
      })
  void aNumberIsShownAsItWasTyped(String typed) throws IOException {
    Cell cell = read("Item;Value~A;" + typed + "~").sheet().cell(1, 1);
    assertThat(cell.kind()).isEqualTo(Cell.Kind.NUMBER);
    assertThat(cell.display()).isEqualTo(typed);
    assertThat(cell.isPercent() || cell.format().isDate()).isFalse();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '>',
      value = {
        "a,b~1,2~ > true > 4",
        "t~a,b~1,~ > true > 4",
        "t~u~a,b~1,2~ > false > 6",
        "a,b~ > false > 2",
        "a~b~c~ > false > 3"
      })
  void proseIsNoTable(String text, boolean table, long cells) throws IOException {
    CsvFile file = new CsvFile(Files.writeString(folder.resolve("a.txt"), text.replace('~', '\n')));
    assertThat(file.isTable()).isEqualTo(table);
    assertThat(file.mostCells("")).isEqualTo(cells);
  }

  @Test
  void manyRaggedLinesAreOneMessage() throws IOException {
    String text = "Item,Stock~" + "A,1~".repeat(40) + "B,1,5~".repeat(30);
    assertThat(read(text).remarks()).contains("line 42 has", "line 53 and 18 more").hasLineCount(1);
    assertThat(read("Item,Stock~" + "A,1~".repeat(40) + "B,1,5~".repeat(12)).remarks())
        .doesNotContain("more");
  }

  @Test
  void aFileMayBeLongerThanASheetOfExcelAndSharesItsTexts() throws IOException {
    Opened file = read("Item,Stock\nPen,1" + "\n".repeat(1 << 20) + "Pen,2\n");
    assertThat(file.sheet().rows().get(2).index()).isEqualTo((1 << 20) + 1);
    assertThat(file.sheet().rows().get(2).cell(0).text()).isSameAs(file.sheet().cell(1, 0).text());
    assertThat(List.of(file.sheet().name(), file.sheet().title(), file.sheet().file()))
        .containsExactly("sales.csv", "sales", "sales.csv");
  }

  @Test
  void aStrayZeroIsEmptyButARunOfThemIsACopyThatBrokeOff() throws IOException {
    String lines = "Item,Note,Stock~" + "Pen,blue,1~".repeat(2000);
    assertThat(read(lines.replaceFirst("blue", "\0")).rows()).element(1).isEqualTo("'Pen||1");
    assertThatThrownBy(() -> read(lines + "\0".repeat(4096))).hasMessageContaining("line 2002");
  }

  @Test
  void refusesWhatIsNoTable() {
    assertThatThrownBy(() -> read("a,b~1,\"" + "x".repeat(Dialect.LONGEST_CELL + 1)))
        .isInstanceOf(Refusal.class)
        .hasMessageContaining("line 2");
    assertThatThrownBy(() -> read("a,".repeat(20_000))).isInstanceOf(Refusal.class);
    assertThatThrownBy(() -> read("a,b\u0001\u0002")).hasMessageContaining("not a workbook");
  }
}
