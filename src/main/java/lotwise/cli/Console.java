package lotwise.cli;

import java.io.PrintStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import lotwise.batch.Answer;
import lotwise.cells.Texts;
import lotwise.folder.PassListener;
import lotwise.input.Message;
import lotwise.model.Status;
import org.jspecify.annotations.Nullable;

/** Tells a person, or with --json a script, how each workbook ended, and keeps the exit code. */
final class Console implements PassListener {
  static final int ALL_PLANNED = 0;
  static final int SOME_NOT_PLANNED = 1;
  static final int WRONG_CALL = 2;
  static final int FAULT = 3;

  private static final int MESSAGES_SHOWN = 8;

  private final PrintStream out;
  private final PrintStream err;
  private final Call call;
  private final boolean onTerminal;
  private @Nullable Progress progress;
  private int exitCode = ALL_PLANNED;
  private long answered;

  Console(Call call, PrintStream out, PrintStream err, boolean onTerminal) {
    this.call = call;
    this.out = out;
    this.err = err;
    this.onTerminal = onTerminal && !call.has("quiet") && !call.has("verbose");
  }

  synchronized long answered() {
    return answered;
  }

  synchronized int exitCode() {
    return exitCode;
  }

  @Override
  public synchronized void began(int workbooks) {
    endProgress();
    progress = onTerminal && workbooks > 0 ? new Progress(workbooks, err) : null;
  }

  synchronized void endProgress() {
    if (progress != null) {
      progress.close();
      progress = null;
    }
  }

  @Override
  public synchronized void gap(double gap) {
    if (progress != null) {
      progress.gap(gap);
    }
  }

  @Override
  public synchronized void finished(Answer answer) {
    answered++;
    boolean success = answer.status().isSuccess();
    exitCode =
        Math.max(
            exitCode,
            answer.status() == Status.FAILED ? FAULT : success ? ALL_PLANNED : SOME_NOT_PLANNED);
    if (progress != null) {
      progress.step();
    }
    if (call.has("json")) {
      out.println(JsonLine.of(answer));
    } else if (!call.has("quiet")) {
      describe(answer, out);
    }
    if ((call.has("quiet") && !call.has("json") && !success)
        || (call.has("json") && answer.status() == Status.FAILED)) {
      describe(answer, err);
    }
  }

  @Override
  public synchronized void remark(String text) {
    endProgress();
    if (!call.has("quiet")) {
      (call.has("json") ? err : out).println(Texts.printable(text));
    }
  }

  synchronized void fault(String text) {
    endProgress();
    exitCode = FAULT;
    err.println("lotwise: " + Texts.printable(text));
  }

  private void describe(Answer answer, PrintStream stream) {
    List<String> figures = new ArrayList<>(List.of(answer.status().label()));
    Optional.ofNullable(answer.totalCost())
        .ifPresent(cost -> figures.add("total cost " + Texts.money(cost)));
    Optional.ofNullable(answer.gap())
        .filter(gap -> answer.status() == Status.FEASIBLE)
        .ifPresent(gap -> figures.add("gap " + Texts.percent(gap)));
    stream.println(Texts.printable(answer.workbook() + ": " + String.join(", ", figures)));
    Answer.Headline saving = answer.headline();
    Double textbook = answer.eoqCost();
    if (saving != null && textbook != null) {
      stream.println(
          "  "
              + saving.name()
              + ": "
              + Texts.money(saving.amount())
              + " (textbook EOQ, without purchases: "
              + Texts.money(textbook)
              + ")");
    }
    Optional.ofNullable(answer.changes())
        .ifPresent(line -> stream.println("  " + Texts.printable(line)));
    Optional.ofNullable(answer.brief())
        .ifPresent(lines -> lines.forEach(line -> stream.println("  " + Texts.printable(line))));
    List<Message> shown =
        answer.messages().stream()
            .filter(
                message ->
                    message.level() != Message.Level.NOTE
                        || call.has("verbose")
                        || answer.result() == null)
            .toList();
    int most = call.has("verbose") || answer.result() == null ? shown.size() : MESSAGES_SHOWN;
    shown.stream()
        .limit(most)
        .forEach(
            message ->
                stream.println(Texts.printable("  " + message.level().label() + ": " + message)));
    if (shown.size() > most) {
      stream.println("  and " + (shown.size() - most) + " more: see Messages in the result");
    }
    Optional.ofNullable(answer.result())
        .ifPresent(result -> stream.println(Texts.printable("  result: " + result)));
  }
}
