package lotwise.model.lotsizing.read;

import java.util.List;
import lotwise.cells.Texts;
import lotwise.input.Field;
import lotwise.input.Inputs;
import lotwise.input.ItemSource;
import lotwise.input.Layers;
import lotwise.input.Messages;
import lotwise.model.Amounts;
import lotwise.model.ItemValues;
import lotwise.model.lotsizing.problem.Prices;
import lotwise.model.lotsizing.problem.Supply;

/** Reads how an item is bought: from whom, how fast, in what sizes and at what price. */
final class SupplyReader {
  private final Inputs inputs;
  private final ItemValues values;
  private final Messages messages;
  private final SupplierReader suppliers;
  private final PriceReader prices;
  private final LeadTimeReader leadTimes;
  private final FirmOrders firmOrders;

  SupplyReader(Inputs inputs, ItemValues values, Messages messages) {
    this.inputs = inputs;
    this.values = values;
    this.messages = messages;
    this.suppliers = new SupplierReader(inputs, messages);
    this.leadTimes = new LeadTimeReader(inputs);
    this.firmOrders = new FirmOrders(inputs, messages);
    this.prices = new PriceReader(inputs, values, messages);
  }

  SupplierReader suppliers() {
    return suppliers;
  }

  /**
   * The item's supplies.
   *
   * @param whole whether its demand and stock are in whole units
   */
  List<Supply> of(int at, boolean whole) {
    List<ItemSource> sources = inputs.sourcesOf(at);
    List<String> names = sources.stream().map(ItemSource::supplier).toList();
    String usual = inputs.items().text(Field.SUPPLIER, at);
    if (!usual.isEmpty()
        && !usual.equals("*")
        && names.stream().noneMatch(usual::equalsIgnoreCase)) {
      messages.warning(
          sources.get(0).place(),
          values.quoted(at)
              + " is bought only from its sources, and its Supplier "
              + Texts.quote(usual)
              + " is not among them. To keep that one too, give it a row here.");
    }
    return firmOrders.apply(
        at, sources.stream().map(source -> supply(at, source, whole)).toList(), names);
  }

  private Supply supply(int at, ItemSource source, boolean whole) {
    SourceTerms terms = new SourceTerms(inputs, values, messages, at, source);
    int supplier = suppliers.position(source.supplier(), at);
    Prices price = prices.of(at, source.supplier(), terms.listPrice());
    boolean wholeBreaks = price.breaks().stream().allMatch(tier -> Amounts.isWhole(tier.from()));
    Layers.Given lead = terms.leadTime();
    return leadTimes.apply(
        Supply.of(supplier, 0, terms.rules(whole && wholeBreaks), price, terms.orderCost()),
        lead != null ? lead : suppliers.leadTime(supplier));
  }
}
