package lotwise;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.OptionalDouble;
import lotwise.batch.Answer;
import lotwise.batch.Job;
import lotwise.input.Settings;
import lotwise.workbook.read.PlanFolder;
import org.jspecify.annotations.Nullable;

/**
 * The supported Java API: this class and its {@link Result}. Every other class is internal and may
 * change in any release.
 */
public final class Lotwise {
  /**
   * How a workbook ended.
   *
   * @param status as the command prints it: optimal, feasible, infeasible, no-plan, valid, rejected
   *     or failed
   * @param messages each as "level: Sheet!Cell: text", errors first
   */
  public record Result(
      String status, OptionalDouble totalCost, OptionalDouble gap, List<String> messages) {}

  private Lotwise() {}

  /**
   * Solves a workbook with its own settings, and writes the result workbook. The workbook may be
   * any file that the command reads, or a folder of such files.
   *
   * @throws IOException if a file cannot be read or written
   * @throws IllegalArgumentException if the result would replace the workbook, or would be read as
   *     one of the folder's files
   */
  public static Result solve(Path workbook, Path result) throws IOException {
    if (Files.exists(result) && Files.isSameFile(workbook, result)) {
      throw new IllegalArgumentException("the result would replace the workbook " + workbook);
    }
    if (Files.isDirectory(workbook) && PlanFolder.wouldRead(workbook, result)) {
      throw new IllegalArgumentException(
          "the result would become input of " + workbook + ": end its name in .result.xlsx");
    }
    return resultOf(new Job(workbook, Settings.NONE, gap -> {}).solve(result));
  }

  /**
   * Reads and validates a workbook, or a folder that counts as one.
   *
   * @throws IOException if it cannot be read
   */
  public static Result check(Path workbook) throws IOException {
    return resultOf(new Job(workbook, Settings.NONE, gap -> {}).check());
  }

  private static Result resultOf(Answer answer) {
    return new Result(
        answer.status().label(),
        optional(answer.totalCost()),
        optional(answer.gap()),
        answer.messages().stream()
            .map(message -> message.level().label() + ": " + message)
            .toList());
  }

  private static OptionalDouble optional(@Nullable Double figure) {
    return figure == null ? OptionalDouble.empty() : OptionalDouble.of(figure);
  }
}
