package lotwise.workbook.read;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.apache.poi.hssf.usermodel.HSSFEvaluationWorkbook;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;
import org.apache.poi.ss.formula.EvaluationWorkbook;
import org.apache.poi.ss.formula.FormulaParser;
import org.apache.poi.ss.formula.FormulaParsingWorkbook;
import org.apache.poi.ss.formula.FormulaType;
import org.apache.poi.ss.formula.ptg.AbstractFunctionPtg;
import org.apache.poi.ss.formula.ptg.AreaPtgBase;
import org.apache.poi.ss.formula.ptg.AttrPtg;
import org.apache.poi.ss.formula.ptg.MissingArgPtg;
import org.apache.poi.ss.formula.ptg.NamePtg;
import org.apache.poi.ss.formula.ptg.NameXPxg;
import org.apache.poi.ss.formula.ptg.ParenthesisPtg;
import org.apache.poi.ss.formula.ptg.Ptg;
import org.apache.poi.ss.formula.ptg.RefPtgBase;
import org.apache.poi.ss.formula.ptg.ScalarConstantPtg;
import org.apache.poi.ss.formula.ptg.StringPtg;
import org.apache.poi.ss.formula.ptg.ValueOperatorPtg;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.ss.usermodel.Workbook;
import org.apache.poi.ss.util.CellRangeAddress;
import org.apache.poi.xssf.usermodel.XSSFEvaluationWorkbook;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.jspecify.annotations.Nullable;

/**
 * Tells which formulas POI is known to calculate as a spreadsheet program does. It gets others
 * wrong without an error: MONTH of a range inside SUMPRODUCT, for one, becomes that of a single
 * cell. So a range may stand only as a direct argument of a function that {@link ProvenFunctions}
 * lists, or in an array formula that is plain arithmetic, cell by cell.
 */
final class ProvenFormulas {
  /**
   * A formula's operand: one value, a block of cells, or the name of a newer function.
   *
   * @param hasTextDate whether a date typed as text goes into it, which POI fails to compare
   */
  record Operand(int rows, int columns, String function, boolean hasTextDate) {
    static final Operand VALUE = new Operand(1, 1, "", false);

    static Operand ofText(String text) {
      return new Operand(1, 1, "", TEXT_DATE.matcher(text).matches());
    }

    static Operand madeOf(List<Operand> parts) {
      return new Operand(1, 1, "", parts.stream().anyMatch(Operand::hasTextDate));
    }

    boolean isBlock() {
      return rows > 1 || columns > 1;
    }
  }

  private record Block(int sheet, CellRangeAddress range) {}

  private static final Pattern TEXT_DATE =
      Pattern.compile("[<>= ]*\\d{1,4}[-/. ]\\w{1,9}[-/. ]\\d.*|[<>]=? ?\\d+[-/].*");
  private static final Set<String> ARITHMETIC =
      Set.of("AddPtg", "SubtractPtg", "MultiplyPtg", "DividePtg");

  private final Workbook workbook;
  private final FormulaParsingWorkbook parsing;
  private final References references;
  private final Map<Block, Boolean> known = new HashMap<>();

  ProvenFormulas(Workbook workbook) {
    this.workbook = workbook;
    parsing =
        workbook instanceof HSSFWorkbook old
            ? HSSFEvaluationWorkbook.create(old)
            : XSSFEvaluationWorkbook.create((XSSFWorkbook) workbook);
    references = new References((EvaluationWorkbook) parsing);
  }

  /** Whether the cell is a constant, or a proven formula that draws only on such cells. */
  boolean covers(Cell cell) {
    if (cell.getCellType() != CellType.FORMULA) {
      return true;
    }
    int sheet = workbook.getSheetIndex(cell.getSheet());
    int row = cell.getRowIndex();
    int column = cell.getColumnIndex();
    Block self = new Block(sheet, new CellRangeAddress(row, row, column, column));
    // While it is being judged it counts as unproven, which ends a circle.
    Boolean earlier = known.putIfAbsent(self, false);
    if (earlier != null) {
      return earlier;
    }
    Operand array = cell.isPartOfArrayFormulaGroup() ? shape(cell.getArrayFormulaRange()) : null;
    Ptg[] tokens =
        FormulaParser.parse(cell.getCellFormula(), parsing, FormulaType.CELL, sheet, row);
    Operand result = outcome(tokens, sheet, array);
    boolean proven = result != null && (!result.isBlock() || result.equals(array));
    known.put(self, proven);
    return proven;
  }

  /** Follows the tokens, which are in postfix order. Null at the first that is not proven. */
  private @Nullable Operand outcome(Ptg[] tokens, int sheet, @Nullable Operand array) {
    Deque<Operand> stack = new ArrayDeque<>();
    for (Ptg token : tokens) {
      if (token instanceof ParenthesisPtg || (token instanceof AttrPtg hint && !hint.isSum())) {
        continue;
      }
      Operand next = step(token, stack, sheet, array);
      if (next == null) {
        return null;
      }
      stack.push(next);
    }
    return stack.size() == 1 ? stack.pop() : null;
  }

  private @Nullable Operand step(
      Ptg token, Deque<Operand> stack, int sheet, @Nullable Operand array) {
    if (token instanceof StringPtg text) {
      return Operand.ofText(text.getValue());
    } else if (token instanceof ScalarConstantPtg && !(token instanceof MissingArgPtg)) {
      return Operand.VALUE;
    } else if (token instanceof RefPtgBase || token instanceof AreaPtgBase) {
      int target = references.sheet(token, sheet);
      CellRangeAddress range = References.range(token);
      return target >= 0 && covers(new Block(target, range)) ? operand(target, range) : null;
    } else if (token instanceof NamePtg name) {
      Ptg[] meaning = references.meaning(name);
      return meaning.length == 1 && !(meaning[0] instanceof NamePtg)
          ? step(meaning[0], stack, sheet, array)
          : null;
    } else if (token instanceof NameXPxg name) {
      return new Operand(1, 1, name.getNameName(), false);
    } else if (token instanceof ValueOperatorPtg operator) {
      List<Operand> operands = pop(stack, operator.getNumberOfOperands());
      List<Operand> blocks = operands.stream().filter(Operand::isBlock).toList();
      boolean cellByCell =
          ARITHMETIC.contains(token.getClass().getSimpleName())
              && blocks.stream().allMatch(block -> block.equals(array));
      return blocks.isEmpty() ? Operand.madeOf(operands) : cellByCell ? array : null;
    } else if (array != null) {
      return null;
    } else if (token instanceof AttrPtg) {
      return ProvenFunctions.allows("SUM", pop(stack, 1)) ? Operand.VALUE : null;
    } else if (token instanceof AbstractFunctionPtg call) {
      List<Operand> arguments = pop(stack, call.getNumberOfOperands());
      String name = call.isExternalFunction() ? arguments.remove(0).function() : call.getName();
      return ProvenFunctions.allows(name, arguments) ? Operand.madeOf(arguments) : null;
    }
    return null;
  }

  private static List<Operand> pop(Deque<Operand> stack, int count) {
    List<Operand> operands = new ArrayList<>();
    for (int at = 0; at < count; at++) {
      operands.add(0, stack.pop());
    }
    return operands;
  }

  private boolean covers(Block block) {
    Boolean earlier = known.get(block);
    if (earlier != null) {
      return earlier;
    }
    CellRangeAddress range = block.range;
    int lastRow = Math.min(range.getLastRow(), workbook.getSheetAt(block.sheet).getLastRowNum());
    boolean proven = true;
    for (int at = range.getFirstRow(); proven && at <= lastRow; at++) {
      Row row = workbook.getSheetAt(block.sheet).getRow(at);
      int lastColumn = row == null ? -1 : Math.min(range.getLastColumn(), row.getLastCellNum());
      for (int column = range.getFirstColumn(); proven && column <= lastColumn; column++) {
        Cell cell = row == null ? null : row.getCell(column);
        proven = cell == null || covers(cell);
      }
    }
    known.put(block, proven);
    return proven;
  }

  private Operand operand(int sheet, CellRangeAddress range) {
    Row row = workbook.getSheetAt(sheet).getRow(range.getFirstRow());
    Cell cell = row == null ? null : row.getCell(range.getFirstColumn());
    return cell != null && cell.getCellType() == CellType.STRING && !shape(range).isBlock()
        ? Operand.ofText(cell.getStringCellValue())
        : shape(range);
  }

  private static Operand shape(CellRangeAddress range) {
    return new Operand(
        range.getLastRow() - range.getFirstRow() + 1,
        range.getLastColumn() - range.getFirstColumn() + 1,
        "",
        false);
  }
}
