package lotwise.input.sheets;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import lotwise.cells.Cell;
import lotwise.cells.Place;
import lotwise.cells.SizeLimits;
import lotwise.cells.Texts;
import lotwise.input.Layers;
import lotwise.input.Messages;

/** The items met so far, in the order in which they were first named. */
final class ItemIndex {
  private final Map<String, Integer> positions = new HashMap<>();
  private final List<String> codes = new ArrayList<>();
  private final List<Place> places = new ArrayList<>();
  private final List<double[]> demand = new ArrayList<>();
  private final Map<String, String> byLooseCode = new HashMap<>();

  private double[] sharedDemand = new double[0];

  /** Gives this demand to every item that has none of its own, now or when it is added. */
  void shareDemand(double[] shared) {
    sharedDemand = shared;
    demand.replaceAll(own -> own.length > 0 ? own : shared);
  }

  /** The item's position, adding it if it is new, or {@link Layers#ALL} for the star. */
  int add(Cell cell) {
    String code = cell.display();
    if (code.equals("*")) {
      return Layers.ALL;
    }
    Integer known = positions.putIfAbsent(code, codes.size());
    if (known != null) {
      return known;
    }
    codes.add(code);
    places.add(cell.place());
    demand.add(sharedDemand);
    SizeLimits.checkItems(codes.size());
    return codes.size() - 1;
  }

  /** The position of an item that must be known already. Empty, with an error, if it is not. */
  OptionalInt find(Cell cell, Messages messages) {
    String code = cell.display();
    Integer known = code.equals("*") ? Integer.valueOf(Layers.ALL) : positions.get(code);
    if (known == null) {
      messages.error(
          cell.place(),
          "the item "
              + Texts.quote(code)
              + " is on none of Items, Periods and Costs. "
              + twinOf(code)
                  .map(twin -> "Did you mean " + Texts.quote(twin) + "?")
                  .orElse("Correct its code, add it there, or delete this row."));
      return OptionalInt.empty();
    }
    return OptionalInt.of(known);
  }

  /** An earlier item whose code differs only in case, spaces or leading zeros. */
  Optional<String> twinOf(String code) {
    if (byLooseCode.isEmpty()) {
      codes.forEach(known -> byLooseCode.putIfAbsent(loose(known), known));
    }
    return Optional.ofNullable(byLooseCode.get(loose(code))).filter(twin -> !twin.equals(code));
  }

  private static String loose(String code) {
    String plain = code.toLowerCase(Locale.ROOT).replace(" ", "").replace(",", "");
    int start = 0;
    while (start < plain.length() - 1 && plain.charAt(start) == '0') {
      start++;
    }
    return plain.substring(start);
  }

  boolean knows(String code) {
    return positions.containsKey(code);
  }

  /** For messages: for "Pen". */
  String whose(int item) {
    return "for " + (item == Layers.ALL ? "all items" : Texts.quote(codes.get(item)));
  }

  List<String> codes() {
    return codes;
  }

  List<Place> places() {
    return places;
  }

  List<double[]> demand() {
    return demand;
  }
}
