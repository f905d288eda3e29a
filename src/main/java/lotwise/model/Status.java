package lotwise.model;

import java.util.Locale;

/** How a workbook ended. */
public enum Status {
  OPTIMAL,
  FEASIBLE,
  /** It keeps every rule. Against an unknown future, nothing more can be proven. */
  PLANNED,
  INFEASIBLE,
  NO_PLAN,
  VALID,
  REJECTED,
  FAILED;

  public String label() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  public boolean isSuccess() {
    return this == OPTIMAL || this == FEASIBLE || this == PLANNED || this == VALID;
  }
}
