package lotwise.input;

/**
 * What an item is bought by from one source.
 *
 * @param name empty if none is given
 * @param size in units of stock; 0 if none is given
 */
public record PurchaseUnit(String name, double size) {
  /**
   * The source's own, else the item's. A source with another unit does not take the item's size.
   */
  public static PurchaseUnit of(Catalogue items, int item, ItemSource source) {
    String usual = items.text(Field.PURCHASE_UNIT, item);
    boolean inherits =
        source.purchaseUnit().isEmpty()
            || usual.isEmpty()
            || usual.equalsIgnoreCase(source.purchaseUnit());
    double own = source.value(Field.UNITS_PER_PURCHASE_UNIT);
    double size =
        Double.isNaN(own) && inherits
            ? items.field(Field.UNITS_PER_PURCHASE_UNIT).value(item, 0)
            : own;
    return new PurchaseUnit(
        source.purchaseUnit().isEmpty() ? usual : source.purchaseUnit(), size > 0 ? size : 0);
  }

  /** Whether it names a unit, such as box, without saying how much that is. */
  public boolean lacksSize() {
    return size == 0 && !name.isEmpty();
  }
}
