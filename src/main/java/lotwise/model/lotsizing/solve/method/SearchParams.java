package lotwise.model.lotsizing.solve.method;

/** The numbers of the search. */
public final class SearchParams {
  public static final double SOLVER_GAP_SHARE = 0.98;

  private SearchParams() {}
}
