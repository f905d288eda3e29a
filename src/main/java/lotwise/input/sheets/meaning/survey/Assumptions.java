package lotwise.input.sheets.meaning.survey;

import java.util.List;
import java.util.Optional;
import lotwise.cells.Row;
import lotwise.cells.Sheet;
import lotwise.cells.Texts;
import lotwise.input.Field;
import lotwise.input.InputSheet;
import lotwise.input.sheets.grid.Grid;
import lotwise.input.sheets.grid.Turned;
import lotwise.input.sheets.meaning.columns.Basis;
import lotwise.input.sheets.meaning.columns.Columns;
import lotwise.input.sheets.meaning.columns.Context;
import lotwise.input.sheets.meaning.columns.Match;
import lotwise.input.sheets.meaning.columns.Profile;
import lotwise.input.sheets.meaning.columns.Purpose;
import lotwise.input.sheets.meaning.tables.Codes;
import lotwise.input.sheets.meaning.tables.InputTable;
import lotwise.input.sheets.values.Findings;

/** Costs for all items that stand as a label and a number, as on a sheet of assumptions. */
final class Assumptions {
  private static final List<Field> FIELDS =
      List.of(
          Field.HOLDING_COST,
          Field.HOLDING_RATE,
          Field.ORDER_COST,
          Field.SETUP_COST,
          Field.BACKORDER_COST,
          Field.LOST_SALE_COST,
          Field.FILL_RATE,
          Field.LEAD_TIME);

  private Assumptions() {}

  /**
   * Those in these rows, as a row for * on Costs.
   *
   * @param settings whether the sheet is the one of settings
   */
  static Optional<InputTable> in(Sheet sheet, List<Row> rows, boolean settings, Context context) {
    Grids grids = new Grids(context);
    Grid pairs =
        context.complete() && !settings
            ? null
            : Turned.pairs(sheet, rows, text -> grids.isField(text, FIELDS));
    if (pairs == null) {
      return Optional.empty();
    }
    Findings findings = new Findings();
    Columns columns =
        Columns.of(
            Profile.of(pairs, context),
            Purpose.fields(InputSheet.COSTS, false),
            Purpose.ITEMS,
            Codes.added(pairs),
            findings);
    if (context.complete()) {
      // Under any other name it has always been an unknown setting, without effect.
      columns =
          columns.without(
              match -> match.field() != Field.ITEM && match.basis() != Basis.OUR_NAME,
              "it is no setting");
    }
    for (Match match : columns.matches()) {
      if (match.field() != Field.ITEM) {
        findings
            .messages()
            .warning(
                match.header().place(),
                Texts.quote(match.header().text())
                    + " is read as the "
                    + match.field().label()
                    + " of every item that has none of its own.");
      }
    }
    InputTable.Verdict verdict =
        InputTable.Verdict.of(
            settings ? Basis.SYNONYM : Basis.CONTENTS, "it gives costs for all items");
    return Optional.of(InputTable.list(InputSheet.COSTS, columns, verdict.about("*"), findings));
  }
}
