package lotwise.input;

import java.util.List;
import java.util.Map;
import lotwise.cells.Place;

/**
 * The items and what was given about them, by their position.
 *
 * @param places the cell that first names each item
 * @param demand by item and period; an empty array for an item with no row on Periods
 * @param lagCosts holding and backorder costs by lag, which takes the place of the period
 */
public record Catalogue(
    List<String> codes,
    List<Place> places,
    List<double[]> demand,
    Map<Field, Map<Integer, String>> texts,
    Map<Field, Layers> numbers,
    Map<Field, Layers> lagCosts) {
  private static final Layers NOTHING = new Layers();

  public int size() {
    return codes.size();
  }

  public Layers field(Field field) {
    return numbers.getOrDefault(field, NOTHING);
  }

  public Layers lags(Field field) {
    return lagCosts.getOrDefault(field, NOTHING);
  }

  public String text(Field field, int item) {
    Map<Integer, String> given = texts.getOrDefault(field, Map.of());
    return given.isEmpty() ? "" : given.getOrDefault(item, given.getOrDefault(Layers.ALL, ""));
  }
}
