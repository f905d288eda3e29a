package lotwise.model.lotsizing.solve.method;

import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import lotwise.model.lotsizing.problem.Term;

/**
 * An algorithm's declaration of the terms that it handles. It runs only where these cover the
 * problem, so a term that is new to Lotwise is no method's until one says so.
 */
public record Method(Set<Term> supports) {
  public Method {
    supports = Collections.unmodifiableSet(EnumSet.copyOf(supports));
  }

  public static Method supporting(Term first, Term... others) {
    return new Method(EnumSet.of(first, others));
  }

  public Method and(Term... more) {
    Set<Term> all = EnumSet.copyOf(supports);
    all.addAll(List.of(more));
    return new Method(all);
  }

  public boolean covers(Set<Term> terms) {
    return supports.containsAll(terms);
  }

  /** The labels of those terms that it does not handle. */
  public List<String> lacking(Set<Term> terms) {
    return terms.stream()
        .filter(term -> !supports.contains(term))
        .map(Term::label)
        .distinct()
        .toList();
  }
}
