package lotwise.model.lotsizing.solve.lagrange;

import java.util.Comparator;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import lotwise.model.lotsizing.solve.group.Group;
import lotwise.model.lotsizing.solve.group.Incumbent;
import lotwise.model.lotsizing.solve.group.Phase;
import lotwise.model.lotsizing.solve.method.SearchParams;

/**
 * Branch and bound on the deliveries, with a proximal bundle for each node, the lowest bound first.
 * A minimum order value is split by the number of deliveries before single ones are decided. Once
 * all are, the items' programmes are exact but for limits and minimum values. Under limits the
 * deliveries are not what is uncertain, and the root is all that it raises.
 */
public final class BranchAndBound implements Phase {
  private final Group group;
  private final ProximalBundle root;
  private final Function<ProximalBundle, double[][]> rounding;
  private final PriorityQueue<Node> open =
      new PriorityQueue<>(
          Comparator.comparingDouble(Node::bound).thenComparingLong(node -> -node.serial()));
  private double lowestClosed = Double.POSITIVE_INFINITY;
  private long created;

  /** Its bundle is made only when its turn comes, since most nodes never get one. */
  private record Node(double bound, long serial, Supplier<ProximalBundle> bundle) {}

  /** The rounding turns a node's relaxation into a plan. */
  public BranchAndBound(
      Group group, ProximalBundle root, Function<ProximalBundle, double[][]> rounding) {
    this.group = group;
    this.root = root;
    this.rounding = rounding;
    open.add(new Node(Double.NEGATIVE_INFINITY, 0, () -> root));
  }

  /** The least bound of all nodes, which together hold every plan. */
  public double bound() {
    return Math.min(lowestClosed, open.isEmpty() ? Double.POSITIVE_INFINITY : open.peek().bound());
  }

  @Override
  public boolean isSpent(Incumbent incumbent) {
    return open.isEmpty();
  }

  @Override
  public int patience() {
    return group.limits().isEmpty() ? SearchParams.TREE_PATIENCE : SearchParams.ASCENT_PATIENCE;
  }

  @Override
  public void step(Incumbent incumbent) {
    Node node = open.remove();
    if (node.bound() >= incumbent.enough()) {
      lowestClosed = Math.min(lowestClosed, node.bound());
      open.clear();
    } else {
      ascend(node, node.bundle().get(), incumbent);
    }
    incumbent.raise(Math.min(bound(), incumbent.best().validCost()));
  }

  private void ascend(Node node, ProximalBundle bundle, Incumbent incumbent) {
    // The first bound comes quickly, but a plan under limits needs their prices.
    int rounds =
        bundle == root && group.limits().isEmpty()
            ? Math.max(1, Math.min(bundle.rounds(), SearchParams.ROUNDS_PER_STEP))
            : SearchParams.ROUNDS_PER_STEP;
    double before = bundle.bound();
    for (int round = 0;
        round < rounds && bundle.bound() < incumbent.enough() && !incumbent.deadline().passed();
        round++) {
      bundle.round(incumbent.deadline());
      before = Double.isFinite(before) ? before : bundle.bound();
    }
    double bound = Math.max(node.bound(), bundle.bound());
    boolean splitsTell = group.suppliers() == 1 && group.supplier(0).minValue().isZero();
    double telling = splitsTell ? SearchParams.STALLED_SHARE : SearchParams.LATE_STALLED_SHARE;

    boolean stalled =
        bundle.rounds() >= SearchParams.ROUNDS_PER_STEP
            && bundle.bound() - before < telling * (incumbent.best().validCost() - bundle.bound());
    if (bound >= incumbent.enough()) {
      lowestClosed = Math.min(lowestClosed, bound);
    } else if (!stalled || !group.limits().isEmpty() || incumbent.deadline().passed()) {
      open.add(new Node(bound, node.serial(), () -> bundle));
    } else {
      incumbent.offer(rounding.apply(bundle));
      if (!branchOnCount(bundle, bound, incumbent) && !branchOnDelivery(bundle, bound)) {
        lowestClosed = Math.min(lowestClosed, bound);
      }
    }
  }

  private boolean branchOnCount(ProximalBundle bundle, double bound, Incumbent incumbent) {
    Deliveries deliveries = bundle.deliveries();
    for (int supplier = 0; supplier < group.suppliers(); supplier++) {
      double least = group.supplier(supplier).minValue().least();
      double affordable =
          least > 0 ? Math.floor(bundle.spend(supplier) / least) : Double.POSITIVE_INFINITY;
      if (bundle.count(supplier) > affordable + SearchParams.FRACTIONAL
          && affordable >= deliveries.fewest(supplier)
          && affordable < deliveries.most(supplier)) {
        int most = (int) affordable;
        // One more delivery needs goods that nobody wants, and a credit on them shows that at once.
        double unwanted = (most + 1) * least - bundle.spend(supplier);
        Multipliers dearer =
            bundle.prices().creditingMore(group, supplier, 2 * incumbent.gap() / unwanted);
        add(bundle, bound, deliveries.withCount(supplier, 0, most), bundle.prices());
        add(bundle, bound, deliveries.withCount(supplier, most + 1, group.periods()), dearer);
        return true;
      }
    }
    return false;
  }

  /** Decides the delivery that the relaxation is most torn about. */
  private boolean branchOnDelivery(ProximalBundle bundle, double bound) {
    double[] made = bundle.made();
    Optional<Integer> torn =
        IntStream.range(0, made.length)
            .filter(bundle.deliveries()::isFree)
            .boxed()
            .min(
                Comparator.comparingDouble(
                    delivery -> Math.abs(made[delivery] - SearchParams.MOST_TORN)));
    torn.ifPresent(
        delivery -> {
          add(bundle, bound, bundle.deliveries().with(delivery, false), bundle.prices());
          add(bundle, bound, bundle.deliveries().with(delivery, true), bundle.prices());
        });
    return torn.isPresent();
  }

  private void add(ProximalBundle parent, double bound, Deliveries deliveries, Multipliers prices) {
    boolean room =
        open.size() < SearchParams.KEPT_NODES
            && open.size() * group.slots()
                < (open.size() < SearchParams.FEW_NODES
                    ? SearchParams.KEPT_SLOTS_IN_FEW
                    : SearchParams.KEPT_SLOTS);
    ProximalBundle source = room ? parent : root;
    Multipliers start = room ? prices : root.prices();
    open.add(new Node(bound, ++created, () -> source.within(deliveries, start)));
  }
}
