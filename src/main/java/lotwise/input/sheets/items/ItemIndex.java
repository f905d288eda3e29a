package lotwise.input.sheets.items;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import lotwise.cells.Cell;
import lotwise.cells.Place;
import lotwise.cells.SizeLimits;
import lotwise.cells.Texts;
import lotwise.input.Layers;
import lotwise.input.Messages;
import lotwise.input.text.Words;

/** The items met so far, in the order in which they were first named. */
public final class ItemIndex {
  private final Map<String, Integer> positions = new HashMap<>();
  private final List<String> codes = new ArrayList<>();
  private final List<Place> places = new ArrayList<>();
  private final Map<String, String> byLooseCode = new HashMap<>();

  /** The item's position, adding it if it is new, or {@link Layers#ALL} for the star. */
  public int add(Cell cell) {
    String code = cell.display();
    if (code.equals("*")) {
      return Layers.ALL;
    }
    Integer known = positions.get(code);
    if (known != null) {
      return known;
    }
    positions.put(code, codes.size());
    codes.add(code);
    places.add(cell.place());
    SizeLimits.checkItems(codes.size());
    return codes.size() - 1;
  }

  /** The position of an item that must be known already. Empty, with an error, if it is not. */
  public OptionalInt find(Cell cell, Messages messages) {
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
  public Optional<String> twinOf(String code) {
    if (byLooseCode.isEmpty()) {
      codes.forEach(known -> byLooseCode.putIfAbsent(Words.looseCode(known), known));
    }
    return Optional.ofNullable(byLooseCode.get(Words.looseCode(code)))
        .filter(twin -> !twin.equals(code));
  }

  /** The position of the item with this code, if there is one. */
  public OptionalInt position(String code) {
    Integer known = positions.get(code);
    return known == null ? OptionalInt.empty() : OptionalInt.of(known);
  }

  public boolean knows(String code) {
    return positions.containsKey(code);
  }

  /** For messages: for "Pen". */
  public String whose(int item) {
    return "for " + (item == Layers.ALL ? "all items" : Texts.quote(codes.get(item)));
  }

  public List<String> codes() {
    return codes;
  }

  public List<Place> places() {
    return places;
  }
}
