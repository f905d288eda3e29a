package lotwise.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import lotwise.cells.Label;
import lotwise.cells.Located;
import org.jspecify.annotations.Nullable;

/** Moves the location out of a table's names of items, suppliers and limits, to the right. */
public final class LocationColumn implements Cells {
  private static final String LOCATION = "Location";
  private static final String ITEM = "Item";
  private static final Set<String> NAMING = Set.of(ITEM, "Supplier", "Resource");

  /** Null while a row is only looked at. */
  private final @Nullable Cells target;

  private List<Column> columns;
  private int column;
  private boolean heading;
  private boolean headsNames;
  private String location = "";

  private LocationColumn(Table table, @Nullable Cells target) {
    this.target = target;
    this.columns = table.columns();
  }

  /** The table with the column Location, or as it is if it is about no item or location. */
  public static Table addTo(Table table) {
    boolean entered = table.columns().get(0).entry() != null;
    boolean named =
        table.columns().stream().anyMatch(column -> NAMING.contains(column.header().text()));
    Column added =
        new Column(
            Label.of(named || table.flat() ? LOCATION : ""),
            Format.TEXT,
            entered
                ? new Column.Entry(
                    "Empty means all locations.", false, Column.Rule.ANYTHING, List.of())
                : null);
    if (table.columns().stream().noneMatch(column -> column.header().text().equals(ITEM))
        && IntStream.range(0, table.size()).noneMatch(row -> hasLocation(table, row))) {
      return table;
    }
    List<Column> wider = new ArrayList<>(table.columns());
    wider.add(added);
    return new Table(
        table.name(),
        wider,
        table.size(),
        (row, cells) -> {
          LocationColumn split = new LocationColumn(table, cells);
          table.rows().write(row, split);
          split.finish(cells.as(wider), table.columns().size());
        },
        table.extras(),
        table.flat());
  }

  private static boolean hasLocation(Table table, int row) {
    LocationColumn probe = new LocationColumn(table, null);
    table.rows().write(row, probe);
    return !probe.location.isEmpty();
  }

  private void finish(Cells cells, int width) {
    for (; column < width; column++) {
      cells.blank();
    }
    if (headsNames) {
      cells.look(Look.HEADER).label(Label.of(LOCATION));
    } else {
      cells.text(location);
    }
  }

  @Override
  public Cells text(String text) {
    Column own = columns.get(column);
    boolean naming =
        NAMING.contains(own.header().text()) || (column == 0 && own.format() == Format.TEXT);
    if (naming && !Located.location(text).isEmpty()) {
      location = Located.location(text);
    }
    if (target != null) {
      target.text(naming ? Located.name(text) : text);
    }
    return next();
  }

  @Override
  public Cells number(double number) {
    if (target != null) {
      target.number(number);
    }
    return next();
  }

  @Override
  public Cells label(Label label) {
    // The heading of a second table on the same sheet.
    headsNames |= heading;
    if (target != null) {
      target.label(label);
    }
    return next();
  }

  @Override
  public Cells look(Look look) {
    heading = look.isHeader();
    if (target != null) {
      target.look(look);
    }
    return this;
  }

  @Override
  public Cells format(Format format) {
    if (target != null) {
      target.format(format);
    }
    return this;
  }

  @Override
  public Cells as(List<Column> others) {
    columns = others;
    if (target != null) {
      target.as(others);
    }
    return this;
  }

  private Cells next() {
    column++;
    heading = false;
    return this;
  }
}
