package lotwise.model.lotsizing.rules;

import java.util.Arrays;
import java.util.List;
import lotwise.model.Cores;
import lotwise.model.lotsizing.problem.Problem;

/**
 * What every simple rule starts from, worked out once for all seven.
 *
 * @param members by supplier: the items that it can deliver
 * @param regulars by supplier: those for which it is the cheapest
 * @param wanted by item: the levels that avoid every shortage
 */
public record Buyers(
    Problem problem,
    List<NetRequirements> needs,
    int[][] members,
    int[][] regulars,
    List<double[]> wanted,
    List<Replay> replays) {
  public static Buyers of(Problem problem, List<NetRequirements> needs) {
    int[][] members = problem.itemsBySupplier();
    int[][] regulars = new int[members.length][];
    Arrays.setAll(
        regulars,
        supplier ->
            Arrays.stream(members[supplier])
                .filter(item -> problem.item(item).cheapest().supplier() == supplier)
                .toArray());
    return new Buyers(
        problem,
        needs,
        members,
        regulars,
        Cores.map(needs.size(), item -> needs.get(item).withoutShortage()),
        Cores.map(
            needs.size(),
            item -> new Replay(needs.get(item), Replay.cheapestInTime(problem, needs.get(item)))));
  }
}
