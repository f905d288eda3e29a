package lotwise.cli;

import java.io.PrintStream;
import lotwise.cells.Texts;
import me.tongfei.progressbar.DelegatingProgressBarConsumer;
import me.tongfei.progressbar.ProgressBar;
import me.tongfei.progressbar.ProgressBarBuilder;
import me.tongfei.progressbar.ProgressBarStyle;

/** The progress bar on a terminal, with the gap of the workbook in hand. */
final class Progress {
  private static final int WIDTH = 78;
  private static final long QUIET_NANOS = 400_000_000;

  private final PrintStream err;
  private final ProgressBar bar;
  private long quietUntil = System.nanoTime() + QUIET_NANOS;
  private boolean closed;

  Progress(int workbooks, PrintStream err) {
    this.err = err;
    bar =
        new ProgressBarBuilder()
            .setTaskName("Solving")
            .setInitialMax(workbooks)
            .setStyle(ProgressBarStyle.ASCII)
            .hideEta()
            .setUpdateIntervalMillis(250)
            .continuousUpdate()
            .setConsumer(new DelegatingProgressBarConsumer(this::draw, WIDTH))
            .build();
  }

  /** Stays quiet for a moment after each step, so that it never runs into an answer's lines. */
  private synchronized void draw(String line) {
    if (!closed && System.nanoTime() - quietUntil > 0) {
      err.print("\r" + line);
      err.flush();
    }
  }

  void gap(double gap) {
    bar.setExtraMessage(Double.isNaN(gap) ? "no plan yet" : "gap " + Texts.percent(gap));
  }

  void step() {
    bar.step().setExtraMessage("");
    clear(false);
  }

  void close() {
    clear(true);
    bar.close();
  }

  private synchronized void clear(boolean forGood) {
    closed = forGood;
    quietUntil = System.nanoTime() + QUIET_NANOS;
    err.print("\r" + " ".repeat(WIDTH) + "\r");
    err.flush();
  }
}
