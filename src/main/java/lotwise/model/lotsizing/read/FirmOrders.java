package lotwise.model.lotsizing.read;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import lotwise.cells.Texts;
import lotwise.input.Inputs;
import lotwise.input.Layers;
import lotwise.input.Messages;
import lotwise.input.PlanContext.FirmOrder;
import lotwise.input.Series;
import lotwise.model.Amounts;
import lotwise.model.lotsizing.problem.Supply;

/** Puts the planner's firm orders on the supplies that they are for. */
final class FirmOrders {
  private final Inputs inputs;
  private final Messages messages;
  private final Map<Integer, List<FirmOrder>> byItem;

  FirmOrders(Inputs inputs, Messages messages) {
    this.inputs = inputs;
    this.messages = messages;
    byItem = inputs.context().firmOrders().stream().collect(Collectors.groupingBy(FirmOrder::item));
  }

  /**
   * The item's supplies with their firm orders.
   *
   * @param names each supply's supplier
   */
  List<Supply> apply(int item, List<Supply> supplies, List<String> names) {
    List<FirmOrder> orders =
        Stream.of(item, Layers.ALL)
            .flatMap(owner -> byItem.getOrDefault(owner, List.of()).stream())
            .toList();
    if (orders.isEmpty()) {
      return supplies;
    }
    orders.forEach(order -> checkSupplier(item, order, names));
    return IntStream.range(0, supplies.size())
        .mapToObj(
            at ->
                supplies
                    .get(at)
                    .withFirm(
                        byPeriod(
                            item,
                            orders.stream()
                                .filter(order -> isFor(order, names.get(at), names))
                                .toList())))
        .toList();
  }

  /** An item that names no supplier has only the one, whatever its firm orders call it. */
  private static boolean isFor(FirmOrder order, String supplier, List<String> names) {
    return order.supplier().isEmpty()
        || order.supplier().equalsIgnoreCase(supplier)
        || (order.item() != Layers.ALL && names.equals(List.of("")));
  }

  private void checkSupplier(int item, FirmOrder order, List<String> names) {
    String subject = "the firm order for " + Texts.quote(inputs.items().codes().get(item));
    if (order.supplier().isEmpty() && names.size() > 1 && order.quantity() > 0) {
      messages.error(
          order.place(),
          subject
              + " names no Supplier, but the item has several. Enter one of: "
              + Texts.list(names)
              + ".");
    } else if (order.item() != Layers.ALL
        && names.stream().noneMatch(name -> isFor(order, name, names))) {
      messages.error(
          order.place(),
          subject
              + " names "
              + Texts.quote(order.supplier())
              + ", which does not supply it. Enter "
              + Texts.list(names)
              + ".");
    }
  }

  /**
   * As with every field, a row for the item or the period wins over one for all. Like rows add up.
   */
  private Series byPeriod(int item, List<FirmOrder> orders) {
    Map<List<Integer>, Layers.Given> sums = new LinkedHashMap<>();
    for (FirmOrder order : orders) {
      sums.merge(
          List.of(order.item(), order.period()),
          new Layers.Given(order.quantity(), order.place()),
          this::added);
    }
    // Layers keeps room for every owner up to the last, so this item stands first.
    Layers layers = new Layers();
    sums.forEach((key, sum) -> layers.put(key.get(0) == item ? 0 : Layers.ALL, key.get(1), sum));
    return layers.series(0, inputs.periods().count());
  }

  private Layers.Given added(Layers.Given first, Layers.Given second) {
    if ((first.value() == 0) != (second.value() == 0)) {
      messages.error(
          second.place(),
          "Quantity is "
              + Texts.amount(second.value())
              + " here but "
              + Texts.amount(first.value())
              + " in "
              + first.place()
              + ", for the same item and period, and 0 forbids an order. Keep one of them.");
    }
    return new Layers.Given(Amounts.tidy(first.value() + second.value()), first.place());
  }
}
