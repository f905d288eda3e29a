package lotwise.input.sheets;

import java.util.List;
import java.util.Map;
import lotwise.cells.Cell;
import lotwise.input.text.Words;

/** The Names sheet: the planner's own words for our sheets, columns and settings. */
record OwnNames(Map<String, String> oursByKey, List<Cell> targets) {
  static final OwnNames NONE = new OwnNames(Map.of(), List.of());

  /** How to keep a column or sheet that only resembles ours. */
  static final String HOW_TO_KEEP =
      "If it is your own, start its name with # and it will be left alone.";

  String translate(String text) {
    return oursByKey.isEmpty() ? text : oursByKey.getOrDefault(Words.key(text), text);
  }

  boolean isIgnored(String text) {
    return text.startsWith("#") || "ignore".equalsIgnoreCase(oursByKey.get(Words.key(text)));
  }
}
