package lotwise.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import lotwise.batch.Answer;
import lotwise.batch.Job;
import lotwise.batch.ResultNames;
import lotwise.batch.SafeFiles;
import lotwise.batch.Since;
import lotwise.batch.Workers;
import lotwise.cells.Texts;
import lotwise.folder.DropFolder;
import lotwise.folder.FolderRunner;
import lotwise.folder.PassOptions;
import lotwise.input.ModelKind;
import lotwise.input.Setting;
import lotwise.template.Templates;
import lotwise.workbook.write.WorkbookWriter;
import org.jspecify.annotations.Nullable;

/** Carries out the commands. */
record Commands(Call call, Console console) {
  private static final double POLL_SECONDS = 2;
  private static final double SECONDS_AFTER_FAULT = 30;

  void run() throws Call.WrongCall, IOException {
    boolean verbose = call.has("verbose");
    switch (call.command()) {
      case "run", "watch" -> folder(verbose);
      case "solve", "check" -> {
        Logging.toConsole(verbose);
        files();
      }
      case "template" -> {
        Logging.toConsole(verbose);
        template();
      }
      default ->
          throw new Call.WrongCall(
              (call.command().isEmpty()
                      ? "A command is missing."
                      : "There is no command " + Texts.quote(call.command()) + ".")
                  + " Choose one of: solve, run, watch, check, template.");
    }
  }

  private void files() throws Call.WrongCall, IOException {
    boolean solving = call.command().equals("solve");
    call.refuse(solving ? new String[] {"settle", "keep"} : new String[] {"settle", "keep", "out"});
    if (call.operands().isEmpty()) {
      throw new Call.WrongCall(call.command() + " needs at least one workbook or folder.");
    }
    List<Path> workbooks = new ArrayList<>();
    for (String operand : call.operands()) {
      Path file = Call.path(operand);
      if (Files.notExists(file)) {
        throw new Call.WrongCall("The file " + operand + " is not there.");
      }
      if (new DropFolder(file).isInUse()) {
        throw new Call.WrongCall(operand + " is a drop folder. Use lotwise run for it.");
      }
      workbooks.add(file);
    }
    Since since = since();
    Path out = call.has("out") ? Call.path(call.line().getOptionValue("out")) : null;
    if (out != null && !Files.isDirectory(out)) {
      Files.createDirectories(out);
    }
    if (solving) {
      warmUpWriter();
    }
    List<Path> results = resultsOf(workbooks, out);
    if (solving) {
      results.stream()
          .map(result -> result.resolveSibling("."))
          .distinct()
          .forEach(SafeFiles::sweep);
    }
    console.began(workbooks.size());
    Workers.forEach(
        IntStream.range(0, workbooks.size()).boxed().toList(),
        call.jobs(),
        at ->
            console.finished(
                answer(
                    new Job(workbooks.get(at), call.overrides(), console::gap, since),
                    solving ? results.get(at) : null)));
  }

  private Since since() throws Call.WrongCall {
    if (!call.has("since")) {
      return Since.NEVER;
    }
    Path result = Call.path(call.line().getOptionValue("since"));
    if (!Files.isRegularFile(result)) {
      throw new Call.WrongCall("The earlier result " + result + " is not there.");
    }
    if (call.operands().size() > 1) {
      throw new Call.WrongCall(
          "--since names the earlier result of one workbook. Solve each in a call of its own.");
    }
    return new Since(List.of(result), Since.Origin.NAMED);
  }

  /** No result may replace an input of the same call, or another result. */
  private static List<Path> resultsOf(List<Path> workbooks, @Nullable Path out) throws IOException {
    Set<String> taken = new HashSet<>();
    for (Path workbook : workbooks) {
      taken.add(workbook.toRealPath().toString().toLowerCase(Locale.ROOT));
    }
    List<Path> results = new ArrayList<>();
    for (Path workbook : workbooks) {
      Path named = withOwnName(workbook);
      Path real = (out != null ? out : named.toAbsolutePath().resolveSibling("")).toRealPath();
      Predicate<String> isTaken =
          other -> taken.contains(real.resolve(other).toString().toLowerCase(Locale.ROOT));
      String name =
          Files.isDirectory(named)
              ? ResultNames.forFolder(ResultNames.nameOf(named), isTaken)
              : ResultNames.forInput(ResultNames.nameOf(named), isTaken);
      taken.add(real.resolve(name).toString().toLowerCase(Locale.ROOT));
      results.add(out != null ? out.resolve(name) : named.resolveSibling(name));
    }
    return results;
  }

  /** The result of "." goes beside that folder, not into it. */
  private static Path withOwnName(Path input) throws IOException {
    return String.valueOf(input.getFileName()).matches("\\.{0,2}") ? input.toRealPath() : input;
  }

  private static Answer answer(Job job, @Nullable Path result) {
    try {
      try {
        return result == null ? job.check() : job.solve(result);
      } catch (OutOfMemoryError | LinkageError fault) {
        String reason =
            fault instanceof OutOfMemoryError
                ? Job.OUT_OF_MEMORY
                : "A library could not be loaded (" + fault + "). Install Lotwise again.";
        return result == null ? Answer.failed(job.workbook(), reason) : job.fail(reason, result);
      }
    } catch (IOException fault) {
      return Answer.failed(job.workbook(), SafeFiles.describe(fault));
    }
  }

  private static void warmUpWriter() {
    Thread thread = new Thread(WorkbookWriter::warmUp, "warm-up");
    thread.setDaemon(true);
    // If it fails, so will the real writing, which then says why.
    thread.setUncaughtExceptionHandler((failed, fault) -> {});
    thread.start();
  }

  private void template() throws Call.WrongCall, IOException {
    call.refuse("out", "settle", "keep", "since");
    if (call.operands().isEmpty() || call.operands().size() > 2) {
      throw new Call.WrongCall(
          "template needs a model, and may take a file name. Models: "
              + String.join(", ", ModelKind.labels())
              + ".");
    }
    ModelKind model =
        ModelKind.named(Call.choice(Setting.MODEL, call.operands().get(0))).orElseThrow();
    Path named = Call.path(call.operands().size() > 1 ? call.operands().get(1) : "");
    Path file = Files.isDirectory(named) ? named.resolve(model.label() + ".xlsx") : named;
    if (Files.exists(file)) {
      throw new Call.WrongCall(
          file
              + " is already there, and may be filled in. Choose another name, or delete it"
              + " first.");
    }
    if (!Files.isDirectory(file.toAbsolutePath().resolveSibling(""))) {
      throw new Call.WrongCall("The folder for " + file + " is not there.");
    }
    SafeFiles.write(file, out -> WorkbookWriter.write(Templates.of(model), out));
    console.remark("Wrote " + file + ". Its first sheet says how to fill it in.");
  }

  private void folder(boolean verbose) throws Call.WrongCall, IOException {
    call.refuse("out", "since");
    if (call.operands().size() != 1) {
      throw new Call.WrongCall(call.command() + " needs one folder.");
    }
    DropFolder folder = new DropFolder(Call.path(call.operands().get(0)));
    if (!Files.isDirectory(folder.root())) {
      throw new Call.WrongCall("The folder " + folder.root() + " is not there.");
    }
    folder.create();
    Logging.toFiles(folder.logs().toAbsolutePath(), verbose);
    FolderRunner runner =
        new FolderRunner(
            folder,
            new PassOptions(call.overrides(), call.jobs(), call.settle(), call.has("keep")),
            console);
    Runtime.getRuntime().addShutdownHook(new Thread(runner::stop, "stop"));
    if (call.command().equals("watch")) {
      watch(runner, folder);
    } else {
      runner.pass();
    }
  }

  private void watch(FolderRunner runner, DropFolder folder) {
    console.remark("Watching " + folder.root() + ". Stop with Ctrl-C.");
    while (!Thread.currentThread().isInterrupted()) {
      boolean healthy = false;
      long answered = console.answered();
      try {
        // A share that has gone away must not be made anew on the local disk.
        if (!Files.isDirectory(folder.root())) {
          throw new NoSuchFileException(folder.root().toString());
        }
        healthy = runner.pass();
      } catch (IOException fault) {
        console.fault(SafeFiles.describe(fault));
      }
      console.endProgress();
      if (console.answered() > answered) {
        // With memory to spare Java would put this off for months, and the process would seem to
        // leak.
        System.gc();
      }
      FolderRunner.pause(healthy ? POLL_SECONDS : SECONDS_AFTER_FAULT);
    }
  }
}
