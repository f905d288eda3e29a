package lotwise.input;

import java.util.List;
import lotwise.cells.Located;

/** Turns a limit at one location into an ordinary one, of which items elsewhere use nothing. */
public final class LocalLimits {
  private LocalLimits() {}

  /** The limits as the models take them. */
  public static List<Resource> of(Inputs inputs) {
    return inputs.resources().stream()
        .map(limit -> limit.location().isEmpty() ? limit : local(limit, inputs.items().codes()))
        .toList();
  }

  private static Resource local(Resource limit, List<String> codes) {
    return new Resource(
        Located.at(limit.name(), limit.location()),
        "",
        limit.onStock(),
        limit.limit(),
        limit.overuseCost(),
        onlyThere(limit.perUnit(), limit, codes),
        onlyThere(limit.perOrder(), limit, codes),
        limit.place());
  }

  /** An explicit 0 also keeps Budget and Orders from counting the items elsewhere. */
  private static Layers onlyThere(Layers uses, Resource limit, List<String> codes) {
    Layers local = new Layers();
    for (int item = Layers.ALL; item < codes.size(); item++) {
      int owner = item;
      if (item != Layers.ALL
          && !Located.location(codes.get(item)).equalsIgnoreCase(limit.location())) {
        local.put(item, Layers.ALL, new Layers.Given(0, limit.place()));
        continue;
      }
      Layers.Given usual = uses.exactly(item, Layers.ALL);
      if (usual != null) {
        local.put(item, Layers.ALL, usual);
      }
      uses.byPeriod(item).forEach((period, given) -> local.put(owner, period, given));
    }
    return local;
  }
}
