package lotwise.workbook.text;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;

/**
 * Hands a file's cells and lines on in batches, so that a listener works on one core while the
 * parser goes on with another. It hears them in order, and never from two threads at once.
 */
final class Relay implements Lines.Listener {
  /** Large enough that a handover costs nothing, and small enough to stay in the cache. */
  private static final int BATCH_LETTERS = 1 << 17;

  private static final int BATCH_EVENTS = 1 << 14;

  /** In place of a column: the end of a line. */
  private static final int LINE = -1;

  private final Lines.Listener listener;
  private Batch filling = new Batch();
  private Batch spare = new Batch();
  private CompletableFuture<?> heard = CompletableFuture.completedFuture(true);

  private static final class Batch {
    private final int[] rows = new int[BATCH_EVENTS];
    private final int[] columns = new int[BATCH_EVENTS];
    private final int[] ends = new int[BATCH_EVENTS];
    private final List<Lines.Line> lines = new ArrayList<>();
    private char[] letters = new char[BATCH_LETTERS];
    private int used;
    private int events;

    void add(int row, int column) {
      rows[events] = row;
      columns[events] = column;
      ends[events++] = used;
    }

    /** Empties the batch, also if the listener refuses a cell. */
    void tell(Lines.Listener listener) {
      Scrap scrap = new Scrap();
      try {
        for (int event = 0, from = 0, line = 0; event < events; from = ends[event++]) {
          if (columns[event] == LINE) {
            listener.line(lines.get(line++));
          } else {
            scrap.moveTo(letters, from, ends[event] - from);
            listener.cell(rows[event], columns[event], scrap);
          }
        }
      } finally {
        lines.clear();
        used = 0;
        events = 0;
      }
    }
  }

  Relay(Lines.Listener listener) {
    this.listener = listener;
  }

  @Override
  public void cell(int row, int column, Scrap scrap) {
    makeRoom(scrap.length());
    scrap.copyTo(filling.letters, filling.used);
    filling.used += scrap.length();
    filling.add(row, column);
  }

  @Override
  public void line(Lines.Line line) {
    makeRoom(0);
    filling.lines.add(line);
    filling.add(line.row(), LINE);
  }

  private void makeRoom(int letters) {
    if (filling.events < BATCH_EVENTS && filling.used + letters <= filling.letters.length) {
      return;
    }
    await();
    Batch full = filling;
    filling = spare;
    spare = full;
    // A thread of its own, since the common pool may be busy with other sheets.
    heard =
        CompletableFuture.runAsync(
            () -> full.tell(listener), task -> new Thread(task, "cells").start());
    filling.letters = letters <= filling.letters.length ? filling.letters : new char[letters];
  }

  /** Tells the listener the rest. */
  void finish() {
    await();
    filling.tell(listener);
  }

  private void await() {
    try {
      heard.join();
    } catch (CompletionException failed) {
      if (failed.getCause() instanceof Error error) {
        throw error;
      }
      throw failed.getCause() instanceof RuntimeException fault ? fault : failed;
    }
  }
}
