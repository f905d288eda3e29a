package lotwise.template;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import lotwise.cells.Cell;
import lotwise.cells.Place;
import lotwise.cells.Row;
import lotwise.cells.Sheet;
import lotwise.cells.Texts;
import lotwise.input.Field;
import lotwise.input.InputSheet;
import lotwise.input.Reading;
import lotwise.input.text.Words;
import lotwise.report.Column;
import lotwise.report.Look;
import lotwise.report.Part;
import lotwise.report.Table;

/**
 * The sheets of a rejected result that the planner fills in, to drop it again.
 *
 * <p>A workbook that was understood, and only lacks values, is given in template layout. Any other
 * is given as it was typed: a copy of what was understood would leave out the very cells that are
 * wrong, and would give a wrong plan if it were dropped again unmended.
 *
 * @param toFill Names and Costs, which may also be copied to a plan's folder
 * @param advice what to do, for Summary
 */
public record Form(List<Table> toFill, List<Part> inputs, String advice) {
  /** Excel's limit on the choices of a drop-down, commas included. */
  private static final int LONGEST_CHOICES = 255;

  private record NameRow(String yours, String ours, Reading.Question question) {}

  /** For inputs that were read without an error. */
  public static Form understood(Gaps gaps) {
    List<Table> copy = InputCopy.withGaps(gaps);
    List<Table> costs = gaps.exist() ? copy.stream().filter(Form::isCosts).toList() : List.of();
    return new Form(
        costs,
        copy.stream()
            .filter(table -> costs.isEmpty() || !isCosts(table))
            .map(Part.class::cast)
            .toList(),
        costs.isEmpty()
            ? "Mend your own file, or the copy of it on the sheets here, and drop it again."
            : advice(costs, true, false));
  }

  /**
   * For inputs with errors or open questions.
   *
   * @param sheets those that were read
   * @param whole false if a file is damaged, so that a copy of its cells would hide that
   * @param faults the cells that errors name
   */
  public static Form asTyped(Gaps gaps, List<Sheet> sheets, boolean whole, Set<Place> faults) {
    Reading reading = gaps.inputs().reading();
    if (gaps.inputs().items().size() == 0
        && reading.questions().isEmpty()
        && faults.stream().allMatch(place -> place.row() < 0)) {
      return new Form(List.of(), List.of(), advice(List.of(), false, true));
    }
    List<Table> toFill = new ArrayList<>();
    List<Sheet> names =
        reading.questions().isEmpty()
            ? List.of()
            : sheets.stream().filter(sheet -> !answers(sheet).isEmpty()).toList();
    if (!reading.questions().isEmpty()) {
      toFill.add(names(reading.questions(), names));
    }
    if (gaps.exist()
        && sheets.stream()
            .noneMatch(sheet -> Words.same(sheet.title(), InputSheet.COSTS.label()))) {
      toFill.add(InputCopy.onlyGaps(gaps));
    }
    List<Sheet> kept = sheets.stream().filter(sheet -> !names.contains(sheet)).toList();
    Set<String> taken = toFill.stream().map(Table::name).collect(Collectors.toSet());
    List<Part> copies = whole ? TypedCopy.of(kept, taken, reading, faults) : List.of();
    return new Form(toFill, copies, advice(toFill, !copies.isEmpty(), true));
  }

  private static boolean isCosts(Table table) {
    return table.name().equals(InputSheet.COSTS.label());
  }

  private static String advice(List<Table> toFill, boolean withInputs, boolean asTyped) {
    String sheets = toFill.stream().map(Table::name).collect(Collectors.joining(" and "));
    if (toFill.isEmpty()) {
      return withInputs
          ? "Mend your own file, or the marked cells in the copy of it here, and drop it again."
          : "Mend your own file, and drop it again.";
    }
    String copy =
        "copy " + sheets + " to a workbook in one folder with your exports, and plan that folder.";
    return "Fill in the marked cells on "
        + sheets
        + (asTyped && withInputs ? ", and mend any on the other sheets" : "")
        + (withInputs
            ? ". Then drop this workbook again. Or, once and for all, " + copy
            : ". Then " + copy);
  }

  /** The rows of a Names sheet: the planner's word, and ours. Empty for any other sheet. */
  private static Map<String, String> answers(Sheet sheet) {
    Map<String, String> answers = new LinkedHashMap<>();
    int yours = -1;
    int ours = -1;
    for (Row row :
        Words.same(sheet.title(), InputSheet.NAMES.label()) ? sheet.rows() : List.<Row>of()) {
      if (yours < 0) {
        yours = headed(row, Field.YOUR_NAME);
        ours = headed(row, Field.OUR_NAME);
      } else {
        answers.merge(
            row.cell(yours).display(),
            row.cell(ours).display(),
            (first, second) -> first.isEmpty() ? second : first);
      }
    }
    return answers;
  }

  private static int headed(Row row, Field field) {
    return row.filled().stream()
        .filter(cell -> Words.same(cell.text(), field.label()))
        .map(Cell::place)
        .mapToInt(Place::column)
        .findFirst()
        .orElse(-1);
  }

  /** The open questions first, then what the planner has answered before. */
  private static Table names(List<Reading.Question> questions, List<Sheet> earlier) {
    List<NameRow> rows = new ArrayList<>();
    List<Table.Extra> choices = new ArrayList<>();
    Set<String> asked = new HashSet<>();
    for (Reading.Question question : questions) {
      if (asked.add(Words.key(question.yourName()))) {
        choices.add(new Table.Extra(rows.size(), 1, dropDown(question), null));
        rows.add(new NameRow(question.yourName(), "", question));
      }
    }
    Reading.Question none = new Reading.Question("", Place.NOWHERE, List.of());
    for (Sheet sheet : earlier) {
      answers(sheet)
          .forEach(
              (yours, ours) -> {
                if (!yours.isEmpty() && !ours.isEmpty()) {
                  rows.add(new NameRow(yours, ours, none));
                }
              });
    }
    List<Column> columns =
        List.of(
            EntryColumns.of(Field.YOUR_NAME, false),
            EntryColumns.of(Field.OUR_NAME, false),
            Column.text("Where"),
            Column.prose("It could be"));
    return Table.of(
            InputSheet.NAMES.label(),
            columns,
            rows,
            (row, cells) ->
                cells
                    .text(row.yours)
                    .alertIf(row.ours.isEmpty())
                    .text(row.ours)
                    .look(Look.MUTED)
                    .text(row.question.place().toString())
                    .look(Look.MUTED)
                    .text(String.join(", ", row.question.ourNames())))
        .with(choices);
  }

  private static Column.Entry dropDown(Reading.Question question) {
    List<String> fitting = new ArrayList<>();
    for (String name : question.ourNames()) {
      if (!name.matches(".*[,\"].*")
          && String.join(",", fitting).length() + name.length() < LONGEST_CHOICES) {
        fitting.add(name);
      }
    }
    return new Column.Entry(
        "What is "
            + Texts.quote(Texts.printable(question.yourName()))
            + "? Choose, or type another of our names.",
        true,
        fitting.isEmpty() ? Column.Rule.ANYTHING : Column.Rule.SUGGESTION,
        fitting);
  }
}
