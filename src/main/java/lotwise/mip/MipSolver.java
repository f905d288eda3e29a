package lotwise.mip;

import com.google.ortools.linearsolver.MPConstraint;
import com.google.ortools.linearsolver.MPObjective;
import com.google.ortools.linearsolver.MPSolver;
import com.google.ortools.linearsolver.MPSolverParameters;
import com.google.ortools.linearsolver.MPVariable;
import java.util.Arrays;
import java.util.Objects;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.function.BooleanSupplier;
import java.util.function.DoubleSupplier;
import org.apache.logging.log4j.LogManager;
import org.apache.logging.log4j.Logger;
import org.jspecify.annotations.Nullable;

/**
 * Solves a linear model on OR-Tools.
 *
 * @param nodes a limit on the search that, unlike time, gives the same answer each run; 0 for none
 * @param stop asked now and then whether to end early
 */
public record MipSolver(
    Engine engine, double seconds, double gap, long nodes, BooleanSupplier stop) {
  private static final Logger LOG = LogManager.getLogger(MipSolver.class);

  /** How long a solver may overrun before its answer is given up. */
  private static final double GRACE_SECONDS = 2.5;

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
    /** SCIP for many small solves in a row. */
    SCIP_QUICK(
        "SCIP",
        """
        separating/maxroundsroot = 2
        separating/maxrounds = 0
        presolving/maxrestarts = 0
        propagating/probing/maxprerounds = 0
        branching/pscost/priority = 100000
        heuristics/rens/freq = -1
        heuristics/rins/freq = -1
        heuristics/alns/freq = -1
        heuristics/mpec/freq = -1
        """),
    /** For models in which every variable is whole. */
    CP_SAT("CP_SAT", ""),
    /** For models without whole variables. */
    LINEAR("GLOP", "");

    private final String id;
    private final String tuning;

    Engine(String id, String tuning) {
      this.id = id;
      this.tuning = tuning;
    }
  }

  public static MipSolver of(Engine engine, double seconds, double gap) {
    return new MipSolver(engine, seconds, gap, 0, () -> false);
  }

  public MipSolver withNodes(long most) {
    return new MipSolver(engine, seconds, gap, most, stop);
  }

  public MipSolver stoppedBy(BooleanSupplier signal) {
    return new MipSolver(engine, seconds, gap, nodes, signal);
  }

  /** Solves on a thread of its own, since native code does not always keep to its time limit. */
  public MipResult solve(LinearModel model) {
    long start = System.nanoTime();
    DoubleSupplier secondsLeft = () -> seconds - (System.nanoTime() - start) / 1e9;
    Running running = new Running();
    FutureTask<MipResult> task = new FutureTask<>(() -> run(model, secondsLeft, running));
    Thread thread = new Thread(null, task, "solver", 64L << 20);
    thread.setDaemon(true);
    thread.start();
    try {
      while (secondsLeft.getAsDouble() > -GRACE_SECONDS) {
        thread.join(20);
        if (task.isDone()) {
          return task.get();
        }
        if (secondsLeft.getAsDouble() < -0.2 || stop.getAsBoolean()) {
          running.interrupt();
        }
      }
      LOG.debug("The solver overran its time limit and was given up.");
      return MipResult.NOTHING;
    } catch (InterruptedException stopped) {
      running.interrupt();
      Thread.currentThread().interrupt();
      return MipResult.NOTHING;
    } catch (ExecutionException failed) {
      if (failed.getCause() instanceof Error error) {
        throw error;
      }
      throw new IllegalStateException(failed.getCause());
    }
  }

  /** Keeps an interrupt from reaching a solver that has been freed. */
  private static final class Running {
    private @Nullable MPSolver solver;

    synchronized void set(@Nullable MPSolver current) {
      solver = current;
    }

    synchronized void interrupt() {
      if (solver != null) {
        solver.interruptSolve();
      }
    }
  }

  private MipResult run(LinearModel model, DoubleSupplier secondsLeft, Running running) {
    NativeLibrary.load();
    MPSolver solver = Objects.requireNonNull(MPSolver.createSolver(engine.id), engine.id);
    MPSolverParameters parameters = new MPSolverParameters();
    try {
      MPVariable[] variables = copy(model, solver, secondsLeft);
      if (secondsLeft.getAsDouble() <= 0) {
        return MipResult.NOTHING;
      }
      solver.setTimeLimit(Math.max(1, (long) Math.min(1e12, 1000 * secondsLeft.getAsDouble())));
      configure(solver, parameters);
      running.set(solver);
      MPSolver.ResultStatus status = solver.solve(parameters);
      if (status != MPSolver.ResultStatus.OPTIMAL && status != MPSolver.ResultStatus.FEASIBLE) {
        return status == MPSolver.ResultStatus.INFEASIBLE
            ? MipResult.INFEASIBLE
            : MipResult.NOTHING;
      }
      // OPTIMAL only means that the gap limit was reached, so callers get the bound itself.
      MPObjective objective = solver.objective();
      double bound =
          engine != Engine.LINEAR
              ? objective.bestBound()
              : status == MPSolver.ResultStatus.OPTIMAL
                  ? objective.value()
                  : Double.NEGATIVE_INFINITY;
      return new MipResult(
          Arrays.stream(variables).mapToDouble(MPVariable::solutionValue).toArray(),
          objective.value(),
          bound,
          true);
    } finally {
      running.set(null);
      parameters.delete();
      solver.delete();
    }
  }

  private void configure(MPSolver solver, MPSolverParameters parameters) {
    String tuning = "";
    if (engine == Engine.CP_SAT) {
      tuning =
          "catch_sigint_signal: false num_workers: 8 absolute_gap_limit: 0 relative_gap_limit: "
              + gap;
    } else if (engine != Engine.LINEAR) {
      parameters.setDoubleParam(MPSolverParameters.DoubleParam.RELATIVE_MIP_GAP, gap);
      tuning =
          "misc/catchctrlc = FALSE\n"
              + "timing/clocktype = 2\n"
              + "heuristics/completesol/maxunknownrate = 1\n"
              + "heuristics/completesol/solutions = 1\n"
              + engine.tuning
              + (nodes > 0 ? "limits/totalnodes = " + nodes + "\n" : "");
    }
    if (!tuning.isEmpty() && !solver.setSolverSpecificParametersAsString(tuning)) {
      throw new IllegalStateException("the solver refused its settings: " + tuning);
    }
  }

  private MPVariable[] copy(LinearModel model, MPSolver solver, DoubleSupplier secondsLeft) {
    MPObjective objective = solver.objective();
    MPVariable[] variables = new MPVariable[model.variables().size()];
    for (int at = 0; at < variables.length && secondsLeft.getAsDouble() > 0; at++) {
      LinearModel.Variable variable = model.variables().get(at);
      variables[at] =
          solver.makeVar(
              variable.low(), variable.high(), variable.whole() && engine != Engine.LINEAR, "");
      if (variable.cost() != 0) {
        objective.setCoefficient(variables[at], variable.cost());
      }
    }
    objective.setOffset(model.offset());
    objective.setMinimization();
    int[] lastRow = new int[variables.length];
    int row = 0;
    for (LinearModel.Constraint constraint : model.constraints()) {
      if (secondsLeft.getAsDouble() <= 0) {
        return variables;
      }
      MPConstraint copy = solver.makeConstraint(constraint.low(), constraint.high());
      Sum sum = constraint.sum();
      row++;
      for (int term = 0; term < sum.size(); term++) {
        MPVariable variable = variables[sum.variable(term)];
        // Setting a coefficient replaces it, but a variable may stand twice in a sum.
        double earlier = lastRow[sum.variable(term)] == row ? copy.getCoefficient(variable) : 0;
        copy.setCoefficient(variable, earlier + sum.factor(term));
        lastRow[sum.variable(term)] = row;
      }
    }
    if (!model.hints().isEmpty() && engine != Engine.LINEAR && secondsLeft.getAsDouble() > 0) {
      solver.setHint(
          model.hints().keySet().stream().map(at -> variables[at]).toArray(MPVariable[]::new),
          model.hints().values().stream().mapToDouble(Double::doubleValue).toArray());
    }
    return variables;
  }
}
