package lotwise.batch;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.DoubleConsumer;
import java.util.function.Supplier;
import lotwise.cells.Book;
import lotwise.cells.Place;
import lotwise.cells.Refusal;
import lotwise.cells.Sheet;
import lotwise.cells.Texts;
import lotwise.input.Inputs;
import lotwise.input.Messages;
import lotwise.input.ModelKind;
import lotwise.input.Reading;
import lotwise.input.Setting;
import lotwise.input.Settings;
import lotwise.input.sheets.InputReader;
import lotwise.model.Deadline;
import lotwise.model.Effort;
import lotwise.model.Model;
import lotwise.model.Outcome;
import lotwise.model.Status;
import lotwise.model.Stopwatch;
import lotwise.report.Document;
import lotwise.template.Form;
import lotwise.template.Gaps;
import lotwise.workbook.read.Books;
import lotwise.workbook.write.WorkbookWriter;
import org.apache.logging.log4j.LogManager;
import org.apache.logging.log4j.Logger;
import org.jspecify.annotations.Nullable;

/**
 * One workbook, or a folder that counts as one, from start to end.
 *
 * @param overrides settings that win over the workbook's
 * @param onGap is told the proven gap while a solver runs
 */
public record Job(Path workbook, Settings overrides, DoubleConsumer onGap, Since earlier) {
  public static final String OUT_OF_MEMORY =
      "Lotwise ran out of memory on this workbook. Split it into smaller ones, or give Java more"
          + " memory, for example with LOTWISE_JAVA_OPTS=-Xmx4g.";

  private static final Logger LOG = LogManager.getLogger(Job.class);

  /** Without an earlier plan. */
  public Job(Path workbook, Settings overrides, DoubleConsumer onGap) {
    this(workbook, overrides, onGap, Since.NEVER);
  }

  private record Read(
      @Nullable Inputs inputs,
      Model.@Nullable Task task,
      Messages messages,
      Optional<Supplier<Form>> form,
      double seconds) {
    @Nullable String model() {
      return inputs == null ? null : inputs.settings().model().label();
    }

    Reading.@Nullable Totals totals() {
      return inputs == null ? null : inputs.reading().totals();
    }
  }

  /** Reads and validates, and writes nothing. */
  public Answer check() throws IOException {
    Read read = read();
    return Answer.without(
            workbook,
            read.model(),
            read.messages().hasErrors() ? Status.REJECTED : Status.VALID,
            new Answer.Seconds(read.seconds(), 0, 0, 0),
            read.messages().all())
        .having(read.totals());
  }

  /**
   * Solves, and writes the result or the reasons for having none. A fault of the program gives the
   * status failed. A fault of the machine is thrown, since the workbook is not to blame.
   */
  public Answer solve(Path result) throws IOException {
    try {
      return readAndSolve(result);
    } catch (RuntimeException | StackOverflowError fault) {
      StringWriter trace = new StringWriter();
      fault.printStackTrace(new PrintWriter(trace));
      // On one line, since it may quote the planner's text.
      LOG.warn("The fault in full: {}", Texts.printable(trace.toString()));
      return fail(
          "Lotwise has met a fault of its own ("
              + fault
              + "). Nothing is wrong with your data as far as it can tell:"
              + " please pass this message and the workbook on to whoever looks after Lotwise.",
          result);
    }
  }

  /** Writes a result that says only why there is no plan. */
  public Answer fail(String reason, Path result) throws IOException {
    Answer answer = Answer.failed(workbook, reason);
    write(ResultBook.withoutPlan(name(), answer), result);
    return answer.writtenTo(result);
  }

  private Answer readAndSolve(Path result) throws IOException {
    Read read = read();
    Inputs inputs = read.inputs();
    Model.Task task = read.task();
    long start = System.nanoTime();
    Answer answer;
    Document document;
    if (inputs == null || task == null || read.messages().hasErrors()) {
      answer =
          Answer.without(
                  workbook,
                  read.model(),
                  Status.REJECTED,
                  Answer.Seconds.NONE,
                  read.messages().all())
              .having(read.totals());
      document =
          inputs == null || read.form().isEmpty()
              ? ResultBook.withoutPlan(name(), answer)
              : ResultBook.rejected(name(), answer, inputs, read.form().get().get());
    } else {
      Settings settings = inputs.settings();
      Stopwatch comparing = new Stopwatch();
      Outcome outcome =
          task.solve(
              new Effort(
                  Deadline.in(settings.timeLimit()), settings.targetGap(), onGap, comparing));
      Answer.Seconds seconds =
          new Answer.Seconds(0, since(start + comparing.nanos()), seconds(comparing.nanos()), 0);
      answer =
          Answer.of(workbook, settings.model().label(), outcome, seconds, read.messages().all())
              .having(read.totals());
      start = System.nanoTime();
      document = ResultBook.of(name(), answer, outcome, inputs);
    }
    write(document, result);
    return answer
        .taking(
            new Answer.Seconds(
                read.seconds(), answer.seconds().solve(), answer.seconds().compare(), since(start)))
        .writtenTo(result);
  }

  private Read read() throws IOException {
    long start = System.nanoTime();
    Messages messages = new Messages();
    try (Book book = Books.open(workbook)) {
      Inputs inputs = earlier.addTo(InputReader.read(book, overrides, messages), messages);
      warnIfOver(inputs, messages);
      FileRemarks.report(book, inputs.reading(), messages);
      // The cells are let go unless they are needed, since solving wants the memory.
      Optional<List<Sheet>> typed =
          Optional.of(book.sheetsRead()).filter(all -> messages.hasErrors());
      boolean whole = FileRemarks.areWhole(book);
      Model.Task task = Models.of(inputs.settings().model()).read(inputs, messages);
      Gaps gaps = new Gaps(inputs, messages.lacking());
      Supplier<Form> form =
          () ->
              typed
                  .map(sheets -> Form.asTyped(gaps, sheets, whole, messages.faults()))
                  .orElseGet(() -> Form.understood(gaps));
      return new Read(inputs, task, messages, Optional.of(form), since(start));
    } catch (Refusal refusal) {
      messages.error(Place.NOWHERE, Objects.requireNonNull(refusal.getMessage()));
      return new Read(null, null, messages, Optional.empty(), since(start));
    } catch (UncheckedIOException fault) {
      throw fault.getCause();
    }
  }

  /** The only use of the machine's clock, which never changes a plan. */
  private static void warnIfOver(Inputs inputs, Messages messages) {
    List<LocalDate> starts = inputs.periods().boundaries();
    if (Setting.PLAN_DATE.isUsedBy(inputs.settings().model())
        && !starts.isEmpty()
        && !starts.get(starts.size() - 1).isAfter(LocalDate.now(ZoneId.systemDefault()))) {
      messages.warning(
          Place.NOWHERE,
          "the whole plan lies in the past: it ends on "
              + starts.get(starts.size() - 1).minusDays(1)
              + ". Check that this is the current file, and its dates."
              + (inputs.settings().model() == ModelKind.LOT_SIZING
                  ? " If these are past sales, set Model to replenishment."
                  : ""));
    }
  }

  private static void write(Document document, Path result) throws IOException {
    SafeFiles.write(result, out -> WorkbookWriter.write(document, out));
  }

  private String name() {
    return ResultNames.nameOf(workbook);
  }

  private static double since(long start) {
    return seconds(System.nanoTime() - start);
  }

  private static double seconds(long nanos) {
    return Math.round(nanos / 1e5) / 1e4;
  }
}
