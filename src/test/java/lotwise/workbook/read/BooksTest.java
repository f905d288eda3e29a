package lotwise.workbook.read;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.zip.Deflater;
import lotwise.cells.Book;
import lotwise.cells.Cell;
import lotwise.cells.Refusal;
import lotwise.testing.Sheets;
import lotwise.testing.Zips;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;
import org.apache.poi.poifs.crypt.EncryptionInfo;
import org.apache.poi.poifs.crypt.EncryptionMode;
import org.apache.poi.poifs.filesystem.POIFSFileSystem;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class BooksTest {
  @TempDir Path folder;

  private static List<String> cells(Path file) throws IOException {
    try (Book book = Books.open(file)) {
      return book.read(book.sheetNames()).get(0).rows().stream()
          .flatMap(row -> row.filled().stream())
          .map(Cell::display)
          .toList();
    }
  }

  private Path plain() throws IOException {
    return Sheets.of("[S]", "text|123456|@2027-03-17").save(folder.resolve("plain.xlsx"));
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void readsValuesAsThePlannerSeesThemWhateverTheFilesName(boolean old) throws IOException {
    Path file =
        Sheets.of("[S]", "42|4006381333931|0.1234567|@2027-03-17|=A1*2|=1/0|\u00a0a\u00a0b ")
            .save(
                folder.resolve("plan.dat"),
                old ? new HSSFWorkbook() : new XSSFWorkbook(),
                workbook -> {
                  for (int column = 0; column < 2; column++) {
                    var style = workbook.createCellStyle();
                    style.setDataFormat(
                        workbook.createDataFormat().getFormat(column == 0 ? "0000" : "0.00E+00"));
                    workbook.getSheetAt(0).getRow(0).getCell(column).setCellStyle(style);
                  }
                });
    byte[] before = Files.readAllBytes(file);
    assertThat(cells(file))
        .containsExactly(
            "0042", "4006381333931", "0.1234567", "2027-03-17", "84", "#DIV/0!", "a b");
    assertThat(file).hasBinaryContent(before);
  }

  @Test
  void readsStrictFilesAnd1904Dates() throws IOException {
    Path file =
        Zips.edit(
            plain(),
            xml ->
                xml.replace(
                        "http://schemas.openxmlformats.org/spreadsheetml/2006/main",
                        "http://purl.oclc.org/ooxml/spreadsheetml/main")
                    .replace(
                        "http://schemas.openxmlformats.org/officeDocument/2006/relationships",
                        "http://purl.oclc.org/ooxml/officeDocument/relationships")
                    .replace("date1904=\"false\"", "date1904=\"true\""));
    assertThat(cells(file)).containsExactly("text", "123456", "2031-03-18");
  }

  @Test
  void aSavedValueCountsUnlessItIsAScriptsPlaceholder() throws IOException {
    Path file = Sheets.of("[S]", "=2+2|=3+3|=NOSUCH(1)").save(folder.resolve("f.xlsx"));
    Zips.edit(
        file,
        xml -> xml.replace("2+2</f>", "2+2</f><v>5</v>").replace("3+3</f>", "3+3</f><v>0</v>"));
    assertThat(cells(file).subList(0, 2)).containsExactly("5", "0");
    Zips.edit(file, xml -> xml.replace("</sheets>", "</sheets><calcPr fullCalcOnLoad=\"1\"/>"));
    assertThat(cells(file).subList(0, 2)).containsExactly("5", "6");
    assertThat(cells(file).get(2)).containsPattern("#NAME|cannot be calculated");
  }

  private static String binary(int type, Object... fields) {
    ByteBuffer data = ByteBuffer.allocate(100).order(ByteOrder.LITTLE_ENDIAN);
    for (Object field : fields) {
      if (field instanceof String text) {
        data.putInt(text.length()).put(text.getBytes(StandardCharsets.UTF_16LE));
      } else if (field instanceof Double number) {
        data.putDouble(number);
      } else {
        data.putInt((Integer) field);
      }
    }
    return (type < 128 ? "" + (char) type : "" + (char) (type & 127 | 128) + (char) (type >> 7))
        + (char) data.position()
        + new String(data.array(), 0, data.position(), StandardCharsets.ISO_8859_1);
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void readsBinaryWorkbooks(boolean preview) throws IOException {
    Map<String, String> source = Zips.read(plain());
    String links =
        "<Relationships"
            + " xmlns=\"http://schemas.openxmlformats.org/package/2006/relationships\"><Relationship"
            + " Id=\"rId\" Target=\"%s\""
            + " Type=\"http://schemas.openxmlformats.org/officeDocument/2006/relationships/%s\"/></Relationships>";
    Map<String, String> parts =
        Map.of(
            "[Content_Types].xml",
            source
                .get("[Content_Types].xml")
                .replaceAll("<Override[^>]*>", "")
                .replace(
                    "</Types>",
                    "<Default Extension=\"bin\""
                        + " ContentType=\"application/vnd.ms-excel.sheet.binary.macroEnabled.main\"/></Types>"),
            "_rels/.rels",
            links.formatted("xl/workbook.bin", "officeDocument"),
            "xl/_rels/workbook.bin.rels",
            links.formatted("sheet.bin", "worksheet"),
            "xl/workbook.bin",
            preview ? binary(156, 0, 0, 1, "rId", "S") : binary(156, 0, 1, "rId", "S"),
            "xl/sheet.bin",
            binary(0, 0, 0, 0, 0)
                + binary(6, 0, 0, "text")
                + binary(5, 1, 0, 0.1234567)
                + binary(2, 2, 0, 1234 << 2 | 3)
                + binary(3, 3, 0, 42));
    assertThat(cells(Zips.write(folder.resolve("b.xlsb"), parts, 1)))
        .containsExactly("text", "0.1234567", "12.34", "#N/A");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          ''                                                             | empty
          {"item": 1}                                                    | JSON
          <?xml version="1.0"?><orders/>                                 | XML
          <html><frameset></frameset></html>                             | web page
          """)
  void namesWhatAFileIsInstead(String content, String name) throws IOException {
    Path file = Files.writeString(folder.resolve("plan.xlsx"), content);
    assertThatThrownBy(() -> cells(file))
        .isInstanceOf(Refusal.class)
        .hasMessageContainingAll(name, ".xlsx");
  }

  @Test
  void refusesEncryptedFiles() throws Exception {
    Path locked = folder.resolve("b.xlsx");
    try (POIFSFileSystem container = new POIFSFileSystem();
        OutputStream out = Files.newOutputStream(locked)) {
      var encryptor = new EncryptionInfo(EncryptionMode.standard).getEncryptor();
      encryptor.confirmPassword("example");
      try (OutputStream inner = encryptor.getDataStream(container)) {
        Files.copy(plain(), inner);
      }
      container.writeFilesystem(out);
    }
    assertThatThrownBy(() -> cells(locked)).hasMessageContaining("password");
  }

  @Test
  void refusesACopyThatBrokeOffOrHasAChangedDigit() throws IOException {
    Path stored =
        Zips.write(folder.resolve("stored.xlsx"), Zips.read(plain()), Deflater.NO_COMPRESSION);
    String bytes = Files.readString(stored, StandardCharsets.ISO_8859_1);
    for (String damaged :
        List.of(bytes.substring(0, bytes.length() - 30), bytes.replace("123456", "923456"))) {
      Path file =
          Files.writeString(folder.resolve("damaged.xlsx"), damaged, StandardCharsets.ISO_8859_1);
      assertThatThrownBy(() -> cells(file))
          .isInstanceOf(Refusal.class)
          .hasMessageContaining("damaged");
    }
  }

  @Test
  void sheetsThatAreReadSideBySideDoNotDisturbEachOther() throws IOException {
    String[] sheets =
        IntStream.range(0, 60).mapToObj(at -> "[S" + at + "]\n" + at).toArray(String[]::new);
    Path file = Sheets.of(sheets).save(folder.resolve("many.xlsx"));
    for (int round = 0; round < 100; round++) {
      assertThat(cells(file)).containsExactly("0");
    }
  }

  @Test
  void neverFollowsAnEntity() throws IOException {
    Path secret = Files.writeString(folder.resolve("other.txt"), "other");
    Path file =
        Zips.edit(
            plain(),
            xml ->
                xml.replace(
                        "<sst",
                        "<!DOCTYPE sst [<!ENTITY x SYSTEM \"" + secret.toUri() + "\">]><sst")
                    .replace(">text<", ">&x;<"));
    assertThatThrownBy(() -> cells(file))
        .isInstanceOf(Refusal.class)
        .hasMessageContaining("entities");
  }

  @Test
  void refusesAFileOverTheLimitWithoutReadingIt() throws IOException {
    Path file = plain();
    try (FileChannel channel = FileChannel.open(file, StandardOpenOption.WRITE)) {
      channel.write(ByteBuffer.allocate(1), 201L << 20);
    }
    assertThatThrownBy(() -> cells(file)).hasMessageContaining("200 MB");
  }
}
