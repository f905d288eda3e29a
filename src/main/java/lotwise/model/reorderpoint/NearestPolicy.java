package lotwise.model.reorderpoint;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import lotwise.model.Deadline;
import org.jspecify.annotations.Nullable;

/**
 * For an item without a valid policy: how near each limit can come if the others hold.
 *
 * @param reachable the limits that could give way alone, each with its nearest value
 */
record NearestPolicy(Policy policy, Map<Limit, Double> reachable) {
  private static final long NODES = 2_000_000;
  private static final int HALVINGS = 24;

  static NearestPolicy of(Item item, Deadline deadline) {
    Map<Limit, Double> reachable = new EnumMap<>(Limit.class);
    Policy nearest = null;
    for (Limit limit : Limit.values()) {
      Policy policy =
          item.limits().containsKey(limit)
              ? best(item.withLimit(limit, Double.POSITIVE_INFINITY), deadline)
              : null;
      double missed = item.limit(limit);
      for (int halving = 0; policy != null && halving < HALVINGS && !deadline.passed(); halving++) {
        double reached = measure(item, policy, limit);
        // Every third try asks for any gain at all, which usually ends the search at once.
        double tried = halving % 3 == 2 ? reached - 3 * limit.tolerance() : (missed + reached) / 2;
        Policy closer = tried > missed ? best(item.withLimit(limit, tried), deadline) : null;
        if (closer == null && halving % 3 == 2) {
          break;
        }
        missed = closer == null ? Math.max(missed, tried) : missed;
        policy = closer == null ? policy : closer;
      }
      if (policy != null) {
        reachable.put(limit, measure(item, policy, limit));
        nearest = nearest == null ? policy : nearest;
      }
    }
    nearest = nearest != null ? nearest : best(item.withLimits(Map.of()), deadline);
    return new NearestPolicy(nearest != null ? nearest : TextbookPolicy.of(item), reachable);
  }

  private static @Nullable Policy best(Item item, Deadline deadline) {
    return PolicySearch.run(item, List.of(), NODES, deadline).policy();
  }

  private static double measure(Item item, Policy policy, Limit limit) {
    return Replay.of(item, policy).figures().measure(limit);
  }

  String explain(Item item) {
    if (reachable.isEmpty()) {
      Replay.Figures figures = Replay.of(item, policy).figures();
      List<Limit> broken = figures.broken(item);
      return "no policy meets "
          + broken.stream()
              .map(limit -> limit.describe(item.limit(limit)))
              .collect(Collectors.joining(" and "))
          + ", and easing one alone is not enough. The policy shown needs "
          + broken.stream()
              .map(limit -> limit.describe(figures.measure(limit)))
              .collect(Collectors.joining(" and "))
          + ".";
    }
    return "no policy meets "
        + reachable.keySet().stream()
            .map(limit -> limit.describe(item.limit(limit)))
            .collect(Collectors.joining(" together with "))
        + ". The nearest it can come is "
        + reachable.entrySet().stream()
            .map(near -> near.getKey().describe(near.getValue()))
            .collect(Collectors.joining(", or else "))
        + ". Ease the limit that far, or change its lead time or order sizes.";
  }
}
