package lotwise.workbook.read;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import lotwise.cells.Cell;
import lotwise.cells.Range;
import lotwise.cells.Refusal;
import lotwise.cells.Sheet;
import lotwise.testing.Opened;
import lotwise.testing.Zips;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** OpenDocument and XML Spreadsheet 2003. */
class XmlBooksTest {
  static final String ODS =
      """
      <o:document-content xmlns:o="urn:oasis:names:tc:opendocument:xmlns:office:1.0" xmlns="table"
       xmlns:t="text" xmlns:c="calc"><o:body><o:spreadsheet>%s</o:spreadsheet></o:body>
      </o:document-content>\
      """;
  static final String ODS_TABLES =
      """
      <table name="Stock">
       <table-column number-columns-repeated="2"/><table-column visibility="collapse"/>
       <table-header-rows><table-row>
        <table-cell o:value-type="string" number-columns-spanned="2"><o:annotation><t:p>why</t:p>
         </o:annotation><t:p>a<t:s t:c="2"/><t:span>b</t:span></t:p><t:p>c</t:p></table-cell>
        <covered-table-cell o:value-type="float" o:value="9"/>
        <table-cell o:value-type="date" o:date-value="2027-03-17T08:00:00"><t:p>x</t:p></table-cell>
        <table-cell number-columns-repeated="16000"/>
       </table-row></table-header-rows>
       <table-row number-rows-repeated="2"><table-cell number-columns-repeated="16384"/></table-row>
       <table-row number-rows-repeated="2" visibility="filter">
        <table-cell o:value-type="float" o:value="42"><t:p>0042</t:p></table-cell>
        <table-cell o:value-type="float" o:value="1.26" number-columns-repeated="2"><t:p>1,3</t:p>
        </table-cell>
       </table-row>
       <table-row>
        <table-cell o:value-type="percentage" o:value="0.24"><t:p>24%</t:p></table-cell>
        <table-cell o:value-type="currency" o:value="4.5"><t:p>4,50 EUR</t:p></table-cell>
        <table-cell o:value-type="boolean" o:boolean-value="true"/>
        <table-cell formula="of:=1/0" o:value-type="string" o:string-value="" c:value-type="error">
         <t:p>#DIV/0!</t:p></table-cell>
        <table-cell formula="of:=1-1" o:value-type="float" o:value="0"><t:p>0</t:p></table-cell>
        <table-cell formula="of:=T(1)"><t:p/></table-cell>
        <table-cell formula="of:=1+1"/>
       </table-row>
       <table-row number-rows-repeated="1048000"><table-cell/></table-row>
      </table>
      <table name="'file:///other.ods'#A"><table-row><table-cell><t:p>x</t:p></table-cell></table-row>
      </table>
      <table name="Costs"><table-row><table-cell><t:p>Item</t:p></table-cell></table-row></table>\
      """;
  static final String OLD_XML =
      """

      <?xml version="1.0"?>
      <Workbook xmlns="urn:schemas-microsoft-com:office:spreadsheet"
       xmlns:ss="urn:schemas-microsoft-com:office:spreadsheet">
      <Styles><Style ss:ID="c"><NumberFormat ss:Format="0000"/></Style><Style ss:ID="k" ss:Parent="c"/>
       <Style ss:ID="p"><NumberFormat ss:Format="Percent"/></Style>
       <Style ss:ID="s"><NumberFormat ss:Format="Standard"/></Style>
       <Style ss:ID="d"><NumberFormat ss:Format="Short Date"/></Style></Styles>
      <Worksheet ss:Name="Stock"><Table><Column ss:StyleID="k"/><Column ss:Index="3" ss:Hidden="1"/>
       <Row><Cell ss:MergeAcross="1"><Data ss:Type="String">a<B>b</B></Data>
         <Comment><Data>why</Data></Comment></Cell>
        <Cell><Data ss:Type="DateTime">2027-03-17T00:00:00.000</Data></Cell></Row>
       <Row ss:Index="4" ss:Hidden="1"><Cell><Data ss:Type="Number">42</Data></Cell>
        <Cell ss:Index="3" ss:StyleID="p"><Data ss:Type="Number">0.24</Data></Cell>
        <Cell ss:StyleID="s"><Data ss:Type="Number">1.5E2</Data></Cell>
        <Cell ss:StyleID="d"><Data ss:Type="Number">46388</Data></Cell></Row>
       <Row ss:Span="1"/>
       <Row><Cell><Data ss:Type="Number">007</Data></Cell><Cell><Data ss:Type="Boolean">1</Data></Cell>
        <Cell><Data ss:Type="Error">#N/A</Data></Cell><Cell><Data ss:Type="Number"/></Cell>
        <Cell ss:Formula="=1+1"/></Row>
      </Table></Worksheet>
      <Worksheet ss:Name="Costs"><Table><Row><Cell><Data ss:Type="String">Item</Data></Cell></Row>
      </Table></Worksheet></Workbook>\
      """;

  @TempDir Path folder;

  private Opened ods(String tables, String manifest) throws IOException {
    Map<String, String> parts =
        Map.of(
            "mimetype",
            "",
            "content.xml",
            ODS.formatted(tables),
            "META-INF/manifest.xml",
            manifest);
    return Opened.of(Zips.write(folder.resolve("a.ods"), parts, 1));
  }

  private Opened text(String content) throws IOException {
    return Opened.of(Files.writeString(folder.resolve("a.xls"), content));
  }

  @Test
  void readsOpenDocument() throws IOException {
    Opened book = ods(ODS_TABLES, "<manifest/>");
    assertThat(book.sheets()).map(Sheet::name).containsExactly("Stock", "Costs");
    assertThat(book.rows())
        .containsExactly(
            "'a  b\nc||@2027-03-17",
            "42|1.26|1.26",
            "42|1.26|1.26",
            "0.24|4.5|'TRUE|!#DIV/0!|0||!" + Calculator.UNSAVED);
    Sheet sheet = book.sheet();
    assertThat(sheet.rows().get(1).filled())
        .map(Cell::display)
        .containsExactly("0042", "1.26", "1.26");
    assertThat(sheet.cell(5, 0).isPercent()).isTrue();
    assertThat(sheet.cell(5, 1).format().unit()).isEqualTo("EUR");
    assertThat(sheet.isRowHidden(4) && sheet.isColumnHidden(2)).isTrue();
    assertThat(sheet.isRowHidden(5) || sheet.isColumnHidden(1) || sheet.isColumnHidden(3))
        .isFalse();
    assertThat(sheet.mergeAt(0, 1)).isEqualTo(new Range(0, 0, 0, 1));
    assertThat(book.rows(1)).containsExactly("'Item");
    assertThat(text(ODS.formatted(ODS_TABLES)).rows()).isEqualTo(book.rows());
  }

  @Test
  void readsXmlSpreadsheet2003() throws IOException {
    Opened book = text(OLD_XML);
    assertThat(book.sheets()).map(Sheet::name).containsExactly("Stock", "Costs");
    assertThat(book.rows())
        .containsExactly(
            "'ab||@2027-03-17",
            "42||0.24|150|@2027-01-01",
            "'007|'TRUE|!#N/A||!" + Calculator.UNSAVED);
    Sheet sheet = book.sheet();
    assertThat(sheet.cell(3, 0).display()).isEqualTo("0042");
    assertThat(sheet.cell(3, 2).isPercent()).isTrue();
    assertThat(sheet.cell(6, 0).text()).isEqualTo("007");
    assertThat(sheet.isRowHidden(3) && sheet.isColumnHidden(2)).isTrue();
    assertThat(sheet.isRowHidden(0) || sheet.isColumnHidden(1)).isFalse();
    assertThat(sheet.mergeAt(0, 1)).isEqualTo(new Range(0, 0, 0, 1));
  }

  @Test
  void readsMergesDownAndPassesOverDrawingsAndCaches() throws IOException {
    Sheet open =
        ods(
                """
                <table name="A"><shapes><table name="drawn"/></shapes><table-row>
                <table-cell number-rows-spanned="2" o:value-type="percentage" o:value="0.5"/>
                <table-cell><t:p>b</t:p></table-cell></table-row></table>\
                """,
                "<m/>")
            .sheet();
    assertThat(open.cell(0, 0).display()).isEqualTo("50%");
    assertThat(open.mergeAt(1, 0)).isEqualTo(new Range(0, 1, 0, 0));
    assertThat(open.mergeAt(0, 1)).isNull();
    Opened old =
        text(
            OLD_XML
                .replace("ss:MergeAcross=\"1\"", "ss:MergeAcross=\"1\" ss:MergeDown=\"1\"")
                .replace("ss:Index=\"3\" ss:Hidden", "ss:Index=\"3\" ss:Span=\"1\" ss:Hidden")
                .replace(
                    "\"String\">Item</Data></Cell>",
                    "\"Number\">5</Data></Cell><Cell ss:Formula=\"=T(1)\"><Data"
                        + " ss:Type=\"String\"/></Cell>")
                .replace(
                    "</Workbook>",
                    "<PivotCache><Row><Cell><Data>x</Data></Cell></Row></PivotCache></Workbook>"));
    assertThat(old.sheet().mergeAt(1, 1)).isEqualTo(new Range(0, 1, 0, 1));
    assertThat(old.sheet().mergeAt(0, 2)).isNull();
    assertThat(old.sheet().isColumnHidden(3)).isTrue();
    assertThat(old.rows(1)).containsExactly("5");
    assertThat(old.sheets().get(1).cell(0, 0).display()).isEqualTo("5");
    assertThat(new Xml2003Book(folder.resolve("a.xls")).mostCells("Costs")).isEqualTo(1);
  }

  @Test
  void refusesRepeatsPastTheLimitsWithoutStoringThem() {
    String table =
        "<table name='A'><table-row number-rows-repeated='%d'><table-cell o:value-type='float'"
            + " o:value='1' number-columns-repeated='%d'/></table-row></table>";
    assertThatThrownBy(() -> ods(table.formatted(1_000_000, 16_000), "<m/>"))
        .hasMessageContaining("20 million");
    assertThatThrownBy(() -> ods(table.formatted(1, 16_385), "<m/>"))
        .hasMessageContaining("columns");
  }

  @Test
  void refusesWhatIsEncryptedCutOffOrDeclaresEntities() throws IOException {
    assertThatThrownBy(() -> ods("", "<m><encryption-data/></m>")).hasMessageContaining("password");
    assertThatThrownBy(() -> ods("", "<m/>")).hasMessageContaining("not a workbook");
    assertThatThrownBy(() -> text(OLD_XML.substring(0, OLD_XML.indexOf("</Table>"))))
        .isInstanceOf(Refusal.class)
        .hasMessageContaining("breaks off");
    Path other = Files.writeString(folder.resolve("other.txt"), "other");
    String entity = "?><!DOCTYPE Workbook [<!ENTITY x SYSTEM '" + other.toUri() + "'>]>";
    assertThatThrownBy(() -> text(OLD_XML.replace("?>", entity).replace(">Item<", ">&x;<")))
        .hasMessageContaining("entities");
  }
}
