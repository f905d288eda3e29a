package lotwise.model.lotsizing.solve.group;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import lotwise.model.lotsizing.problem.Limit;
import lotwise.model.lotsizing.problem.Problem;

/** Splits a problem into groups of items that share no delivery and no limit with one another. */
public final class Grouping {
  private Grouping() {}

  /** The groups, each in the items' order. */
  public static List<int[]> of(Problem problem) {
    int count = problem.items().size();
    int[] leader = IntStream.range(0, count).toArray();
    int[][] members = problem.itemsBySupplier();
    for (int supplier = 0; supplier < members.length; supplier++) {
      if (problem.suppliers().get(supplier).linksItems()) {
        join(leader, members[supplier]);
      }
    }
    for (Limit limit : problem.limits()) {
      join(
          leader,
          IntStream.range(0, count).filter(item -> !limit.uses().get(item).isNone()).toArray());
    }
    Map<Integer, List<Integer>> groups = new LinkedHashMap<>();
    for (int item = 0; item < count; item++) {
      groups.computeIfAbsent(find(leader, item), key -> new ArrayList<>()).add(item);
    }
    return groups.values().stream()
        .map(group -> group.stream().mapToInt(Integer::intValue).toArray())
        .toList();
  }

  private static void join(int[] leader, int[] items) {
    for (int item : items) {
      leader[find(leader, item)] = find(leader, items[0]);
    }
  }

  private static int find(int[] leader, int item) {
    int at = item;
    while (leader[at] != at) {
      leader[at] = leader[leader[at]];
      at = leader[at];
    }
    return at;
  }
}
