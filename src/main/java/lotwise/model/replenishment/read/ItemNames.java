package lotwise.model.replenishment.read;

import java.util.List;
import java.util.stream.Collectors;
import lotwise.cells.Texts;
import lotwise.input.Catalogue;

/** Names some items in a message, however many they are. */
public final class ItemNames {
  private static final int SHOWN = 3;

  private ItemNames() {}

  public static String of(Catalogue items, List<Integer> chosen) {
    String first =
        chosen.stream()
            .limit(SHOWN)
            .map(item -> Texts.quote(items.codes().get(item)))
            .collect(Collectors.joining(", "));
    return chosen.size() == 1
        ? first
        : Texts.count(chosen.size(), "item")
            + " ("
            + first
            + (chosen.size() > SHOWN ? " and others)" : ")");
  }
}
