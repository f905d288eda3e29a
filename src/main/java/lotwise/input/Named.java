package lotwise.input;

import java.util.List;

/** A name of the workbook format: a sheet, a column or a setting. */
public interface Named {
  String label();

  /** The trade's other words for it, the likeliest first. */
  List<String> synonyms();
}
