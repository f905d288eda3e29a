package lotwise.model;

import java.util.List;
import lotwise.input.Message;
import lotwise.report.Chart;
import lotwise.report.Table;

/**
 * A solved workbook, ready to be written. Every figure in it comes from the model's evaluator.
 *
 * @param firstSteps what to do now, most important first; Summary shows its first rows
 * @param remarks sentences for Summary
 * @param changes one line on what differs from the earlier result, or empty without one
 * @param assumptions the warnings that Summary shows however many they are
 */
public record Outcome(
    Proof proof,
    Costs costs,
    Comparison comparison,
    Table firstSteps,
    List<String> remarks,
    List<Table> tables,
    List<Chart> charts,
    String changes,
    List<Message> assumptions) {
  public Outcome(
      Proof proof,
      Costs costs,
      Comparison comparison,
      Table firstSteps,
      List<String> remarks,
      List<Table> tables,
      List<Chart> charts) {
    this(proof, costs, comparison, firstSteps, remarks, tables, charts, "", List.of());
  }

  public Outcome withChanges(String line) {
    return new Outcome(
        proof, costs, comparison, firstSteps, remarks, tables, charts, line, assumptions);
  }

  public Outcome assuming(List<Message> made) {
    return new Outcome(
        proof, costs, comparison, firstSteps, remarks, tables, charts, changes, made);
  }
}
