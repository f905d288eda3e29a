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
import java.util.function.DoubleSupplier;
import lotwise.mip.MipSolver.Engine;
import org.apache.logging.log4j.LogManager;
import org.apache.logging.log4j.Logger;
import org.jspecify.annotations.Nullable;

/** One call of OR-Tools, on a model that is scaled already. */
record NativeSolve(MipSolver settings, LinearModel model, DoubleSupplier secondsLeft) {
  private static final Logger LOG = LogManager.getLogger(NativeSolve.class);

  /** How long a solver may overrun before its answer is given up. */
  private static final double GRACE_SECONDS = 2.5;

  /** Solves on a thread of its own, since native code does not always keep to its time limit. */
  MipResult result() {
    Running running = new Running();
    FutureTask<MipResult> task = new FutureTask<>(() -> run(running));
    Thread thread = new Thread(null, task, "solver", 64L << 20);
    thread.setDaemon(true);
    thread.start();
    try {
      while (secondsLeft.getAsDouble() > -GRACE_SECONDS) {
        thread.join(20);
        if (task.isDone()) {
          return task.get();
        }
        if (secondsLeft.getAsDouble() < -0.2 || settings.stop().getAsBoolean()) {
          running.interrupt();
        }
      }
      LOG.info("The solver overran its time limit and was given up.");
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

  private MipResult run(Running running) {
    Engine engine = settings.engine();
    NativeLibrary.load();
    MPSolver solver = Objects.requireNonNull(MPSolver.createSolver(engine.id), engine.id);
    MPSolverParameters parameters = new MPSolverParameters();
    try {
      MPVariable[] variables = copy(solver);
      if (secondsLeft.getAsDouble() <= 0) {
        return MipResult.NOTHING;
      }
      solver.setTimeLimit(Math.max(1, (long) Math.min(1e12, 1000 * secondsLeft.getAsDouble())));
      configure(solver, parameters);
      running.set(solver);
      MPSolver.ResultStatus status = solver.solve(parameters);
      if (status != MPSolver.ResultStatus.OPTIMAL && status != MPSolver.ResultStatus.FEASIBLE) {
        return withoutSolution(status);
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
          status == MPSolver.ResultStatus.OPTIMAL,
          MipResult.Doubt.NONE);
    } finally {
      running.set(null);
      parameters.delete();
      solver.delete();
    }
  }

  private MipResult withoutSolution(MPSolver.ResultStatus status) {
    if (status == MPSolver.ResultStatus.INFEASIBLE) {
      return MipResult.INFEASIBLE;
    }
    if (status == MPSolver.ResultStatus.NOT_SOLVED
        || secondsLeft.getAsDouble() <= 0
        || settings.stop().getAsBoolean()) {
      return MipResult.NOTHING;
    }
    LOG.info("{} ended with the status {}.", settings.engine(), status);
    return MipResult.NOTHING.doubted(MipResult.Doubt.ABNORMAL);
  }

  private void configure(MPSolver solver, MPSolverParameters parameters) {
    Engine engine = settings.engine();
    double gap = settings.gap();
    long nodes = settings.nodes();
    String tuning = "";
    if (engine == Engine.CP_SAT) {
      // Unless told, it caps every variable at 1e7, and presolves in floating point.
      tuning =
          "catch_sigint_signal: false num_workers: 8 absolute_gap_limit: 0 mip_presolve_level: 0"
              + " mip_max_bound: "
              + MipSolver.LARGEST_EXACT
              + " relative_gap_limit: "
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

  private MPVariable[] copy(MPSolver solver) {
    Engine engine = settings.engine();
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
