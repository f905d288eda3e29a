package lotwise.model.lotsizing.solve;

import lotwise.model.lotsizing.Plan;

/**
 * What a solver returns: decisions, and what it has proved.
 *
 * @param bound no valid plan costs less; infinite if there is no valid plan
 */
public record Solution(Plan plan, double bound) {}
