package lotwise.model.lotsizing.solve.beam;

import java.util.function.BooleanSupplier;
import lotwise.mip.MipSolver;
import lotwise.model.lotsizing.solve.group.Candidate;
import lotwise.model.lotsizing.solve.group.Group;
import lotwise.model.lotsizing.solve.group.Incumbent;
import lotwise.model.lotsizing.solve.group.Phase;
import lotwise.model.lotsizing.solve.lagrange.ProximalBundle;
import lotwise.model.lotsizing.solve.method.SearchParams;
import lotwise.model.lotsizing.solve.milp.KrarupBildeMilp;

/** Runs a narrow beam once the line's prices have settled. The MILP's last step runs a wide one. */
public final class BeamSearch implements Phase {
  private final Group group;
  private final ProximalBundle root;
  private boolean spent;

  public BeamSearch(Group group, ProximalBundle root) {
    this.group = group;
    this.root = root;
    spent = !LineBeam.fits(group);
  }

  @Override
  public boolean isSpent(Incumbent incumbent) {
    return spent;
  }

  @Override
  public int patience() {
    return 1;
  }

  @Override
  public long headStart() {
    return group.slots() * SearchParams.NARROW_BEAM;
  }

  @Override
  public void step(Incumbent incumbent) {
    spent = true;
    while (root.rounds() < SearchParams.ROUNDS_BEFORE_BEAM && root.round(incumbent.deadline())) {
      incumbent.raise(root.bound());
    }
    incumbent.offer(
        improve(incumbent.best(), SearchParams.NARROW_BEAM, incumbent.deadline()::passed));
    group.work().add(group.slots() * SearchParams.NARROW_BEAM * SearchParams.WORK_PER_BEAM_STATE);
  }

  /** The beam splits only one lot in each period, so the LP then chooses its quantities again. */
  public Candidate improve(Candidate known, int width, BooleanSupplier stop) {
    if (!LineBeam.fits(group)) {
      return known;
    }
    MipSolver solver =
        MipSolver.of(MipSolver.Engine.SCIP_QUICK, Double.MAX_VALUE, 0)
            .withNodes(SearchParams.FIRST_NODES)
            .stoppedBy(stop);
    return LineBeam.search(group, root.prices().limitPrices(), width, stop)
        .map(group::judge)
        .filter(Candidate::isValid)
        .map(
            found ->
                KrarupBildeMilp.withSlotsOf(group, found)
                    .solve(solver)
                    .found()
                    .map(found::orBetter)
                    .orElse(found))
        .map(known::orBetter)
        .orElse(known);
  }
}
