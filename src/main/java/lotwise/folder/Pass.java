package lotwise.folder;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Queue;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.locks.ReentrantLock;
import java.util.stream.Collectors;
import lotwise.batch.Answer;
import lotwise.batch.FileRules;
import lotwise.batch.Job;
import lotwise.batch.SafeFiles;
import lotwise.batch.Workers;
import lotwise.cells.Texts;
import lotwise.input.Message;
import org.apache.logging.log4j.LogManager;
import org.apache.logging.log4j.Logger;

/** One pass over a drop folder, made while holding its lock. */
final class Pass {
  private static final Logger LOG = LogManager.getLogger(Pass.class);
  private static final int MOST_SOLVES = 3;
  private static final String TAKEN_AWAY = "It was taken away while it was being solved.";
  private static final String IN_USE =
      "It is open in another program, so it waits for the next pass.";

  private final DropFolder folder;
  private final PassOptions options;
  private final PassListener listener;
  private final Receipts receipts;
  private final Filing filing;
  private final Isolation isolation;
  private final String overrides;
  private final Map<String, String> leftAlone = new ConcurrentHashMap<>();
  private final Set<String> inHand = ConcurrentHashMap.newKeySet();

  /** Held while names change on disk, so that stopping never comes between two such steps. */
  private final ReentrantLock onDisk = new ReentrantLock();

  private volatile boolean metMachineFault;

  Pass(DropFolder folder, PassOptions options, PassListener listener) {
    this.folder = folder;
    this.options = options;
    this.listener = listener;
    receipts = new Receipts(folder);
    filing = new Filing(folder, listener, options.keep());
    isolation = new Isolation(folder, options.overrides());
    overrides =
        new TreeMap<>(options.overrides().given())
            .entrySet().stream()
                .map(
                    setting ->
                        setting.getKey().label()
                            + "="
                            + setting.getValue().text()
                            + setting.getValue().number())
                .collect(Collectors.joining(";"));
  }

  /** Works through the folder, and returns the files that were left alone, each with the reason. */
  Map<String, String> run() throws IOException {
    resume();
    Arrivals arrivals = Arrivals.in(folder, options.settle());
    leftAlone.putAll(arrivals.leftAlone());
    List<Path> fresh = new ArrayList<>();
    Queue<Path> suspects = new ConcurrentLinkedQueue<>();
    for (Path input : arrivals.ready()) {
      Receipt receipt = receipts.find(folder.nameOf(input)).orElse(null);
      if (receipt == null
          || (receipt.stage() == Receipt.Stage.KEPT && !isCurrent(receipt, input))) {
        fresh.add(input);
      } else if (receipt.stage() == Receipt.Stage.STARTED) {
        suspects.add(input);
      }
    }
    listener.began(fresh.size() + suspects.size());
    Workers.forEach(
        fresh,
        options.jobs(),
        input -> {
          try {
            work(input, false);
          } catch (VirtualMachineError | LinkageError crash) {
            LOG.warn(
                "{} is tried again alone, after {}",
                Texts.printable(folder.nameOf(input)),
                crash.toString());
            suspects.add(input);
          }
        });
    suspects.forEach(input -> work(input, true));
    return new TreeMap<>(leftAlone);
  }

  boolean metMachineFault() {
    return metMachineFault;
  }

  /** Finishes what a run that died had solved but not filed. */
  private void resume() throws IOException {
    filing.tidy();
    for (Receipt receipt : receipts.open()) {
      boolean solved = receipt.stage() == Receipt.Stage.SOLVED;
      if (solved && filing.hasResult(receipt)) {
        try {
          file(receipt, Objects.requireNonNull(receipt.answer()));
        } catch (IOException fault) {
          machineFault(folder.root().resolve(receipt.name()), fault);
        }
      } else if (solved || !Files.exists(folder.root().resolve(receipt.name()))) {
        receipts.remove(receipt.name());
      }
    }
  }

  private boolean isCurrent(Receipt receipt, Path input) {
    try {
      if (!filing.stays(receipt)
          || !receipt.options().equals(overrides)
          || !new Results(folder).stands(receipt)) {
        return false;
      }
      String stamp = Arrivals.stamp(input);
      if (receipt.stamp().equals(stamp)) {
        return true;
      }
      boolean same = receipt.matches(input);
      if (same) {
        // Written again with the same bytes. Noting that spares each later pass from reading them.
        locked(() -> receipts.save(receipt.stamped(stamp)));
      }
      return same;
    } catch (IOException unreadable) {
      return false;
    }
  }

  private void work(Path input, boolean alone) {
    String name = folder.nameOf(input);
    String before = Arrivals.stamp(input);
    try {
      for (int solves = 0; solves < MOST_SOLVES; solves++) {
        if (solveOnce(input, alone)) {
          return;
        }
        String stamp = Arrivals.stamp(input);
        FolderRunner.pause(options.settle());
        if (stamp.isEmpty() || !stamp.equals(Arrivals.stamp(input))) {
          break;
        }
      }
      leftAlone.put(name, Files.exists(input) ? Arrivals.STILL_CHANGING : TAKEN_AWAY);
    } catch (NoSuchFileException gone) {
      // An export may delete one of a plan's files to write it again.
      if (Files.isDirectory(input) && !before.equals(Arrivals.stamp(input))) {
        leftAlone.put(name, Arrivals.STILL_CHANGING);
      } else {
        machineFault(input, gone);
      }
    } catch (IOException fault) {
      machineFault(input, fault);
    }
  }

  /** False if the input changed meanwhile, so that the result was thrown away. */
  private boolean solveOnce(Path input, boolean alone) throws IOException {
    Receipt receipt = Receipt.started(folder.nameOf(input), input, overrides);
    Answer answer;
    try {
      locked(
          () -> {
            receipts.save(receipt);
            if (!alone) {
              inHand.add(receipt.name());
            }
          });
      listener.reached(PassListener.Step.TAKEN, receipt.name());
      answer =
          alone
              ? isolation.solve(input, filing.staged(receipt), folder.since(input))
              : new Job(input, options.overrides(), listener::gap, folder.since(input))
                  .solve(filing.staged(receipt));
      listener.reached(PassListener.Step.SOLVED, receipt.name());
    } catch (IOException fault) {
      try {
        abandon(receipt);
      } catch (IOException again) {
        fault.addSuppressed(again);
      }
      throw fault;
    }
    if (!receipt.matches(input)) {
      abandon(receipt);
      return false;
    }
    file(receipt.solved(answer), answer);
    return true;
  }

  private void abandon(Receipt receipt) throws IOException {
    Files.deleteIfExists(filing.staged(receipt));
    receipts.remove(receipt.name());
  }

  private void file(Receipt solved, Answer answer) throws IOException {
    locked(
        () -> {
          boolean resumed = !solved.result().isEmpty() && !Files.exists(filing.staged(solved));
          inHand.remove(solved.name());
          Filing.Filed filed = filing.complete(solved);
          if (filed.ending() == Filing.Ending.INPUT_IN_USE) {
            leftAlone.put(
                solved.name(), IN_USE + " Its result is " + filed.receipt().result() + ".");
          }
          if (filed.ending() == Filing.Ending.FILED || !resumed) {
            LOG.info(
                "{}: {}, total cost {}, result {}",
                Texts.printable(solved.name()),
                answer.status().label(),
                answer.totalCost(),
                Texts.printable(filed.receipt().result()));
            answer.messages().stream()
                .filter(message -> message.level() == Message.Level.ERROR)
                .limit(5)
                .forEach(message -> LOG.warn("  {}", Texts.printable(message.toString())));
            listener.finished(answer.writtenTo(folder.results().resolve(filed.receipt().result())));
          }
        });
  }

  /** The workbook is not to blame, so it stays for the next pass. */
  private void machineFault(Path input, IOException fault) {
    String name = folder.nameOf(input);
    if (fault instanceof NoSuchFileException
        && !Files.exists(input)
        && FileRules.answers(folder.state())) {
      leftAlone.put(name, TAKEN_AWAY);
    } else if (FileRules.of(input).isInUse(fault, input)) {
      leftAlone.put(name, IN_USE);
    } else {
      String reason = SafeFiles.describe(fault) + " The workbook stays in the folder.";
      leftAlone.put(name, reason);
      metMachineFault = true;
      LOG.error("{}: {}", Texts.printable(name), Texts.printable(reason));
      listener.finished(Answer.failed(input, reason));
    }
  }

  private interface DiskWork {
    void run() throws IOException;
  }

  private void locked(DiskWork work) throws IOException {
    onDisk.lock();
    try {
      work.run();
    } finally {
      onDisk.unlock();
    }
  }

  /** Takes the lock for good, and forgets the workbooks in hand, which did nothing wrong. */
  @SuppressWarnings("LockNotBeforeTry")
  void stop() {
    onDisk.lock();
    isolation.stop();
    try {
      for (String name : inHand) {
        receipts.remove(name);
      }
      filing.tidy();
      LOG.info("Stopped on request.");
    } catch (IOException fault) {
      LOG.warn(
          "Stopped on request; the next run will tidy up: {}", Texts.printable(fault.toString()));
    }
  }
}
