package lotwise.input;

import java.util.List;
import java.util.Set;

/**
 * What is declared about a sheet, a field or a setting. Each step returns a changed copy, so that a
 * declaration reads as a sentence.
 *
 * @param users the models that read it
 * @param essential the models whose plan means little without it
 * @param fallback what holds when a setting is left empty, in words
 */
record Declaration(
    String label,
    Kind kind,
    Topic topic,
    List<Choice> choices,
    Set<ModelKind> users,
    Set<ModelKind> essential,
    String fallback,
    String help) {
  /** Facts and costs may stand on any sheet that has a row for each item. */
  enum Topic {
    ITEM_FACT,
    ITEM_COST,
    AID,
    OTHER
  }

  static Declaration sheet(String label) {
    return of(label, Kind.TEXT, Topic.OTHER, List.of());
  }

  /** A key, or a column that belongs to one sheet. */
  static Declaration field(String label, Kind kind) {
    return of(label, kind, Topic.OTHER, List.of());
  }

  /** A column that the templates put on Items. */
  static Declaration fact(String label, Kind kind) {
    return of(label, kind, Topic.ITEM_FACT, List.of());
  }

  /** A column that the templates put on Costs. */
  static Declaration cost(String label, Kind kind) {
    return of(label, kind, Topic.ITEM_COST, List.of());
  }

  /** A column that the reader uses up, so that no model sees it. */
  static Declaration aid(String label, Kind kind, String help) {
    return of(label, kind, Topic.AID, List.of()).usedByAll().help(help);
  }

  static Declaration setting(String label, Kind kind) {
    return of(label, kind, Topic.OTHER, List.of());
  }

  /** A setting that is one of a list. */
  static Declaration choice(String label, List<? extends Choice> choices) {
    return of(label, Kind.CHOICE, Topic.OTHER, List.copyOf(choices));
  }

  private static Declaration of(String label, Kind kind, Topic topic, List<Choice> choices) {
    return new Declaration(label, kind, topic, choices, Set.of(), Set.of(), "", "");
  }

  Declaration usedBy(ModelKind... models) {
    return new Declaration(label, kind, topic, choices, Set.of(models), essential, fallback, help);
  }

  Declaration usedByAll() {
    return usedBy(ModelKind.values());
  }

  Declaration essentialTo(ModelKind... models) {
    return new Declaration(label, kind, topic, choices, users, Set.of(models), fallback, help);
  }

  Declaration essentialToAll() {
    return essentialTo(ModelKind.values());
  }

  Declaration ifEmpty(String words) {
    return new Declaration(label, kind, topic, choices, users, essential, words, help);
  }

  Declaration help(String words) {
    return new Declaration(label, kind, topic, choices, users, essential, fallback, words);
  }
}
