package lotwise.model.lotsizing.replan;

import lotwise.cells.Label;

/**
 * One line of the planner's to-do list.
 *
 * @param when the period by which it should be done, to put the lines in order
 */
record Action(
    String item,
    Kind kind,
    int when,
    double quantity,
    Label from,
    Label to,
    double value,
    String why) {
  static final Label NO_PERIOD = Label.of("");

  /** From the most urgent to the least. */
  enum Kind {
    /** An open order without which the stock runs out. */
    RESCUE("Expedite"),
    ORDER("Order"),
    /** An open order that would keep the safety stock, or spare a new order. */
    EXPEDITE("Expedite"),
    CANCEL("Cancel"),
    POSTPONE("Postpone"),
    EXCESS("Excess");

    final String label;

    Kind(String label) {
      this.label = label;
    }
  }
}
