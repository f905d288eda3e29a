package lotwise.workbook.write;

import java.net.URI;
import java.util.List;
import lotwise.cells.Place;
import lotwise.cells.Range;
import lotwise.cells.Texts;
import lotwise.report.Column;
import lotwise.report.Look;
import lotwise.report.Page;
import lotwise.report.Table;
import lotwise.report.TypedSheet;
import org.apache.poi.common.usermodel.HyperlinkType;
import org.apache.poi.ss.usermodel.DataValidation;
import org.apache.poi.ss.usermodel.DataValidationConstraint;
import org.apache.poi.ss.usermodel.DataValidationHelper;
import org.apache.poi.ss.usermodel.IgnoredErrorType;
import org.apache.poi.ss.usermodel.PrintSetup;
import org.apache.poi.ss.util.CellRangeAddress;
import org.apache.poi.ss.util.CellRangeAddressList;
import org.apache.poi.xssf.usermodel.XSSFHyperlink;
import org.apache.poi.xssf.usermodel.XSSFSheet;
import org.jspecify.annotations.Nullable;
import org.openxmlformats.schemas.spreadsheetml.x2006.main.CTCol;
import org.openxmlformats.schemas.spreadsheetml.x2006.main.CTCols;
import org.openxmlformats.schemas.spreadsheetml.x2006.main.CTWorksheet;

/** Everything about a sheet but its cells: widths, panes, filters, entry rules and printing. */
final class Layout {
  private static final int LAST_ROW = (1 << 20) - 1;
  private static final int WIDEST_ON_ONE_PAGE = 260;

  private Layout() {}

  static void page(XSSFSheet sheet, Page page) {
    sheet.setDisplayGridlines(false);
    for (int column = 0; column < page.widths().size(); column++) {
      addColumn(sheet, column, page.widths().get(column));
    }
    for (int row = 0; row < page.rowCount(); row++) {
      int column = 0;
      for (Page.Box box : page.rows().get(row)) {
        if (box.span() > 1) {
          sheet.addMergedRegionUnsafe(
              new CellRangeAddress(row, row, column, column + box.span() - 1));
        }
        column += box.span();
      }
    }
    sheet.setDimensionOverride(
        new CellRangeAddress(0, page.rowCount() - 1, 0, page.widths().size() - 1));
    print(sheet, 1, 1);
  }

  static void table(XSSFSheet sheet, Table table, Survey survey, Styles styles) {
    int total = 0;
    for (int at = 0; at < table.columns().size(); at++) {
      Column column = table.columns().get(at);
      int width = survey.width(at, column, styles.currencyLength());
      total += width;
      CTCol definition = addColumn(sheet, at, width);
      Column.Entry entry = column.entry();
      if (entry != null) {
        definition.setStyle(styles.index(Styles.key(column.format(), Look.NORMAL)));
        String title = column.header().text();
        guide(sheet, new CellRangeAddressList(0, 0, at, at), title, entry.help(), null);
        if (entry.rule() != Column.Rule.ANYTHING) {
          guide(sheet, new CellRangeAddressList(1, LAST_ROW, at, at), title, "", entry);
        }
      }
    }
    for (Table.Extra extra : table.extras()) {
      attach(sheet, extra);
    }
    CellRangeAddress all = new CellRangeAddress(0, table.size(), 0, table.columns().size() - 1);
    sheet.setDimensionOverride(all);
    if (table.flat()) {
      sheet.createFreezePane(1, 1);
    }
    if (table.flat() && table.size() > 1 && table.columns().get(0).entry() == null) {
      sheet.setAutoFilter(all);
      sheet.addIgnoredErrors(all, IgnoredErrorType.NUMBER_STORED_AS_TEXT);
    }
    if (table.flat() && table.size() > 20) {
      sheet.setRepeatingRows(new CellRangeAddress(0, 0, -1, -1));
    }
    print(sheet, (total + WIDEST_ON_ONE_PAGE - 1) / WIDEST_ON_ONE_PAGE, 0);
  }

  static void typed(XSSFSheet sheet, TypedSheet typed, Survey survey) {
    int total = 0;
    for (int at = 0; at < typed.width(); at++) {
      Column column = Column.text(typed.sheet().cell(0, at).display());
      int width = survey.width(at, column, 0);
      total += width;
      addColumn(sheet, at, width);
    }
    for (Range merge : typed.sheet().merges()) {
      int lastRow = Math.min(merge.lastRow(), typed.rowCount() - 1);
      int lastColumn = Math.min(merge.lastColumn(), typed.width() - 1);
      int rows = lastRow - merge.firstRow();
      int columns = lastColumn - merge.firstColumn();
      if (Math.min(merge.firstRow(), merge.firstColumn()) >= 0
          && Math.min(rows, columns) >= 0
          && rows + columns > 0) {
        // Added directly, like the columns, for a sheet that has thousands.
        CTWorksheet xml = sheet.getCTWorksheet();
        (xml.isSetMergeCells() ? xml.getMergeCells() : xml.addNewMergeCells())
            .addNewMergeCell()
            .setRef(
                new CellRangeAddress(merge.firstRow(), lastRow, merge.firstColumn(), lastColumn)
                    .formatAsString());
      }
    }
    sheet.setDimensionOverride(new CellRangeAddress(0, typed.rowCount() - 1, 0, typed.width() - 1));
    print(sheet, (total + WIDEST_ON_ONE_PAGE - 1) / WIDEST_ON_ONE_PAGE, 0);
  }

  /** Added directly, because POI's own way slows down with the square of the columns. */
  private static CTCol addColumn(XSSFSheet sheet, int column, int width) {
    CTCols columns = sheet.getCTWorksheet().getColsArray(0);
    CTCol definition = columns.addNewCol();
    definition.setMin(column + 1L);
    definition.setMax(column + 1L);
    definition.setWidth(Math.min(width, 250));
    definition.setCustomWidth(true);
    return definition;
  }

  private static void attach(XSSFSheet sheet, Table.Extra extra) {
    int row = extra.row() + 1;
    Column.Entry entry = extra.entry();
    if (entry != null) {
      guide(
          sheet,
          new CellRangeAddressList(row, row, extra.column(), extra.column()),
          "",
          entry.help(),
          entry);
    }
    URI target = extra.link();
    if (target != null) {
      XSSFHyperlink link =
          sheet.getWorkbook().getCreationHelper().createHyperlink(HyperlinkType.FILE);
      link.setAddress(target.toString());
      link.setCellReference(new Place("", row, extra.column()).address());
      sheet.addHyperlink(link);
    }
  }

  /** Help that shows while a cell is selected, and the rule for what may be typed in it. */
  private static void guide(
      XSSFSheet sheet,
      CellRangeAddressList cells,
      String title,
      String help,
      Column.@Nullable Entry entry) {
    DataValidationHelper helper = sheet.getDataValidationHelper();
    Column.Rule rule = entry == null ? Column.Rule.ANYTHING : entry.rule();
    List<String> choices = entry == null ? List.of() : entry.choices();
    int between = DataValidationConstraint.OperatorType.BETWEEN;
    DataValidationConstraint constraint =
        switch (rule) {
          case ANYTHING -> helper.createCustomConstraint("TRUE");
          case NUMBER ->
              helper.createDecimalConstraint(between, "-1000000000000000", "1000000000000000");
          case NOT_NEGATIVE -> helper.createDecimalConstraint(between, "0", "1000000000000000");
          case SHARE -> helper.createDecimalConstraint(between, "0", "1");
          case CHOICE, SUGGESTION ->
              helper.createExplicitListConstraint(choices.toArray(String[]::new));
        };
    DataValidation validation = helper.createValidation(constraint, cells);
    validation.setEmptyCellAllowed(true);
    if (!help.isEmpty()) {
      // Excel calls a file corrupt if these pass 32 and 255 characters.
      validation.createPromptBox(
          Texts.shorten(Texts.printable(title), 32), Texts.shorten(help, 255));
      validation.setShowPromptBox(true);
    }
    if (rule != Column.Rule.ANYTHING && rule != Column.Rule.SUGGESTION) {
      validation.createErrorBox(
          "Please check this entry",
          switch (rule) {
            case CHOICE -> "Choose one of: " + String.join("  ", choices);
            case SHARE -> "Enter a share from 0% to 100%, such as 24%.";
            case NOT_NEGATIVE -> "Enter a number, 0 or more.";
            case NUMBER, ANYTHING, SUGGESTION -> "Enter a number.";
          });
      validation.setShowErrorBox(true);
    }
    sheet.addValidationData(validation);
  }

  private static void print(XSSFSheet sheet, int pagesWide, int pagesHigh) {
    sheet.setFitToPage(true);
    PrintSetup setup = sheet.getPrintSetup();
    setup.setLandscape(true);
    setup.setPaperSize(PrintSetup.A4_PAPERSIZE);
    setup.setFitWidth((short) pagesWide);
    setup.setFitHeight((short) pagesHigh);
    sheet.getFooter().setCenter("&A, page &P");
  }
}
