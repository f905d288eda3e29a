package lotwise.input;

import java.util.Map;
import lotwise.cells.Place;

/**
 * One supplier's terms for one item, as far as its row gives them. Prices are for one unit of
 * stock.
 *
 * @param code what the supplier calls the item, or empty
 * @param purchaseUnit empty if the row names none
 */
public record ItemSource(
    String supplier,
    Map<Field, Layers.Given> terms,
    String code,
    String purchaseUnit,
    Place place) {
  public ItemSource {
    terms = Map.copyOf(terms);
  }

  /** The one source of an item that has no row on Sources. */
  public static ItemSource only(String supplier) {
    return new ItemSource(supplier, Map.of(), "", "", Place.NOWHERE);
  }

  /** NaN if the row leaves it empty. */
  public double value(Field field) {
    Layers.Given given = terms.get(field);
    return given == null ? Double.NaN : given.value();
  }
}
