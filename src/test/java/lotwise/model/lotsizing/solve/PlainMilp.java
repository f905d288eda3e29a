package lotwise.model.lotsizing.solve;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Path;
import java.util.stream.IntStream;
import lotwise.cells.Book;
import lotwise.input.Messages;
import lotwise.input.Settings;
import lotwise.input.sheets.InputReader;
import lotwise.mip.MipSolver;
import lotwise.model.Proof;
import lotwise.model.lotsizing.problem.Problem;
import lotwise.model.lotsizing.problem.Sku;
import lotwise.model.lotsizing.read.ProblemReader;
import lotwise.model.lotsizing.rules.NetRequirements;
import lotwise.model.lotsizing.solve.group.Candidate;
import lotwise.model.lotsizing.solve.group.Group;
import lotwise.model.lotsizing.solve.method.Work;
import lotwise.model.lotsizing.solve.milp.KrarupBildeMilp;
import lotwise.workbook.read.Books;

/**
 * What a user with a solver would do instead: one MILP for the whole workbook on SCIP, without a
 * start.
 */
public final class PlainMilp {
  private PlainMilp() {}

  /**
   * Solves for so many seconds after building, and returns the cost and gap as JSON.
   *
   * @param traced true for the facility-location form, false for stock balances with tight big-Ms
   */
  public static String solve(Path workbook, boolean traced, double seconds) throws IOException {
    Messages messages = new Messages();
    Problem problem;
    try (Book book = Books.open(workbook)) {
      problem = ProblemReader.read(InputReader.read(book, Settings.NONE, messages), messages);
    }
    Group group = Group.of(problem, NetRequirements.ofAll(problem), new Work());
    Candidate nothing =
        new Candidate(
            problem.items().stream().map(Sku::firmOrders).toArray(double[][]::new),
            0,
            1,
            new double[group.limits().size()][group.periods()]);
    KrarupBildeMilp.Result result =
        new KrarupBildeMilp(
                group,
                IntStream.range(0, group.size()).toArray(),
                (item, period) -> KrarupBildeMilp.Choice.FREE,
                nothing,
                traced)
            .solve(MipSolver.of(MipSolver.Engine.SCIP, seconds, 1e-4));
    JsonObject json = new JsonObject();
    json.addProperty("status", "ended");
    result
        .found()
        .filter(Candidate::isValid)
        .ifPresent(
            found -> {
              json.addProperty("total_cost", found.cost());
              json.addProperty("gap", Proof.gap(found.cost(), result.bound(), group.unavoidable()));
            });
    return json.toString();
  }
}
