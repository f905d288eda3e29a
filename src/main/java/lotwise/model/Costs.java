package lotwise.model;

import java.util.EnumMap;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import lotwise.report.Cells;
import lotwise.report.Column;

/** A cost, by the parts that a model has. A part that it has may be 0, and is then still shown. */
public final class Costs {
  public static final Costs ZERO = of(0, 0, 0, 0);

  private final EnumMap<CostPart, Double> amounts;

  /** Kept, since a report sorts many thousands of items by it. */
  private final double total;

  private Costs(EnumMap<CostPart, Double> amounts, double total) {
    this.amounts = amounts;
    this.total = total;
  }

  private static Costs of(EnumMap<CostPart, Double> amounts) {
    double total = 0;
    for (double amount : amounts.values()) {
      total += amount;
    }
    return new Costs(amounts, total);
  }

  /** The four parts that every model has. */
  public static Costs of(double purchase, double ordering, double holding, double backorder) {
    EnumMap<CostPart, Double> amounts = new EnumMap<>(CostPart.class);
    amounts.put(CostPart.PURCHASE, purchase);
    amounts.put(CostPart.ORDERING, ordering);
    amounts.put(CostPart.HOLDING, holding);
    amounts.put(CostPart.BACKORDER, backorder);
    return new Costs(amounts, 0.0 + purchase + ordering + holding + backorder);
  }

  public static <T> Costs sum(List<T> figures, Function<T, Costs> costs) {
    List<Costs> all = figures.stream().map(costs).toList();
    EnumMap<CostPart, Double> sums = ZERO.amounts.clone();
    for (CostPart part : CostPart.values()) {
      double sum = 0;
      boolean given = false;
      for (Costs each : all) {
        Double amount = each.amounts.get(part);
        sum += amount == null ? 0 : amount;
        given |= amount != null;
      }
      if (given) {
        sums.put(part, sum);
      }
    }
    return of(sums);
  }

  public Costs plus(CostPart part, double amount) {
    EnumMap<CostPart, Double> sums = amounts.clone();
    sums.merge(part, amount, Double::sum);
    return of(sums);
  }

  public Costs plus(Costs other) {
    EnumMap<CostPart, Double> sums = amounts.clone();
    other.amounts.forEach((part, amount) -> sums.merge(part, amount, Double::sum));
    return of(sums);
  }

  public double get(CostPart part) {
    return amounts.getOrDefault(part, 0.0);
  }

  public List<CostPart> parts() {
    return List.copyOf(amounts.keySet());
  }

  /** NaN if any part is, so that no such fault can hide. */
  public double total() {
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
