package lotwise.model;

import java.util.List;
import lotwise.report.Chart;
import lotwise.report.Table;

/**
 * A solved workbook, ready to be written. Every figure in it comes from the model's evaluator.
 *
 * @param firstSteps what to do now, most important first; Summary shows its first rows
 * @param remarks sentences for Summary
 */
public record Outcome(
    Proof proof,
    Costs costs,
    Comparison comparison,
    Table firstSteps,
    List<String> remarks,
    List<Table> tables,
    List<Chart> charts) {}
