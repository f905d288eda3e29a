package lotwise.model;

import java.util.Locale;

/** How a workbook ended. */
public enum Status {
  OPTIMAL,
  FEASIBLE,
  INFEASIBLE,
  NO_PLAN,
  VALID,
  REJECTED,
  FAILED;

  public String label() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  public boolean isSuccess() {
    return this == OPTIMAL || this == FEASIBLE || this == VALID;
  }
}
