package lotwise.cli;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.util.Objects;
import lotwise.batch.SafeFiles;
import lotwise.cells.Texts;
import org.apache.logging.log4j.LogManager;

/** The lotwise command. */
public final class Main {
  private Main() {}

  public static void main(String[] arguments) {
    PrintStream out =
        new PrintStream(new FileOutputStream(FileDescriptor.out), true, StandardCharsets.UTF_8);
    PrintStream err =
        new PrintStream(new FileOutputStream(FileDescriptor.err), true, StandardCharsets.UTF_8);
    try {
      System.exit(run(arguments, out, err, onTerminal()));
    } catch (RuntimeException | VirtualMachineError | LinkageError fault) {
      // Left to Java this would be exit code 1, which a scheduler takes for a rejected workbook.
      err.println("lotwise: could not start (" + fault + "). Install Lotwise again.");
      System.exit(Console.FAULT);
    }
  }

  /** The launchers choose the console that exists only on a terminal, whatever the Java version. */
  @SuppressWarnings("SystemConsoleNull")
  private static boolean onTerminal() {
    return System.console() != null;
  }

  /** Runs one call, and returns its exit code. */
  static int run(String[] arguments, PrintStream out, PrintStream err, boolean onTerminal) {
    try {
      Call call = Call.parse(arguments);
      if (call.has("help") || call.command().equals("help")) {
        out.println(Call.help());
        return Console.ALL_PLANNED;
      }
      if (call.has("version")) {
        out.println(
            "lotwise "
                + Objects.requireNonNullElse(
                    Main.class.getPackage().getImplementationVersion(), "(not packaged)"));
        return Console.ALL_PLANNED;
      }
      Console console = new Console(call, out, err, onTerminal);
      try {
        new Commands(call, console).run();
      } catch (IOException fault) {
        console.fault(SafeFiles.describe(fault));
      } catch (RuntimeException | VirtualMachineError | LinkageError fault) {
        LogManager.getLogger(Main.class).debug("The fault in full", fault);
        console.fault(
            "a fault of the program: " + fault + ". Run again with --verbose for the details.");
      }
      console.endProgress();
      return console.exitCode();
    } catch (Call.WrongCall wrong) {
      err.println(
          "lotwise: "
              + Texts.printable(String.valueOf(wrong.getMessage()))
              + " See lotwise --help.");
      return Console.WRONG_CALL;
    }
  }
}
