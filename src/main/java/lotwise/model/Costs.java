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

  private Costs(EnumMap<CostPart, Double> amounts) {
    this.amounts = amounts;
  }

  /** The four parts that every model has. */
  public static Costs of(double purchase, double ordering, double holding, double backorder) {
    EnumMap<CostPart, Double> amounts = new EnumMap<>(CostPart.class);
    amounts.put(CostPart.PURCHASE, purchase);
    amounts.put(CostPart.ORDERING, ordering);
    amounts.put(CostPart.HOLDING, holding);
    amounts.put(CostPart.BACKORDER, backorder);
    return new Costs(amounts);
  }

  public static <T> Costs sum(List<T> figures, Function<T, Costs> costs) {
    Costs sum = of(0, 0, 0, 0);
    figures.forEach(each -> costs.apply(each).amounts.forEach(sum::add));
    return sum;
  }

  public Costs plus(CostPart part, double amount) {
    Costs sum = new Costs(amounts.clone());
    sum.add(part, amount);
    return sum;
  }

  public Costs plus(Costs other) {
    Costs sum = new Costs(amounts.clone());
    other.amounts.forEach(sum::add);
    return sum;
  }

  /** Only for a cost that no caller has seen yet. */
  private void add(CostPart part, double amount) {
    amounts.merge(part, amount, Double::sum);
  }

  public double get(CostPart part) {
    return amounts.getOrDefault(part, 0.0);
  }

  public List<CostPart> parts() {
    return List.copyOf(amounts.keySet());
  }

  /** NaN if any part is, so that no such fault can hide. */
  public double total() {
    double total = 0;
    for (double amount : amounts.values()) {
      total += amount;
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
