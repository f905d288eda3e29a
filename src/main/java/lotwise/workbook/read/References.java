package lotwise.workbook.read;

import org.apache.poi.ss.formula.EvaluationName;
import org.apache.poi.ss.formula.EvaluationWorkbook;
import org.apache.poi.ss.formula.ExternSheetReferenceToken;
import org.apache.poi.ss.formula.ptg.AreaPtgBase;
import org.apache.poi.ss.formula.ptg.NamePtg;
import org.apache.poi.ss.formula.ptg.Ptg;
import org.apache.poi.ss.formula.ptg.Pxg3D;
import org.apache.poi.ss.formula.ptg.RefPtgBase;
import org.apache.poi.ss.util.CellRangeAddress;

/** Tells which cells the references in a workbook's formulas mean. */
record References(EvaluationWorkbook workbook) {
  /** The sheet's index, or -1 for another workbook or a run of several sheets. */
  int sheet(Ptg reference, int ownSheet) {
    if (reference instanceof Pxg3D named) {
      return named.getExternalWorkbookNumber() > 0 || named.getLastSheetName() != null
          ? -1
          : named.getSheetName() == null ? ownSheet : workbook.getSheetIndex(named.getSheetName());
    }
    if (reference instanceof ExternSheetReferenceToken numbered) {
      EvaluationWorkbook.ExternalSheet other =
          workbook.getExternalSheet(numbered.getExternSheetIndex());
      return other.getWorkbookName() != null
              || other instanceof EvaluationWorkbook.ExternalSheetRange
          ? -1
          : workbook.getSheetIndex(other.getSheetName());
    }
    return ownSheet;
  }

  static CellRangeAddress range(Ptg reference) {
    if (reference instanceof AreaPtgBase area) {
      return new CellRangeAddress(
          area.getFirstRow(), area.getLastRow(), area.getFirstColumn(), area.getLastColumn());
    }
    RefPtgBase cell = (RefPtgBase) reference;
    return new CellRangeAddress(cell.getRow(), cell.getRow(), cell.getColumn(), cell.getColumn());
  }

  /** What a defined name stands for. Nothing if that moves with the cell that uses it. */
  Ptg[] meaning(NamePtg token) {
    EvaluationName name = workbook.getName(token);
    Ptg[] meaning = name.hasFormula() ? name.getNameDefinition() : new Ptg[0];
    for (Ptg part : meaning) {
      if ((part instanceof RefPtgBase cell && (cell.isRowRelative() || cell.isColRelative()))
          || (part instanceof AreaPtgBase area
              && (area.isLastRowRelative() || area.isLastColRelative()))) {
        return new Ptg[0];
      }
    }
    return meaning;
  }
}
