package lotwise.model.lotsizing.solve.group;

/** One way to improve a group's plan or its bound, a piece of work at a time. */
public interface Phase {
  /** Does the next piece of work, and tells the incumbent what it finds. */
  void step(Incumbent incumbent);

  /** Whether it has nothing left to try. */
  default boolean isSpent(Incumbent incumbent) {
    return false;
  }

  /** After this many steps in a row without a gain it rests, until another phase finds a plan. */
  int patience();

  /** How much work each of the other phases does before its first step. */
  default long headStart() {
    return 0;
  }
}
