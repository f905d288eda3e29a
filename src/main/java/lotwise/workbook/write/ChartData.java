package lotwise.workbook.write;

import java.util.ArrayList;
import java.util.List;
import lotwise.cells.Place;
import lotwise.report.Chart;
import lotwise.report.Column;
import lotwise.report.Format;
import lotwise.report.Table;

/** The sheet that holds the charts' numbers, chart beside chart: a native chart needs cells. */
final class ChartData {
  static final String SHEET = "Chart data";

  private ChartData() {}

  static int width(Chart chart) {
    return 1 + chart.plots().size();
  }

  static Table table(List<Chart> charts) {
    List<Column> columns = new ArrayList<>();
    for (Chart chart : charts) {
      columns.add(
          Column.of(
              chart.axis().isEmpty() ? "Plan" : chart.axis(),
              chart.kind() == Chart.Kind.CURVE ? Format.QUANTITY : Format.TEXT));
      chart.plots().forEach(plot -> columns.add(Column.quantity(plot.name())));
    }
    int size = charts.stream().mapToInt(Chart::size).max().orElse(0);
    return new Table(
        SHEET,
        columns,
        size,
        (row, cells) -> {
          for (Chart chart : charts) {
            boolean filled = row < chart.size();
            if (chart.kind() == Chart.Kind.CURVE) {
              cells.number(filled ? chart.positions()[row] : Double.NaN);
            } else {
              cells.text(filled ? chart.labels().get(row) : "");
            }
            chart.plots().forEach(plot -> cells.number(filled ? plot.values()[row] : Double.NaN));
          }
        });
  }

  static String header(int column) {
    return "'" + SHEET + "'!$" + Place.letters(column) + "$1";
  }

  static String range(int column, int size) {
    String letters = Place.letters(column);
    return "'" + SHEET + "'!$" + letters + "$2:$" + letters + "$" + (size + 1);
  }
}
