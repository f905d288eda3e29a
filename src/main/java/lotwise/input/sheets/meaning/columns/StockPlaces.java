package lotwise.input.sheets.meaning.columns;

import java.util.Arrays;
import java.util.stream.IntStream;
import lotwise.cells.Row;
import lotwise.input.Field;
import lotwise.input.sheets.grid.Grid;
import lotwise.input.sheets.grid.Header;
import lotwise.input.text.Term;

/** The columns that tell the parts of one item's stock apart: locations, lots and bins. */
public final class StockPlaces {
  private StockPlaces() {}

  public static int[] columns(Columns columns) {
    Profile profile = columns.profile();
    int location = columns.source(Field.LOCATION).column();
    return profile
        .headers()
        .filter(
            header ->
                header.column() == location
                    || (profile.sense(header).has(Term.LOCATION, Term.LOT)
                        && !profile
                            .sense(header)
                            .has(Term.QUANTITY, Term.COST, Term.ON_HAND, Term.OTHER, Term.PACK)
                        && columns.others().contains(header)))
        .mapToInt(Header::column)
        .toArray();
  }

  /** A text that is the same for rows that are alike in these columns. */
  public static String key(Grid grid, Row row, int[] columns) {
    StringBuilder key = new StringBuilder();
    for (int column : columns) {
      key.append('\n').append(grid.cell(row, column).display());
    }
    return key.toString();
  }

  /** The columns by which rows of one item's demand differ and add up: locations and customers. */
  public static int[] outlets(Columns columns) {
    Profile profile = columns.profile();
    IntStream customers =
        profile
            .headers()
            .filter(header -> profile.sense(header).has(Term.CUSTOMER))
            .mapToInt(Header::column);
    return IntStream.concat(Arrays.stream(columns(columns)), customers).toArray();
  }
}
