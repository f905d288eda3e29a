package lotwise.folder;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.TimeUnit;
import lotwise.cells.Texts;
import org.apache.logging.log4j.LogManager;
import org.apache.logging.log4j.Logger;
import org.jspecify.annotations.Nullable;

/** Works a drop folder, one pass at a time. */
public final class FolderRunner {
  private static final Logger LOG = LogManager.getLogger(FolderRunner.class);

  private final DropFolder folder;
  private final PassOptions options;
  private final PassListener listener;
  private volatile @Nullable Pass current;

  /** What the last pass left alone, so that watching does not report the same files for ever. */
  private Map<String, String> alreadyReported = Map.of();

  public FolderRunner(DropFolder folder, PassOptions options, PassListener listener) {
    this.folder = folder;
    this.options = options;
    this.listener = listener;
  }

  /**
   * Makes one pass. If another run is at work on the folder, it waits for that one first.
   *
   * @return false if the machine let a workbook down, as a full disk does
   */
  public boolean pass() throws IOException {
    folder.create();
    // The system releases this lock when its process ends, however that happens.
    try (FileChannel lock =
        FileChannel.open(
            folder.state().resolve("lock"), StandardOpenOption.CREATE, StandardOpenOption.WRITE)) {
      if (lock.tryLock() == null) {
        listener.remark("Another run is working on this folder. Waiting for it to finish.");
        lock.lock();
      }
      Pass pass = new Pass(folder, options, listener);
      current = pass;
      report(pass.run());
      return !pass.metMachineFault();
    } finally {
      current = null;
    }
  }

  /**
   * Ends the pass in hand at once, leaving nothing half done. For use just before the process
   * exits.
   */
  public void stop() {
    Pass pass = current;
    if (pass != null) {
      pass.stop();
    }
  }

  public static void pause(double seconds) {
    try {
      TimeUnit.MILLISECONDS.sleep((long) Math.ceil(1000 * seconds));
    } catch (InterruptedException stopped) {
      Thread.currentThread().interrupt();
    }
  }

  private void report(Map<String, String> leftAlone) throws IOException {
    Receipts receipts = new Receipts(folder);
    List<Receipt> unreported = receipts.unreported();
    Map<String, String> lasting = new TreeMap<>(leftAlone);
    lasting.values().removeIf(Arrivals.STILL_CHANGING::equals);
    boolean news = !alreadyReported.entrySet().containsAll(lasting.entrySet());
    if (!unreported.isEmpty() || news) {
      List<PassReport.Line> lines = new ArrayList<>();
      unreported.forEach(
          receipt ->
              lines.add(
                  new PassReport.Line(receipt.name(), receipt.answer(), receipt.result(), "")));
      leftAlone.forEach(
          (name, reason) -> {
            lines.add(new PassReport.Line(name, null, "", reason));
            LOG.info("{}: {}", Texts.printable(name), Texts.printable(reason));
            listener.remark(name + ": " + reason);
          });
      Path report = PassReport.write(folder, lines);
      listener.reached(PassListener.Step.REPORTED, "");
      for (Receipt receipt : unreported) {
        receipts.reported(receipt);
      }
      listener.remark("Report: " + report);
    }
    alreadyReported = lasting;
  }
}
