package lotwise.report;

import java.util.List;
import lotwise.cells.Label;

/**
 * A chart as plain data. It shows totals or a single item, so it reads the same at any size.
 *
 * @param labels the categories; empty for {@link Kind#CURVE}
 * @param positions the x values of a curve
 */
public record Chart(
    String title,
    Kind kind,
    String axis,
    List<String> labels,
    double[] positions,
    List<Plot> plots) {
  /** The chart's frame. */
  public enum Kind {
    /** Horizontal bars, the first one highlighted. */
    RANKING,
    /** Columns and lines over periods. */
    OVER_TIME,
    /** Lines over a numeric axis. */
    CURVE
  }

  /** How one series is drawn. */
  public enum Mark {
    BARS,
    LINE,
    DASHED
  }

  /** One series. */
  public record Plot(String name, Mark mark, double[] values) {}

  public static Chart ranking(String title, List<String> labels, Plot plot) {
    return new Chart(title, Kind.RANKING, "", labels, new double[0], List.of(plot));
  }

  public static Chart overTime(String title, List<Label> periods, Plot... plots) {
    return new Chart(
        title,
        Kind.OVER_TIME,
        "Period",
        periods.stream().map(Label::text).toList(),
        new double[0],
        List.of(plots));
  }

  public static Chart curve(String title, String axis, double[] positions, Plot... plots) {
    return new Chart(title, Kind.CURVE, axis, List.of(), positions, List.of(plots));
  }

  public static Plot bars(String name, double[] values) {
    return new Plot(name, Mark.BARS, values);
  }

  public static Plot line(String name, double[] values) {
    return new Plot(name, Mark.LINE, values);
  }

  public static Plot dashed(String name, double[] values) {
    return new Plot(name, Mark.DASHED, values);
  }

  public int size() {
    return kind == Kind.CURVE ? positions.length : labels.size();
  }
}
