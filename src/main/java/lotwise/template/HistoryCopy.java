package lotwise.template;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import lotwise.input.Field;
import lotwise.input.History;
import lotwise.input.InputSheet;
import lotwise.input.Inputs;
import lotwise.input.ModelKind;
import lotwise.input.Setting;
import lotwise.input.Settings;
import lotwise.report.Column;
import lotwise.report.Format;
import lotwise.report.Table;

/** The sales history and the stockouts as understood, for the copy of the inputs. */
final class HistoryCopy {
  private record Stockout(int item, int period) {}

  private HistoryCopy() {}

  static Table sales(Inputs inputs) {
    History history = inputs.history();
    List<Column> columns = new ArrayList<>(List.of(EntryColumns.of(Field.ITEM, false)));
    history.periods().labels().forEach(label -> columns.add(new Column(label, Format.EXACT, null)));
    return Table.of(
        InputSheet.SALES_HISTORY.label(),
        columns,
        IntStream.range(0, inputs.items().size()).filter(history::lists).boxed().toList(),
        (item, cells) -> {
          cells.text(inputs.items().codes().get(item));
          Arrays.stream(history.sales(item)).forEach(cells::number);
        });
  }

  static Table stockouts(Inputs inputs) {
    History history = inputs.history();
    List<Stockout> stockouts = new ArrayList<>();
    for (int item = 0; item < inputs.items().size(); item++) {
      for (int period = 0; period < history.periods().count(); period++) {
        if (history.isStockout(item, period)) {
          stockouts.add(new Stockout(item, period));
        }
      }
    }
    return Table.of(
        InputSheet.STOCKOUTS.label(),
        InputSheet.STOCKOUTS.columns().stream()
            .map(field -> EntryColumns.of(field, false))
            .toList(),
        stockouts,
        (stockout, cells) ->
            cells
                .text(inputs.items().codes().get(stockout.item()))
                .label(history.periods().label(stockout.period())));
  }

  /**
   * The settings that give the summed history its meaning again. A Plan date that only follows from
   * the history is left out, so that the planner can add periods to it.
   */
  static Settings settings(Inputs inputs) {
    History history = inputs.history();
    if (history.isEmpty() || inputs.settings().model() != ModelKind.REPLENISHMENT) {
      return inputs.settings();
    }
    Map<Setting, Settings.Value> given = new HashMap<>(inputs.settings().given());
    if (history.end().planStart() == history.periods().count()
        && inputs.settings().place(Setting.PLAN_DATE).row() < 0) {
      given.remove(Setting.PLAN_DATE);
    }
    Settings settings = new Settings(given);
    if (history.periods().count() == 1 && !Double.isNaN(history.periods().days())) {
      settings = settings.with(Setting.PERIOD_LENGTH, history.periods().days());
    }
    return history.end().covered() < 1
        ? settings.with(Setting.LAST_PERIOD_COVERED, history.end().covered())
        : settings;
  }
}
