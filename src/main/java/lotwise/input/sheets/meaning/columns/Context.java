package lotwise.input.sheets.meaning.columns;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import lotwise.input.ModelKind;
import lotwise.input.text.Words;

/**
 * What is known of the whole workbook when one table is looked at.
 *
 * @param complete whether the sheets that are named as ours make a plan on their own; see {@link
 *     FirstFormat}
 * @param resources the names on Capacity, which head columns elsewhere
 * @param sheetKeys the sheets' titles, as {@link Words#key} gives them
 */
public record Context(
    OwnNames names,
    boolean complete,
    Optional<ModelKind> model,
    List<String> resources,
    Set<String> sheetKeys) {
  public Context withResources(List<String> named) {
    return new Context(names, complete, model, named, sheetKeys);
  }

  public boolean isResource(String heading) {
    String name = Heading.beforeBracket(heading);
    return resources.stream()
        .map(Heading::beforeBracket)
        .flatMap(own -> Stream.of(own, own + " per order", own + " per unit"))
        .anyMatch(use -> Words.same(use, name) || Words.same(use, heading));
  }
}
