package lotwise.model.lotsizing.solve.improve;

import java.util.Random;
import java.util.function.DoubleSupplier;
import java.util.stream.IntStream;
import lotwise.model.Deadline;
import lotwise.model.lotsizing.solve.group.Column;
import lotwise.model.lotsizing.solve.group.Group;
import lotwise.model.lotsizing.solve.group.Incumbent;
import lotwise.model.lotsizing.solve.group.Phase;
import lotwise.model.lotsizing.solve.lagrange.ProximalBundle;
import lotwise.model.lotsizing.solve.method.SearchParams;

/**
 * Turns a relaxation into a plan: rounds its deliveries, plans the items for them, and repairs the
 * rest.
 */
public final class Rounding implements Phase {
  private final Group group;
  private final ProximalBundle root;
  private final Random random = new Random(1);
  private int roundsSeen;

  public Rounding(Group group, ProximalBundle root) {
    this.group = group;
    this.root = root;
  }

  @Override
  public int patience() {
    return SearchParams.ROUNDING_PATIENCE;
  }

  @Override
  public boolean isSpent(Incumbent incumbent) {
    return root.rounds() == roundsSeen;
  }

  @Override
  public void step(Incumbent incumbent) {
    DoubleSupplier offsets = roundsSeen == 0 ? () -> 0.5 : () -> SearchParams.offset(random);
    roundsSeen = root.rounds();
    incumbent.offer(of(group, root, offsets, incumbent.deadline()));
    if (incumbent.best().isValid() && !incumbent.isDone()) {
      Penalties penalties = new Penalties(group, root.prices().limitPrices());
      incumbent.offer(
          new LimitRepair(
                  Draft.of(group, incumbent.best().orders()), penalties, incumbent.deadline())
              .polish());
    }
  }

  /** The plan for a relaxation that has had a round, with an offset for each supplier. */
  public static double[][] of(
      Group group, ProximalBundle bundle, DoubleSupplier offsets, Deadline deadline) {
    Draft draft =
        new Draft(
            group,
            IntStream.range(0, group.size()).mapToObj(bundle::likeliest).toArray(Column[]::new));
    Penalties penalties = new Penalties(group, bundle.prices().limitPrices());
    PatternMoves moves = new PatternMoves(draft, penalties, deadline);
    double[] made = bundle.made();
    for (int supplier = 0; supplier < group.suppliers(); supplier++) {
      if (group.supplier(supplier).linksItems()) {
        moves.adopt(
            supplier,
            group.weight() == 0
                ? Patterns.aggregate(group, supplier)
                : Patterns.rounded(group, supplier, made, offsets.getAsDouble()));
      }
    }
    return new LimitRepair(draft, penalties, deadline).finish();
  }
}
