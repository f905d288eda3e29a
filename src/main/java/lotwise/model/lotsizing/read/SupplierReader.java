package lotwise.model.lotsizing.read;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import lotwise.cells.Located;
import lotwise.cells.Texts;
import lotwise.input.Field;
import lotwise.input.InputSheet;
import lotwise.input.Inputs;
import lotwise.input.Layers;
import lotwise.input.Messages;
import lotwise.input.Series;
import lotwise.model.lotsizing.problem.SupplierTerms;
import org.jspecify.annotations.Nullable;

/** Collects the suppliers that items name, with their terms from the Suppliers sheet. */
final class SupplierReader {
  private final Inputs inputs;
  private final Messages messages;
  private final Map<String, Integer> listed = new HashMap<>();
  private final Map<String, Integer> positions = new HashMap<>();
  private final List<SupplierTerms> suppliers = new ArrayList<>();
  private final List<Integer> owners = new ArrayList<>();

  SupplierReader(Inputs inputs, Messages messages) {
    this.inputs = inputs;
    this.messages = messages;
    inputs.suppliers().forEach(name -> listed.put(key(name), listed.size()));
  }

  private static String key(String name) {
    return name.toLowerCase(Locale.ROOT);
  }

  /** The position of the supplier that this item names, which is added if it is new. */
  int position(String given, int item) {
    String name = given.equals("*") ? "" : given;
    // A delivery goes to one location, so a supplier is another for each.
    String located = Located.at(name, Located.location(inputs.items().codes().get(item)));
    return positions.computeIfAbsent(key(located), key -> add(name, located, item));
  }

  /** For its items that have none of their own. */
  Layers.@Nullable Given leadTime(int supplier) {
    return inputs.supplierField(Field.LEAD_TIME).find(owners.get(supplier), 0);
  }

  private int add(String name, String located, int item) {
    int owner = listed.getOrDefault(key(name), Layers.ALL);
    if (owner == Layers.ALL
        && !listed.isEmpty()
        && inputs.supplierFields().values().stream()
            .allMatch(field -> field.rank(Layers.ALL, 0) == 0)) {
      messages.warning(
          inputs.items().places().get(item),
          (name.isEmpty()
                  ? Texts.quote(inputs.items().codes().get(item)) + " has no Supplier"
                  : "the supplier " + Texts.quote(name) + " is not on Suppliers")
              + ", so no joint order cost or other terms apply. Check the name, or add a row with *"
              + " to Suppliers.");
    }
    Series leadTime = term(Field.LEAD_TIME, owner);
    if (!leadTime.isConstant()) {
      messages.error(
          inputs.supplierField(Field.LEAD_TIME).place(owner, InputSheet.SUPPLIERS.place()),
          "a supplier's Lead time must be the same in all periods. Give it in a row without a"
              + " Period.");
    }
    owners.add(owner);
    suppliers.add(
        new SupplierTerms(
            located,
            term(Field.JOINT_ORDER_COST, owner),
            term(Field.MIN_ORDER_VALUE, owner),
            term(Field.CLOSED, owner)));
    return suppliers.size() - 1;
  }

  private Series term(Field field, int owner) {
    return inputs.supplierField(field).series(owner, inputs.periods().count()).or(0);
  }

  /** All that were named, with a warning for those on the sheet that were not. */
  List<SupplierTerms> finish() {
    Set<String> named = positions.keySet().stream().map(Located::name).collect(Collectors.toSet());
    List<String> unused =
        inputs.suppliers().stream().filter(name -> !named.contains(key(name))).toList();
    if (!unused.isEmpty()) {
      messages.warning(
          InputSheet.SUPPLIERS.place(),
          "no item names these in its Supplier column, so their terms have no effect: "
              + Texts.list(unused)
              + ".");
    }
    return suppliers;
  }
}
