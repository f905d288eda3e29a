package lotwise.model.lotsizing.solve;

import java.util.Comparator;
import java.util.PriorityQueue;
import java.util.stream.IntStream;
import lotwise.model.Effort;
import lotwise.model.lotsizing.solve.group.Candidate;
import lotwise.model.lotsizing.solve.group.Group;
import lotwise.model.lotsizing.solve.improve.Descent;
import lotwise.model.lotsizing.solve.lagrange.Deliveries;
import lotwise.model.lotsizing.solve.lagrange.Multipliers;
import lotwise.model.lotsizing.solve.lagrange.Relaxation;

/** Branch and bound on the deliveries. Once all are decided, the items' programmes are exact. */
final class DeliveryTree {
  private static final int ITERATIONS = 40;
  private static final long MOST_STORED_SHARES = 12_000_000;

  private final Group group;
  private final Relaxation relaxation;
  private final Multipliers rootPrices;
  private final PriorityQueue<Node> open =
      new PriorityQueue<>(
          Comparator.comparingDouble(Node::bound).thenComparingLong(node -> -node.serial()));
  private double lowestClosed = Double.POSITIVE_INFINITY;
  private long created;

  private record Node(double bound, long serial, Deliveries deliveries, Multipliers prices) {}

  DeliveryTree(Group group, Relaxation relaxation, Multipliers prices, double bound) {
    this.group = group;
    this.relaxation = relaxation;
    this.rootPrices = prices;
    open.add(new Node(bound, 0, Deliveries.undecided(group), prices));
  }

  double bound() {
    return Math.min(lowestClosed, open.isEmpty() ? Double.POSITIVE_INFINITY : open.peek().bound());
  }

  boolean isExhausted() {
    return open.isEmpty();
  }

  /**
   * Explores up to that many nodes, the lowest bound first, and returns the best plan then known.
   */
  Candidate explore(long nodes, Candidate incumbent, double unavoidable, Effort effort) {
    Candidate best = incumbent;
    for (long done = 0; done < nodes && !open.isEmpty() && !effort.timeIsUp(); done++) {
      Node node = open.remove();
      double enough = best.cost() - 0.99 * effort.slack(best.cost(), unavoidable);
      if (node.bound() >= enough) {
        lowestClosed = Math.min(lowestClosed, node.bound());
        continue;
      }
      Relaxation.Ascent ascent =
          relaxation.ascend(
              node.prices(), node.deliveries(), ITERATIONS, 0.25, enough, effort.deadline());
      double bound = Math.max(node.bound(), ascent.bound());
      if (effort.timeIsUp()) {
        open.add(new Node(bound, node.serial(), node.deliveries(), node.prices()));
        break;
      }
      int period = bound >= enough ? -1 : leastDecided(node.deliveries(), ascent.delivered()[0]);
      if (bound < enough) {
        Descent descent =
            new Descent(
                group, ascent.quantities(), new double[0][], new double[0], effort.deadline());
        descent.adopt((supplier, when) -> ascent.delivered()[0][when] > 0.5);
        best = best.orBetter(group.judge(descent.polish()));
      }
      if (period < 0) {
        lowestClosed = Math.min(lowestClosed, bound);
        continue;
      }
      Multipliers prices =
          (long) open.size() * group.size() * group.periods() < MOST_STORED_SHARES
              ? ascent.prices()
              : rootPrices;
      open.add(new Node(bound, ++created, node.deliveries().with(0, period, false), prices));
      open.add(new Node(bound, ++created, node.deliveries().with(0, period, true), prices));
    }
    return best;
  }

  /** The undecided period that the relaxation is most torn about, or -1. */
  private int leastDecided(Deliveries deliveries, double[] delivered) {
    return IntStream.range(0, delivered.length)
        .filter(period -> deliveries.isFree(0, period))
        .boxed()
        .min(Comparator.comparingDouble(period -> Math.abs(delivered[period] - 0.55)))
        .orElse(-1);
  }
}
