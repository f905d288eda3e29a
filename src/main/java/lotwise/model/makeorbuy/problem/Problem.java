package lotwise.model.makeorbuy.problem;

import java.util.Arrays;
import java.util.List;
import lotwise.input.Inputs;

/**
 * A make-or-buy problem.
 *
 * @param slots by item and period
 * @param sequenced whether runs and setups must fit a timetable without overlaps
 */
public record Problem(
    Slot[][] slots, List<Inputs.Machine> machines, List<Limit> limits, boolean sequenced) {
  public int items() {
    return slots.length;
  }

  public int periods() {
    return slots[0].length;
  }

  public Slot slot(int item, int period) {
    return slots[item][period];
  }

  /** A backlog is filled by the next period's purchase, so that period must be able to buy. */
  public boolean mayEndShort(int item, int period) {
    return slots[item][period].isActive()
        && period + 1 < periods()
        && slots[item][period + 1].isActive();
  }

  /** Each item's net requirement at its lowest price, to buy or to make. */
  public double unavoidable() {
    return Arrays.stream(slots)
        .mapToDouble(
            own ->
                Arrays.stream(own)
                        .mapToDouble(
                            slot -> slot.owed() + Math.max(0, slot.demand() - slot.opening()))
                        .sum()
                    * Arrays.stream(own)
                        .mapToDouble(
                            slot ->
                                slot.canMake()
                                    ? Math.min(slot.unitCost(), slot.makeCost())
                                    : slot.unitCost())
                        .min()
                        .orElse(0))
        .sum();
  }
}
