package lotwise.cli;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.function.DoublePredicate;
import lotwise.cells.Texts;
import lotwise.input.ModelKind;
import lotwise.input.Setting;
import lotwise.input.Settings;
import lotwise.input.text.NumberText;
import lotwise.input.text.Words;
import lotwise.model.Amounts;
import org.apache.commons.cli.CommandLine;
import org.apache.commons.cli.DefaultParser;
import org.apache.commons.cli.Option;
import org.apache.commons.cli.Options;
import org.apache.commons.cli.ParseException;

/** The command line, parsed and checked. */
record Call(
    String command,
    List<String> operands,
    Settings overrides,
    int jobs,
    double settle,
    CommandLine line) {
  private static final Options OPTIONS =
      new Options()
          .addOption(option("out", "DIR", "solve: write the results into this folder"))
          .addOption(
              option(
                  "since",
                  "RESULT",
                  "solve, check: the earlier result to start from and compare with"))
          .addOption(option("model", "MODEL", "use this model, whatever the workbook says"))
          .addOption(option("method", "METHOD", "auto, or paper for the published method"))
          .addOption(option("time-limit", "SECONDS", "seconds of solving for each workbook"))
          .addOption(option("gap", "GAP", "count a plan this close as optimal: 0.005 or 0.5%"))
          .addOption(option("jobs", "N", "workbooks solved at once (default 1)"))
          .addOption(
              option(
                  "settle", "SECONDS", "run, watch: how long a file must be unchanged (default 2)"))
          .addOption(
              option("keep", "", "run, watch: leave inputs in place, and solve those that changed"))
          .addOption(
              option("json", "", "print one JSON object for each workbook, and nothing else"))
          .addOption(option("quiet", "", "print only what went wrong"))
          .addOption(option("verbose", "", "print every message, and the solvers' progress"))
          .addOption(Option.builder("h").longOpt("help").desc("print this help").get())
          .addOption(option("version", "", "print the version"));

  /** The call is wrong. The message says how. */
  static final class WrongCall extends Exception {
    private static final long serialVersionUID = 1;

    WrongCall(String message) {
      super(message);
    }
  }

  private static Option option(String name, String argument, String help) {
    return Option.builder()
        .longOpt(name)
        .hasArg(!argument.isEmpty())
        .argName(argument)
        .desc(help)
        .get();
  }

  static String help() {
    StringBuilder help =
        new StringBuilder(
            """
            Lotwise turns workbooks and ERP exports into proven-cheapest order plans.

              lotwise solve FILE... [--out DIR]   solve workbooks; results go beside them, or into DIR
              lotwise run FOLDER                  one pass over a drop folder, for a scheduler
              lotwise watch FOLDER                the same, again and again until stopped
              lotwise check FILE...               read and validate only
              lotwise template MODEL [FILE]       write an empty template

            A FILE may be a workbook, a CSV file, or a folder of such files that make one plan.

            """);
    for (Option option : OPTIONS.getOptions()) {
      help.append(
          String.format(
              Locale.ROOT,
              "  --%-20s %s%n",
              option.getLongOpt() + (option.hasArg() ? " " + option.getArgName() : ""),
              option.getDescription()));
    }
    return help
        + "\nModels: "
        + String.join(", ", ModelKind.labels())
        + "\n"
        + "Exit codes: 0 all got a plan, 1 some did not, 2 wrong call, 3 fault of the program or"
        + " machine";
  }

  static Call parse(String[] arguments) throws WrongCall {
    CommandLine line;
    try {
      line =
          DefaultParser.builder()
              .setAllowPartialMatching(false)
              .setStripLeadingAndTrailingQuotes(false)
              .get()
              .parse(OPTIONS, arguments);
    } catch (ParseException wrong) {
      throw new WrongCall(wrong.getMessage() + ".");
    }
    List<String> words = line.getArgList();
    Settings overrides = Settings.NONE;
    for (Setting setting : List.of(Setting.MODEL, Setting.METHOD)) {
      String name = setting.label().toLowerCase(Locale.ROOT);
      overrides =
          line.hasOption(name)
              ? overrides.with(setting, choice(setting, line.getOptionValue(name)))
              : overrides;
    }
    if (line.hasOption("time-limit")) {
      overrides =
          overrides.with(
              Setting.TIME_LIMIT,
              number(line, "time-limit", 0, seconds -> seconds > 0, "a number of seconds above 0"));
    }
    if (line.hasOption("gap")) {
      overrides =
          overrides.with(
              Setting.TARGET_GAP,
              number(
                  line,
                  "gap",
                  0,
                  gap -> gap >= 0 && gap <= 1,
                  "a share from 0 to 1, such as 0.005 or 0.5%"));
    }
    return new Call(
        words.isEmpty() ? "" : words.get(0),
        words.stream().skip(1).toList(),
        overrides,
        (int)
            number(
                line,
                "jobs",
                1,
                jobs -> jobs >= 1 && Amounts.isWhole(jobs),
                "a whole number from 1"),
        number(line, "settle", 2, seconds -> seconds >= 0, "a number of seconds, 0 or more"),
        line);
  }

  static String choice(Setting setting, String typed) throws WrongCall {
    return setting.choices().stream()
        .filter(known -> Words.same(known, typed))
        .findFirst()
        .orElseThrow(
            () ->
                new WrongCall(
                    "There is no "
                        + setting.label().toLowerCase(Locale.ROOT)
                        + " "
                        + Texts.quote(typed)
                        + ". Choose one of: "
                        + String.join(", ", setting.choices())
                        + "."));
  }

  private static double number(
      CommandLine line, String option, double fallback, DoublePredicate allowed, String wanted)
      throws WrongCall {
    String typed = line.getOptionValue(option);
    if (typed == null) {
      return fallback;
    }
    NumberText number = NumberText.parse(typed);
    if (typed.contains(",")
        || !Double.isFinite(number.withPoint())
        || !Double.isNaN(number.days())
        || !allowed.test(number.withPoint())
        || (number.percent() && !option.equals("gap"))) {
      throw new WrongCall(
          "--" + option + " is " + Texts.quote(typed) + ", but must be " + wanted + ".");
    }
    return number.withPoint();
  }

  boolean has(String option) {
    return line.hasOption(option);
  }

  /** Refuses options that this command would ignore. */
  void refuse(String... options) throws WrongCall {
    for (String option : options) {
      if (has(option)) {
        throw new WrongCall("--" + option + " does not apply to " + command + ".");
      }
    }
  }

  static Path path(String typed) throws WrongCall {
    try {
      return Path.of(typed);
    } catch (InvalidPathException unusable) {
      throw new WrongCall(Texts.quote(typed) + " is not a usable file name here.");
    }
  }
}
