package lotwise.model;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import lotwise.report.Cells;
import lotwise.report.Column;

/** A cost and its parts. */
public final class Costs {
  public static final Costs ZERO = of(0, 0, 0, 0);

  /** By part. NaN marks a part that the model does not have. */
  private final double[] amounts;

  private Costs(double[] amounts) {
    this.amounts = amounts;
  }

  public static Costs of(double purchase, double ordering, double holding, double backorder) {
    return new Costs(
        new double[] {
          purchase, ordering, holding, backorder, Double.NaN, Double.NaN, Double.NaN, Double.NaN
        });
  }

  public static <T> Costs sum(List<T> figures, Function<T, Costs> costs) {
    return figures.stream().map(costs).reduce(ZERO, Costs::plus);
  }

  public Costs plus(CostPart part, double amount) {
    double[] sum = amounts.clone();
    sum[part.ordinal()] = get(part) + amount;
    return new Costs(sum);
  }

  public Costs plus(Costs other) {
    double[] sum = amounts.clone();
    for (int part = 0; part < sum.length; part++) {
      sum[part] =
          Double.isNaN(sum[part])
              ? other.amounts[part]
              : sum[part] + (Double.isNaN(other.amounts[part]) ? 0 : other.amounts[part]);
    }
    return new Costs(sum);
  }

  public double get(CostPart part) {
    return Double.isNaN(amounts[part.ordinal()]) ? 0 : amounts[part.ordinal()];
  }

  public List<CostPart> parts() {
    return Arrays.stream(CostPart.values())
        .filter(part -> !Double.isNaN(amounts[part.ordinal()]))
        .toList();
  }

  /** NaN if one of the four parts that every model has is, so that no such fault can hide. */
  public double total() {
    double total = amounts[0] + amounts[1] + amounts[2] + amounts[3];
    for (int part = 4; part < amounts.length; part++) {
      total += Double.isNaN(amounts[part]) ? 0 : amounts[part];
    }
    return total;
  }

  /** Columns for the total and for each part that this cost has. */
  public List<Column> columns() {
    return Stream.concat(Stream.of("Total cost"), parts().stream().map(CostPart::label))
        .map(Column::money)
        .toList();
  }

  public Cells write(List<CostPart> parts, Cells cells) {
    cells.number(total());
    parts.forEach(part -> cells.number(get(part)));
    return cells;
  }
}
