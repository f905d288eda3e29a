package lotwise.model;

import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Supplier;

/** Adds up the time that some pieces of work take. */
public final class Stopwatch {
  private final AtomicLong nanos = new AtomicLong();

  public <T> T time(Supplier<T> work) {
    long start = System.nanoTime();
    try {
      return work.get();
    } finally {
      nanos.addAndGet(System.nanoTime() - start);
    }
  }

  public long nanos() {
    return nanos.get();
  }
}
