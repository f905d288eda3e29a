package lotwise.input.text;

import java.util.Arrays;
import java.util.EnumSet;
import java.util.Set;

/**
 * What the words of a heading, a name or a status stand for.
 *
 * @param unknown how many of its words are not in the {@link Lexicon}
 */
public record Sense(Set<Term> terms, int unknown) {
  public static final Sense NONE = new Sense(Set.of(), 0);

  public Sense {
    terms = Set.copyOf(terms);
  }

  /** Whether it has any of these terms. */
  public boolean has(Term... any) {
    return Arrays.stream(any).anyMatch(terms::contains);
  }

  /** Whether it has terms, and no word that is unknown. */
  public boolean isKnown() {
    return unknown == 0 && !terms.isEmpty();
  }

  public Sense and(Sense other) {
    Set<Term> both = EnumSet.noneOf(Term.class);
    both.addAll(terms);
    both.addAll(other.terms);
    return new Sense(both, unknown + other.unknown);
  }

  /** The days in the unit of time that it names, or NaN. */
  public double days() {
    return Units.days(
        EnumSet.range(Term.YEAR, Term.DAY).stream()
            .filter(terms::contains)
            .map(Term::name)
            .findFirst()
            .orElse(""));
  }
}
