package lotwise.template;

import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import lotwise.cells.Place;
import lotwise.input.Catalogue;
import lotwise.input.Field;
import lotwise.input.InputSheet;
import lotwise.input.Inputs;
import lotwise.input.Layers;

/**
 * The values that a rejected workbook lacks, as cells to fill in on Costs. Costs that came from an
 * export stay off that sheet, since the planner may copy it to the plan's folder for good.
 *
 * @param lacking the items that the model has missed each field for
 */
public record Gaps(Inputs inputs, Map<Field, Set<Integer>> lacking) {
  /** A cell to fill in. */
  private static final Layers.Given BLANK = new Layers.Given(Double.NaN, Place.NOWHERE);

  /** Whether any cell is marked. */
  public boolean exist() {
    return Field.ofItems().stream().anyMatch(this::has);
  }

  boolean has(Field field) {
    return !owners(field).isEmpty();
  }

  static boolean isMarked(Layers cells, int owner, int period) {
    return BLANK.equals(cells.exactly(owner, period));
  }

  /** One cell to fill in, for all items, if any of them lacks the field. */
  Layers forAll(Field field) {
    Layers cells = new Layers();
    if (has(field)) {
      cells.put(Layers.ALL, Layers.ALL, BLANK);
    }
    return cells;
  }

  /** The star for a field that no item has, else the items that lack it. */
  private Set<Integer> owners(Field field) {
    Catalogue items = inputs.items();
    boolean none =
        items.field(field).isEmpty()
            && items.lags(field).isEmpty()
            && !items.field(field).hasFault(Layers.ALL)
            && (field != Field.HOLDING_COST || items.field(Field.HOLDING_RATE).isEmpty());
    boolean needed =
        lacking.containsKey(field)
            || (Field.costs().contains(field) && field.isEssentialTo(inputs.settings().model()));
    // Values by period have their own column, in which the error names the period.
    if (!Field.costs().contains(field) && items.field(field).hasPeriods()) {
      return Set.of();
    }
    return none && needed
        ? Set.of(Layers.ALL)
        : new TreeSet<>(lacking.getOrDefault(field, Set.of()));
  }

  /** Whether the field's given values go to Items. */
  boolean isExported(Field field) {
    Layers given = inputs.items().field(field);
    return !given.isEmpty()
        && !given.hasPeriods()
        && !given.first().sheet().matches("(.*])?" + InputSheet.COSTS.label());
  }

  /** The field's cells on Costs, with NaN in each that is to be filled in. */
  Layers onCosts(Field field) {
    Layers given = inputs.items().field(field);
    boolean here = Field.costs().contains(field) && !isExported(field);
    Layers cells = here ? given.copy() : new Layers();
    owners(field).forEach(owner -> cells.put(owner, Layers.ALL, BLANK));
    return cells;
  }
}
