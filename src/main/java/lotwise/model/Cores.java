package lotwise.model;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntConsumer;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** Spreads independent work over the cores. */
public final class Cores {
  private Cores() {}

  /** Runs each number once. A core takes the next when it is free, which suits uneven work. */
  public static void forEach(int count, IntConsumer work) {
    AtomicInteger next = new AtomicInteger();
    int workers = Math.min(count, Runtime.getRuntime().availableProcessors());
    IntStream.range(0, workers)
        .parallel()
        .forEach(
            worker -> {
              for (int at = next.getAndIncrement(); at < count; at = next.getAndIncrement()) {
                work.accept(at);
              }
            });
  }

  /** The results in order, whichever core made them. */
  public static <T> List<T> map(int count, IntFunction<T> work) {
    List<T> results = new ArrayList<>(Collections.nCopies(count, null));
    forEach(count, at -> results.set(at, work.apply(at)));
    return results;
  }
}
