package lotwise.model.lotsizing.replan;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import lotwise.input.Inputs;
import lotwise.input.Layers;

/** Each item's open orders, in the order in which they arrive, be it after the last period. */
final class OpenOrders {
  private final Map<Integer, List<Inputs.OpenOrder>> byItem;

  OpenOrders(Inputs inputs) {
    byItem =
        Stream.concat(inputs.openOrders().stream(), inputs.context().beyond().stream())
            .filter(order -> order.quantity() > 0)
            .sorted(Comparator.comparingInt(Inputs.OpenOrder::period))
            .collect(Collectors.groupingBy(Inputs.OpenOrder::item));
  }

  List<Inputs.OpenOrder> of(int item) {
    return byItem.getOrDefault(item, byItem.getOrDefault(Layers.ALL, List.of()));
  }
}
