package lotwise.input.sheets.items;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import lotwise.cells.Texts;
import lotwise.input.Field;
import lotwise.input.Kind;
import lotwise.input.Layers;
import lotwise.input.Messages;
import lotwise.input.Resource;
import lotwise.input.sheets.grid.Header;
import lotwise.input.sheets.meaning.columns.Columns;
import lotwise.input.sheets.meaning.columns.Heading;
import lotwise.input.sheets.meaning.columns.OwnNames;
import lotwise.input.sheets.meaning.tables.InputTable;
import lotwise.input.sheets.values.HeadingUnit;
import lotwise.input.sheets.values.Source;
import lotwise.input.text.Words;

/** A table that may hold item fields: Items, Costs, or Periods with fields beside the demand. */
public record ItemTable(InputTable table, List<Use> uses) {
  /** A column with the items' use of a resource. */
  public record Use(Source source, Layers layers) {}

  /** Finds the columns that are named after resources. */
  public static ItemTable of(InputTable found, List<Resource> resources, Messages messages) {
    Columns columns = found.columns();
    List<Use> uses = new ArrayList<>();
    for (Header header : columns.others()) {
      String name = Heading.beforeBracket(columns.translated(header));
      String whole = columns.translated(header);
      for (Resource resource :
          columns.names().isIgnored(header.text()) ? List.<Resource>of() : resources) {
        String own = Heading.beforeBracket(resource.name());
        boolean perOrder =
            Words.same(name, own + " per order")
                || Words.same(whole, own + " per order")
                || Words.same(whole, resource.name() + " per order");
        boolean perUnit =
            !perOrder
                && (Words.same(name, own)
                    || Words.same(name, own + " per unit")
                    || whole.equals(resource.name()));
        if (perUnit || (perOrder && !resource.onStock())) {
          Source source =
              new Source(
                  resource.name() + (perOrder ? " per order" : ""),
                  Kind.AMOUNT,
                  header.column(),
                  header.cell().place(),
                  HeadingUnit.NONE,
                  false);
          uses.add(new Use(source, perOrder ? resource.perOrder() : resource.perUnit()));
        } else if (perOrder
            && resources.stream()
                .noneMatch(other -> !other.onStock() && Words.same(other.name(), own))) {
          messages.warning(
              header.cell().place(),
              resource.name() + " limits stock, so a use per order has no effect.");
        }
      }
    }
    ItemTable table = new ItemTable(found, uses);
    resources.forEach(resource -> table.refuseNearMisses(resource, messages));
    return table;
  }

  private void refuseNearMisses(Resource resource, Messages messages) {
    Columns columns = table.columns();
    for (String name : List.of(resource.name(), resource.name() + " per order")) {
      for (Header header : columns.others()) {
        if (Words.nearMiss(header.text(), name)
            && !columns.names().isIgnored(header.text())
            && uses.stream()
                .noneMatch(
                    use ->
                        use.source().label().equals(name)
                            || use.source().column() == header.column())) {
          messages.error(
              header.cell().place(),
              "there is no column "
                  + header.cell().quoted()
                  + ". Did you mean "
                  + Texts.quote(name)
                  + "? "
                  + OwnNames.HOW_TO_KEEP);
        }
      }
    }
  }

  /** The columns that hold values of ours. */
  public int[] valueColumns() {
    return Stream.concat(
            Field.ofItems().stream().flatMap(field -> table.columns().sources(field).stream()),
            uses.stream().map(Use::source))
        .mapToInt(Source::column)
        .toArray();
  }
}
