package lotwise.input;

import java.util.List;
import java.util.Optional;
import lotwise.input.text.Words;

/** The models that a workbook can choose. */
public enum ModelKind implements Choice {
  LOT_SIZING("What to order in each period, at the lowest total cost"),
  REORDER_POINT("The best order quantity and reorder point for each item"),
  EOQ("Order quantities for steady demand, under shared limits"),
  PARTIAL_BACKLOG("When to replenish as demand grows or fades and some customers won't wait"),
  MAKE_OR_BUY("What to make, on which machine, and what to buy"),
  REPLENISHMENT("What to order now, from a history of sales");

  private final String purpose;

  ModelKind(String purpose) {
    this.purpose = purpose;
  }

  public String purpose() {
    return purpose;
  }

  /** The models that can be solved. */
  public static List<ModelKind> offered() {
    return List.of(values());
  }

  public static List<String> labels() {
    return offered().stream().map(ModelKind::label).toList();
  }

  public static Optional<ModelKind> named(String text) {
    return offered().stream().filter(model -> Words.same(model.label(), text)).findFirst();
  }
}
