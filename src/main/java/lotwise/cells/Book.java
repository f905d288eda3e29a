package lotwise.cells;

import java.util.List;

/** An open workbook. Sheets are read on request, so that the planner's own ones cost nothing. */
public interface Book extends AutoCloseable {
  List<String> sheetNames();

  /** The named sheets, in that order. Throws {@link Refusal} if one is damaged or too large. */
  List<Sheet> read(List<String> names);

  @Override
  void close();
}
