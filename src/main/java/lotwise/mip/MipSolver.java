package lotwise.mip;

import java.util.function.BooleanSupplier;
import java.util.function.DoubleSupplier;
import org.apache.logging.log4j.LogManager;
import org.apache.logging.log4j.Logger;

/**
 * Solves a linear model on OR-Tools.
 *
 * @param nodes a limit on the search that, unlike time, gives the same answer each run; 0 for none
 * @param stop asked now and then whether to end early
 */
public record MipSolver(
    Engine engine, double seconds, double gap, long nodes, BooleanSupplier stop) {
  private static final Logger LOG = LogManager.getLogger(MipSolver.class);

  /** CP-SAT's sums are exact up to 2^53, which leaves room for a row's terms at this size. */
  static final double LARGEST_EXACT = 1e13;

  /** A correction by a few units is found at once or not at all. */
  private static final long ROUNDING_NODES = 200;

  /** The solver, and what it is tuned for. */
  public enum Engine {
    /** SCIP as it comes. */
    SCIP("SCIP", ""),
    /** SCIP for formulations that are tight already, where more cuts only slow it down. */
    SCIP_TIGHT(
        "SCIP",
        """
        separating/maxroundsroot = 12
        separating/maxrounds = 0
        presolving/maxrestarts = 0
        heuristics/alns/freq = -1
        """),
    /** SCIP as plain branch and bound, which proves a tiny model before cuts would have paid. */
    SCIP_BARE("SCIP", sparing(0)),
    /** SCIP for many small solves in a row. */
    SCIP_QUICK("SCIP", sparing(2)),
    /** For models in which every variable is whole. */
    CP_SAT("CP_SAT", ""),
    /** For models without whole variables. */
    LINEAR("GLOP", "");

    final String id;
    final String tuning;

    Engine(String id, String tuning) {
      this.id = id;
      this.tuning = tuning;
    }

    /** No restarts, probing or sub-MIP heuristics, and only so many rounds of cuts at the root. */
    private static String sparing(int rounds) {
      return
"""
separating/maxrounds = 0
presolving/maxrestarts = 0
propagating/probing/maxprerounds = 0
branching/pscost/priority = 100000
heuristics/rens/freq = -1
heuristics/rins/freq = -1
heuristics/alns/freq = -1
heuristics/mpec/freq = -1
"""
          + ("separating/maxroundsroot = " + rounds + "\n");
    }
  }

  public static MipSolver of(Engine engine, double seconds, double gap) {
    return new MipSolver(engine, seconds, gap, 0, () -> false);
  }

  /** Starts loading the native library on another core, for a caller that will soon need it. */
  public static void prepare() {
    NativeLibrary.loadAhead();
  }

  public MipSolver withNodes(long most) {
    return new MipSolver(engine, seconds, gap, most, stop);
  }

  public MipSolver stoppedBy(BooleanSupplier signal) {
    return new MipSolver(engine, seconds, gap, nodes, signal);
  }

  /** Scales the model, solves it, and checks the answer. */
  public MipResult solve(LinearModel model) {
    long start = System.nanoTime();
    DoubleSupplier secondsLeft = () -> seconds - (System.nanoTime() - start) / 1e9;
    if (engine == Engine.CP_SAT) {
      boolean exact = model.variables().stream().allMatch(each -> each.reach() <= LARGEST_EXACT);
      MipResult result = run(Scaling.ofCostsOnly(model), secondsLeft);
      return exact ? result : doubted(result, MipResult.Doubt.OUT_OF_RANGE);
    }
    Scaling scaling = Scaling.of(model);
    MipResult result = run(scaling, secondsLeft);
    if (engine == Engine.LINEAR) {
      return result;
    }
    MipSolver corrector = new MipSolver(Engine.SCIP_QUICK, seconds, 0, ROUNDING_NODES, stop);
    return Rounding.of(
        model,
        scaling.leaks(result) ? doubted(result, MipResult.Doubt.BIG_M) : result,
        near -> corrector.run(Scaling.ofCostsOnly(near), secondsLeft));
  }

  private MipResult run(Scaling scaling, DoubleSupplier secondsLeft) {
    return scaling.unscaled(new NativeSolve(this, scaling.scaled(), secondsLeft).result());
  }

  private MipResult doubted(MipResult result, MipResult.Doubt reason) {
    LOG.info("The bound of {} is not used: {}.", engine, reason);
    return result.doubted(reason);
  }
}
