package lotwise.input;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import lotwise.input.text.Words;

/** The models that a workbook can choose. */
public enum ModelKind {
  LOT_SIZING("What to order in each period, at the lowest total cost"),
  REORDER_POINT("The best order quantity and reorder point for each item"),
  EOQ("Order quantities for steady demand, under shared limits"),
  PARTIAL_BACKLOG("When to replenish as demand grows or fades and some customers won't wait"),
  MAKE_OR_BUY("What to make, on which machine, and what to buy");

  private final String purpose;

  ModelKind(String purpose) {
    this.purpose = purpose;
  }

  public String label() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  public String purpose() {
    return purpose;
  }

  public static List<String> labels() {
    return Arrays.stream(values()).map(ModelKind::label).toList();
  }

  public static Optional<ModelKind> named(String text) {
    return Arrays.stream(values()).filter(model -> Words.same(model.label(), text)).findFirst();
  }

  /** Whether this model is one of those given by their initials, such as "LE". */
  boolean isAmong(String initials) {
    return initials.indexOf(name().charAt(0)) >= 0;
  }
}
