package lotwise.input;

import java.time.LocalDate;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import lotwise.cells.Place;

/** The settings that were given, with their defaults. */
public record Settings(Map<Setting, Value> given) {
  public static final Settings NONE = new Settings(Map.of());

  /** A choice or other text, or else a number. */
  public record Value(String text, double number, Place place) {}

  public Settings {
    given = Map.copyOf(given);
  }

  public Settings with(Setting setting, String text) {
    return with(new Settings(Map.of(setting, new Value(text, Double.NaN, Place.NOWHERE))));
  }

  public Settings with(Setting setting, Choice choice) {
    return with(setting, choice.label());
  }

  public Settings with(Setting setting, double number) {
    return with(new Settings(Map.of(setting, new Value("", number, Place.NOWHERE))));
  }

  /** These settings, with the others winning where both are given. */
  public Settings with(Settings overrides) {
    Map<Setting, Value> merged = new HashMap<>(given);
    merged.putAll(overrides.given);
    return new Settings(merged);
  }

  public String text(Setting setting) {
    Value value = given.get(setting);
    return value == null ? "" : value.text();
  }

  public boolean has(Setting setting) {
    return given.containsKey(setting);
  }

  /** Whether this choice was made. An empty setting is none of its choices. */
  public boolean is(Setting setting, Choice choice) {
    if (!setting.options().contains(choice)) {
      throw new IllegalArgumentException(choice + " is no choice of " + setting);
    }
    return text(setting).equals(choice.label());
  }

  public double number(Setting setting, double fallback) {
    Value value = given.get(setting);
    return value == null ? fallback : value.number();
  }

  public Place place(Setting setting) {
    Value value = given.get(setting);
    return value == null || value.place().row() < 0 ? InputSheet.SETTINGS.place() : value.place();
  }

  public ModelKind model() {
    return ModelKind.named(text(Setting.MODEL)).orElse(ModelKind.LOT_SIZING);
  }

  /** The setting Plan date. For replenishment on a dated history, it is always there. */
  public Optional<LocalDate> planDate() {
    return has(Setting.PLAN_DATE)
        ? Optional.of(LocalDate.parse(text(Setting.PLAN_DATE)))
        : Optional.empty();
  }

  public boolean paperMethod() {
    return is(Setting.METHOD, Choice.Method.PAPER);
  }

  public double timeLimit() {
    return number(Setting.TIME_LIMIT, 60);
  }

  public double targetGap() {
    return number(Setting.TARGET_GAP, 1e-4);
  }
}
