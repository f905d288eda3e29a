package lotwise.folder;

import java.io.BufferedReader;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.OutputStream;
import java.io.PrintStream;
import java.lang.management.ManagementFactory;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import lotwise.batch.Answer;
import lotwise.batch.Job;
import lotwise.batch.Since;
import lotwise.cells.Texts;
import lotwise.input.Settings;
import org.jspecify.annotations.Nullable;

/**
 * Solves one workbook in a process of its own. Only that process's own deaths count against the
 * workbook, so a good one never fails because a whole run was killed.
 */
public final class Isolation {
  private static final int DEATHS_ALLOWED = 2;
  private static final int MACHINE_FAULT = 10;
  private static final int OUT_OF_MEMORY = 11;
  private static final Set<Integer> ASKED_TO_STOP = Set.of(129, 130, 143);
  private static final String BEGUN = "begun";
  private static final String SAYS = "answer ";

  private final DropFolder folder;
  private final Settings overrides;
  private volatile @Nullable Process child;

  private record Order(
      String workbook,
      String result,
      Settings overrides,
      List<String> earlier,
      Since.Origin origin) {
    Job job() {
      return new Job(
          Path.of(workbook),
          overrides,
          gap -> {},
          new Since(earlier.stream().map(Path::of).toList(), origin));
    }
  }

  Isolation(DropFolder folder, Settings overrides) {
    this.folder = folder;
    this.overrides = overrides;
  }

  Answer solve(Path workbook, Path result, Since since) throws IOException {
    Job job = new Job(workbook, overrides, gap -> {});
    for (int deaths = 1; ; deaths++) {
      Process process = start();
      child = process;
      String said;
      int code;
      // The child's input stays open: its end is how the child learns that we are gone.
      try (OutputStream orders = process.getOutputStream();
          InputStream answers = process.getInputStream()) {
        orders.write(
            (Receipts.JSON.toJson(
                        new Order(
                            workbook.toString(),
                            result.toString(),
                            overrides,
                            since.results().stream().map(Path::toString).toList(),
                            since.origin()))
                    + "\n")
                .getBytes(StandardCharsets.UTF_8));
        orders.flush();
        said = new String(answers.readAllBytes(), StandardCharsets.UTF_8);
        code = process.onExit().join().exitValue();
      }
      String answer =
          said.lines()
              .filter(line -> line.startsWith(SAYS))
              .map(line -> line.substring(SAYS.length()))
              .findFirst()
              .orElse("");
      if (code == 0 && !answer.isEmpty()) {
        return Receipts.JSON.fromJson(answer, Answer.class);
      } else if (code == OUT_OF_MEMORY) {
        return job.fail(Job.OUT_OF_MEMORY, result);
      } else if (code == MACHINE_FAULT || ASKED_TO_STOP.contains(code) || !said.contains(BEGUN)) {
        throw new IOException(
            code == MACHINE_FAULT
                ? answer
                : "a second Java process was stopped or could not start, exit code " + code);
      }
      // Whoever kills a run kills its child too, and we should be gone before we blame the
      // workbook.
      FolderRunner.pause(1);
      if (deaths == DEATHS_ALLOWED) {
        return job.fail(
            "This workbook stopped the program twice while it was being solved alone (exit code "
                + code
                + "), probably for lack of memory or by a fault in the solver. Split it into"
                + " smaller workbooks, or pass it on to whoever looks after Lotwise.",
            result);
      }
    }
  }

  void stop() {
    Process running = child;
    if (running != null) {
      running.destroy();
    }
  }

  private Process start() throws IOException {
    List<String> command =
        new ArrayList<>(
            List.of(Path.of(System.getProperty("java.home"), "bin", "java").toString()));
    ManagementFactory.getRuntimeMXBean().getInputArguments().stream()
        .filter(option -> option.matches("-(X|D|-enable-native).*"))
        .forEach(command::add);
    command.addAll(
        List.of(
            "-XX:ErrorFile=" + folder.logs().resolve("crash-%p.log"),
            "-XX:-CreateCoredumpOnCrash",
            "-Dlog4j.provider=org.apache.logging.log4j.simple.internal.SimpleProvider",
            "-cp",
            System.getProperty("java.class.path"),
            Isolation.class.getName()));
    return new ProcessBuilder(command).redirectError(ProcessBuilder.Redirect.DISCARD).start();
  }

  /** The child: reads one order, solves it, and prints the answer. */
  public static void main(String[] arguments) throws IOException {
    PrintStream out =
        new PrintStream(new FileOutputStream(FileDescriptor.out), true, StandardCharsets.UTF_8);
    BufferedReader in =
        new BufferedReader(new InputStreamReader(System.in, StandardCharsets.UTF_8));
    Order order = Receipts.JSON.fromJson(in.readLine(), Order.class);
    Thread orphaned =
        new Thread(
            () -> {
              in.lines().forEach(line -> {});
              Runtime.getRuntime().halt(MACHINE_FAULT);
            });
    orphaned.setDaemon(true);
    orphaned.start();
    out.println(BEGUN);
    int code = 0;
    try {
      out.println(SAYS + Receipts.JSON.toJson(order.job().solve(Path.of(order.result()))));
    } catch (IOException | LinkageError fault) {
      out.println(SAYS + Texts.printable(fault.toString()));
      code = MACHINE_FAULT;
    } catch (OutOfMemoryError full) {
      code = OUT_OF_MEMORY;
    }
    Runtime.getRuntime().halt(code);
  }
}
