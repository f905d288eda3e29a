package lotwise.input.sheets.values;

import java.util.LinkedHashMap;
import java.util.Map;
import lotwise.cells.Place;
import lotwise.cells.Texts;
import lotwise.input.Messages;
import lotwise.input.text.Units;

/** Keeps amounts in two currencies from being added. */
public final class Currencies {
  private final Map<String, Place> seen = new LinkedHashMap<>();
  private boolean reported;

  /** Notes the currency of an amount, with one error for the first that cannot be the same. */
  public void meet(String currency, Place place, Messages messages) {
    if (currency.isEmpty() || reported || seen.containsKey(currency)) {
      return;
    }
    for (Map.Entry<String, Place> earlier : seen.entrySet()) {
      if (!reported && !Units.sameCurrency(earlier.getKey(), currency)) {
        reported = true;
        messages.error(
            place,
            "this amount is in "
                + Texts.quote(currency)
                + ", but the one in "
                + earlier.getValue()
                + " is in "
                + Texts.quote(earlier.getKey())
                + ". Two currencies cannot be added: convert all costs to one currency.");
      }
    }
    seen.put(currency, place);
  }
}
