package lotwise.report;

/** One sheet of a workbook that we write. */
public sealed interface Part permits Table, Page, TypedSheet {
  String name();

  int rowCount();

  void writeRow(int row, Cells cells);
}
