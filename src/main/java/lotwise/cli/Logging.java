package lotwise.cli;

import java.io.File;
import java.nio.file.Path;

/** Sets Log4j up. It must be called before the first logger is made. */
final class Logging {
  /** Given a bare name, Log4j looks in the working directory first, which may be a drop folder. */
  private static final String OWN = "classpath:";

  private Logging() {}

  /** To standard error if verbose. Otherwise Log4j Core stays unloaded, for a quicker start. */
  static void toConsole(boolean verbose) {
    if (verbose) {
      System.setProperty("log4j2.configurationFile", OWN + "lotwise-verbose.properties");
    } else {
      System.setProperty(
          "log4j.provider", "org.apache.logging.log4j.simple.internal.SimpleProvider");
      System.setProperty("log4j2.simplelogLevel", "OFF");
    }
  }

  /** To rolling files in this folder. */
  static void toFiles(Path logs, boolean verbose) {
    System.setProperty("lotwise.logFile", logs.resolve("lotwise.log").toString());
    System.setProperty(
        "lotwise.logPattern",
        logs.toString().replace("%", "%%") + File.separator + "lotwise-%i.log");
    System.setProperty("lotwise.logLevel", verbose ? "debug" : "info");
    System.setProperty("lotwise.consoleLevel", verbose ? "debug" : "off");
    System.setProperty("log4j2.configurationFile", OWN + "lotwise-folder.properties");
    // A full disk is reported in plain words elsewhere.
    System.setProperty("log4j2.statusLoggerLevel", "OFF");
  }
}
