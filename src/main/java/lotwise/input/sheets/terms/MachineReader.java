package lotwise.input.sheets.terms;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import lotwise.cells.Cell;
import lotwise.input.Field;
import lotwise.input.InputSheet;
import lotwise.input.Inputs;
import lotwise.input.sheets.meaning.tables.InputTable;
import lotwise.input.sheets.values.Values;

/** Reads the Machines sheet. */
public final class MachineReader {
  private MachineReader() {}

  public static List<Inputs.Machine> read(InputTable table, Values values) {
    List<Inputs.Machine> machines = new ArrayList<>();
    Set<String> seen = new HashSet<>();
    for (Line line : Line.of(table, InputSheet.MACHINES.columns(), values)) {
      Cell name = line.cell(Field.MACHINE);
      double cost = line.number(Field.COST_PER_RUN, "for " + name.quoted());
      if (!seen.add(name.display())) {
        values
            .messages()
            .error(
                name.place(),
                "the machine "
                    + name.quoted()
                    + " is listed twice. Give each machine a name of its own.");
      }
      machines.add(new Inputs.Machine(name.display(), Double.isNaN(cost) ? 0 : cost));
    }
    return machines;
  }
}
