package lotwise.input.text;

import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A choice between two ways of writing, such as the decimal separator. A setting decides it;
 * failing that, the workbook's other texts do, if they all point one way.
 */
public final class Convention {
  private final @Nullable Boolean set;
  private final boolean binding;
  private boolean sawFirst;
  private boolean sawSecond;
  private boolean doubted;

  private Convention(@Nullable Boolean set, boolean binding) {
    this.set = set;
    this.binding = binding;
  }

  public static Convention open() {
    return new Convention(null, false);
  }

  /** As a setting says: texts written the other way are errors. */
  public static Convention fixed(boolean first) {
    return new Convention(first, true);
  }

  /** Picks between a text's two readings, either of which may be impossible. Null if it cannot. */
  public <T> @Nullable T choose(@Nullable T first, @Nullable T second) {
    if (Objects.equals(first, second)) {
      return first;
    }
    if (set != null && (binding || (first != null && second != null))) {
      return set ? first : second;
    }
    sawFirst |= second == null;
    sawSecond |= first == null;
    doubted |= first != null && second != null;
    return first == null ? second : second == null ? first : null;
  }

  /** Whether reading again would now settle a text that was left in doubt. */
  public boolean hasLearnt() {
    return doubted && sawFirst != sawSecond;
  }

  /** The convention to read again with. */
  public Convention learnt() {
    return hasLearnt() ? new Convention(sawFirst, false) : new Convention(set, binding);
  }

  /** Whether a setting has decided it. */
  public boolean isSet() {
    return binding;
  }

  /** True if the first way is in force, false if the second, and empty if neither is known. */
  public Optional<Boolean> inForce() {
    return Optional.ofNullable(set);
  }
}
