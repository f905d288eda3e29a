package lotwise.model.replenishment.plan;

import java.util.List;
import lotwise.forecast.Forecaster;
import lotwise.model.replenishment.policy.ItemTerms;

/**
 * What the past has taught. It is the slow part of a decision, and stays good for some periods.
 *
 * @param terms each item's, with the price of a shortage as calibrated
 */
public record Lessons(Forecaster forecaster, List<ItemTerms> terms) {}
