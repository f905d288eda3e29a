package lotwise.workbook.write;

import java.util.Arrays;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.stream.DoubleStream;
import lotwise.cells.Texts;
import lotwise.report.Chart;
import lotwise.report.Page;
import org.apache.poi.ss.util.CellReference;
import org.apache.poi.util.Units;
import org.apache.poi.xddf.usermodel.PresetLineDash;
import org.apache.poi.xddf.usermodel.XDDFColor;
import org.apache.poi.xddf.usermodel.XDDFLineProperties;
import org.apache.poi.xddf.usermodel.XDDFPresetLineDash;
import org.apache.poi.xddf.usermodel.XDDFSolidFillProperties;
import org.apache.poi.xddf.usermodel.chart.AxisCrossBetween;
import org.apache.poi.xddf.usermodel.chart.AxisOrientation;
import org.apache.poi.xddf.usermodel.chart.AxisPosition;
import org.apache.poi.xddf.usermodel.chart.AxisTickLabelPosition;
import org.apache.poi.xddf.usermodel.chart.AxisTickMark;
import org.apache.poi.xddf.usermodel.chart.BarDirection;
import org.apache.poi.xddf.usermodel.chart.BarGrouping;
import org.apache.poi.xddf.usermodel.chart.ChartTypes;
import org.apache.poi.xddf.usermodel.chart.DisplayBlanks;
import org.apache.poi.xddf.usermodel.chart.Grouping;
import org.apache.poi.xddf.usermodel.chart.LegendPosition;
import org.apache.poi.xddf.usermodel.chart.MarkerStyle;
import org.apache.poi.xddf.usermodel.chart.ScatterStyle;
import org.apache.poi.xddf.usermodel.chart.XDDFBarChartData;
import org.apache.poi.xddf.usermodel.chart.XDDFChartAxis;
import org.apache.poi.xddf.usermodel.chart.XDDFChartData;
import org.apache.poi.xddf.usermodel.chart.XDDFDataSource;
import org.apache.poi.xddf.usermodel.chart.XDDFDataSourcesFactory;
import org.apache.poi.xddf.usermodel.chart.XDDFLineChartData;
import org.apache.poi.xddf.usermodel.chart.XDDFNumericalDataSource;
import org.apache.poi.xddf.usermodel.chart.XDDFScatterChartData;
import org.apache.poi.xddf.usermodel.chart.XDDFValueAxis;
import org.apache.poi.xssf.usermodel.XSSFChart;
import org.apache.poi.xssf.usermodel.XSSFDrawing;
import org.apache.poi.xssf.usermodel.XSSFSheet;
import org.openxmlformats.schemas.drawingml.x2006.chart.CTValAx;

/** Draws native Excel charts. */
final class Charts {
  private static final int[] COLOURS = {0x2F6FB0, 0xE08A1E, 0x3B8F5A, 0x8558A8};
  private static final int GREY = 0xB4BCC6;
  private static final int GRID = 0xE3E6EA;
  private static final int RED = 0xC0392B;
  private static final int ROWS_HIGH = 13;

  private final XSSFChart canvas;
  private final Chart chart;
  private final int firstColumn;

  private Charts(XSSFChart canvas, Chart chart, int firstColumn) {
    this.canvas = canvas;
    this.chart = chart;
    this.firstColumn = firstColumn;
  }

  static void draw(XSSFSheet sheet, Page page, Page.Placed placed, int firstColumn) {
    XSSFDrawing drawing = sheet.createDrawingPatriarch();
    Edge left = Edge.at(page, placed.from());
    Edge right = Edge.at(page, placed.to());
    XSSFChart canvas =
        drawing.createChart(
            drawing.createAnchor(
                left.offset(),
                0,
                right.offset(),
                0,
                left.column(),
                page.rowCount(),
                right.column(),
                page.rowCount() + ROWS_HIGH));
    new Charts(canvas, placed.chart(), firstColumn).draw();
  }

  private record Edge(int column, int offset) {
    static Edge at(Page page, double share) {
      double rest = share * page.widths().stream().mapToInt(Integer::intValue).sum();
      int column = 0;
      while (column < page.widths().size() - 1 && rest > page.widths().get(column)) {
        rest -= page.widths().get(column++);
      }
      return new Edge(column, (int) (Math.max(0, rest - 0.5) * Units.EMU_PER_CHARACTER));
    }
  }

  private void draw() {
    canvas.setTitleText(Texts.printable(chart.title()));
    canvas.setTitleOverlay(false);
    canvas.displayBlanksAs(DisplayBlanks.GAP);
    Objects.requireNonNull(canvas.getFormattedTitle())
        .getParagraph(0)
        .getTextRuns()
        .forEach(run -> run.setFontSize(11.0));
    canvas.getCTChartSpace().addNewRoundedCorners().setVal(false);
    boolean ranking = chart.kind() == Chart.Kind.RANKING;
    boolean curve = chart.kind() == Chart.Kind.CURVE;
    XDDFChartAxis across =
        curve
            ? canvas.createValueAxis(AxisPosition.BOTTOM)
            : canvas.createCategoryAxis(ranking ? AxisPosition.LEFT : AxisPosition.BOTTOM);
    XDDFValueAxis values =
        canvas.createValueAxis(ranking ? AxisPosition.BOTTOM : AxisPosition.LEFT);
    across.setTickLabelPosition(AxisTickLabelPosition.LOW);
    across.setMajorTickMark(AxisTickMark.NONE);
    values.setCrossBetween(curve ? AxisCrossBetween.MIDPOINT_CATEGORY : AxisCrossBetween.BETWEEN);
    values.setNumberFormat(
        axisFormat(chart.plots().stream().flatMapToDouble(plot -> Arrays.stream(plot.values()))));
    values.getOrAddMajorGridProperties().setLineProperties(line(GRID, 0.75));
    across.getOrAddTextProperties().setFontSize(9.0);
    values.getOrAddTextProperties().setFontSize(9.0);
    if (ranking) {
      across.setOrientation(AxisOrientation.MAX_MIN);
      values.setTickLabelPosition(AxisTickLabelPosition.HIGH);
      values.setMinimum(0);
    } else {
      canvas.getOrAddLegend().setPosition(LegendPosition.BOTTOM);
      canvas.getOrAddLegend().setOverlay(false);
    }
    if (curve) {
      across.setNumberFormat(axisFormat(Arrays.stream(chart.positions())));
      across.setMaximum(Math.max(1e-9, chart.positions()[chart.size() - 1]));
    }
    // POI links an axis to its cells' format, and Excel then ignores the one given here.
    for (CTValAx axis : canvas.getCTChart().getPlotArea().getValAxList()) {
      axis.getNumFmt().setSourceLinked(false);
    }
    plot(Chart.Mark.BARS::equals, ChartTypes.BAR, across, values);
    plot(
        mark -> mark != Chart.Mark.BARS,
        curve ? ChartTypes.SCATTER : ChartTypes.LINE,
        across,
        values);
  }

  private static String axisFormat(DoubleStream numbers) {
    double largest = numbers.filter(Double::isFinite).map(Math::abs).max().orElse(0);
    return largest >= 1e7 ? "#,##0.0,,\"M\"" : largest >= 20 ? "#,##0" : "General";
  }

  private void plot(
      Predicate<Chart.Mark> wanted, ChartTypes type, XDDFChartAxis across, XDDFValueAxis values) {
    if (chart.plots().stream().map(Chart.Plot::mark).noneMatch(wanted)) {
      return;
    }
    XDDFChartData data = canvas.createData(type, across, values);
    data.setVaryColors(false);
    if (data instanceof XDDFBarChartData bars) {
      bars.setBarDirection(
          chart.kind() == Chart.Kind.RANKING ? BarDirection.BAR : BarDirection.COL);
      bars.setBarGrouping(BarGrouping.STACKED);
      bars.setOverlap((byte) 100);
      bars.setGapWidth(50);
    } else if (data instanceof XDDFLineChartData lines) {
      lines.setGrouping(Grouping.STANDARD);
    } else if (data instanceof XDDFScatterChartData curves) {
      curves.setStyle(ScatterStyle.LINE_MARKER);
    }
    for (int at = 0; at < chart.plots().size(); at++) {
      Chart.Plot plot = chart.plots().get(at);
      if (wanted.test(plot.mark())) {
        int column = firstColumn + 1 + at;
        XDDFChartData.Series series = data.addSeries(categories(), numbers(plot.values(), column));
        series.setTitle(Texts.printable(plot.name()), new CellReference(ChartData.header(column)));
        paint(series, plot.mark(), COLOURS[at % COLOURS.length]);
        series.plot();
      }
    }
  }

  private XDDFDataSource<?> categories() {
    if (chart.kind() == Chart.Kind.CURVE) {
      return numbers(chart.positions(), firstColumn);
    }
    String[] labels = chart.labels().stream().map(Texts::printable).toArray(String[]::new);
    return XDDFDataSourcesFactory.fromArray(
        labels, ChartData.range(firstColumn, labels.length), firstColumn);
  }

  private static XDDFNumericalDataSource<Double> numbers(double[] values, int column) {
    Double[] boxed =
        Arrays.stream(values)
            .mapToObj(value -> Double.isFinite(value) ? Double.valueOf(value) : null)
            .toArray(Double[]::new);
    return XDDFDataSourcesFactory.fromArray(boxed, ChartData.range(column, values.length), column);
  }

  private void paint(XDDFChartData.Series series, Chart.Mark mark, int colour) {
    if (series instanceof XDDFBarChartData.Series bars) {
      bars.setInvertIfNegative(false);
      bars.setFillProperties(fill(chart.kind() == Chart.Kind.RANKING ? GREY : colour));
      if (chart.kind() == Chart.Kind.RANKING) {
        bars.getDataPoint(0).setFillProperties(fill(colour));
      }
      return;
    }
    XDDFLineProperties line = line(mark == Chart.Mark.DASHED ? RED : colour, 1.75);
    if (mark == Chart.Mark.DASHED) {
      line.setPresetDash(new XDDFPresetLineDash(PresetLineDash.DASH));
    }
    series.setLineProperties(line);
    // A line through one point would not show.
    MarkerStyle marker = chart.size() == 1 ? MarkerStyle.CIRCLE : MarkerStyle.NONE;
    if (series instanceof XDDFLineChartData.Series lines) {
      lines.setSmooth(false);
      lines.setMarkerStyle(marker);
    } else if (series instanceof XDDFScatterChartData.Series curve) {
      curve.setSmooth(false);
      curve.setMarkerStyle(marker);
    }
  }

  private static XDDFSolidFillProperties fill(int colour) {
    return new XDDFSolidFillProperties(XDDFColor.from(Styles.rgb(colour)));
  }

  private static XDDFLineProperties line(int colour, double width) {
    XDDFLineProperties line = new XDDFLineProperties();
    line.setFillProperties(fill(colour));
    line.setWidth(width);
    return line;
  }
}
