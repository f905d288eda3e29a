package lotwise.model.eoq;

import java.util.ArrayList;
import java.util.List;

/** Items with steady demand under shared limits. */
record Problem(List<Item> items, List<Limit> limits) {
  Problem withLimit(int resource, double amount) {
    List<Limit> changed = new ArrayList<>(limits);
    changed.set(resource, limits.get(resource).withAmount(amount));
    return new Problem(items, changed);
  }

  double unavoidable() {
    return items.stream().mapToDouble(item -> item.demand() * item.lowestPrice()).sum();
  }
}
