package lotwise.cli;

import java.io.File;
import java.nio.file.Path;

/** Sets Log4j up. It must be called before the first logger is made. */
final class Logging {
  private Logging() {}

  /** To standard error, without Log4j Core, whose start would take longer than a small workbook. */
  static void toConsole(boolean verbose) {
    System.setProperty("log4j.provider", "org.apache.logging.log4j.simple.internal.SimpleProvider");
    System.setProperty("log4j2.simplelogLevel", "OFF");
    System.setProperty(
        "org.apache.logging.log4j.simplelog.lotwise.level", verbose ? "DEBUG" : "OFF");
  }

  /** To rolling files in this folder. */
  static void toFiles(Path logs, boolean verbose) {
    System.setProperty("lotwise.logFile", logs.resolve("lotwise.log").toString());
    System.setProperty(
        "lotwise.logPattern",
        logs.toString().replace("%", "%%") + File.separator + "lotwise-%i.log");
    System.setProperty("lotwise.logLevel", verbose ? "debug" : "info");
    System.setProperty("lotwise.consoleLevel", verbose ? "debug" : "off");
    System.setProperty("log4j2.configurationFile", "lotwise-log4j2.properties");
    // A full disk is reported in plain words elsewhere.
    System.setProperty("log4j2.statusLoggerLevel", "OFF");
  }
}
