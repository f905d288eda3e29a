package lotwise.input.sheets;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import lotwise.cells.Cell;
import lotwise.cells.Row;
import lotwise.cells.Texts;
import lotwise.input.Field;
import lotwise.input.Kind;
import lotwise.input.Layers;
import lotwise.input.Messages;
import lotwise.input.Resource;
import lotwise.input.text.Words;

/** A table that may hold item fields: Items, Costs, or Periods with fields beside the demand. */
record ItemTable(Columns columns, List<Use> uses) {
  /** A column with the items' use of a resource. */
  record Use(Source source, Layers layers) {}

  /** Takes the columns that are named after resources out of the planner's own. */
  static ItemTable of(Columns columns, List<Resource> resources, Messages messages) {
    List<Use> uses = new ArrayList<>();
    for (Header header : columns.others()) {
      String name = Heading.beforeBracket(columns.names().translate(header.text()));
      String whole = columns.names().translate(header.text());
      int before = uses.size();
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
                  Double.NaN,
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
      if (uses.size() > before) {
        columns.claim(List.of(header));
      }
    }
    ItemTable table = new ItemTable(columns, uses);
    resources.forEach(resource -> table.refuseNearMisses(resource, messages));
    return table;
  }

  private void refuseNearMisses(Resource resource, Messages messages) {
    for (String name : List.of(resource.name(), resource.name() + " per order")) {
      for (Header header : columns.others()) {
        if (Words.nearMiss(header.text(), name)
            && !columns.names().isIgnored(header.text())
            && uses.stream().noneMatch(use -> use.source().label().equals(name))) {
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
  int[] valueColumns() {
    return Stream.concat(
            Field.ofItems().stream().flatMap(field -> columns.sources(field).stream()),
            uses.stream().map(Use::source))
        .mapToInt(Source::column)
        .toArray();
  }

  Cell code(Row row) {
    return columns.grid().cell(row, columns.source(Field.ITEM).column());
  }
}
