package lotwise.model.lotsizing.solve.method;

import java.util.concurrent.atomic.LongAdder;
import org.jspecify.annotations.Nullable;

/** Counts the steps that a search has made, in the unit of a {@link Budget}. */
public final class Work {
  private final LongAdder steps = new LongAdder();
  private final @Nullable Work whole;

  public Work() {
    this(null);
  }

  private Work(@Nullable Work whole) {
    this.whole = whole;
  }

  /** A count of its own, which also adds to this one. */
  public Work part() {
    return new Work(this);
  }

  public void add(long more) {
    steps.add(more);
    if (whole != null) {
      whole.add(more);
    }
  }

  public long done() {
    return steps.sum();
  }
}
