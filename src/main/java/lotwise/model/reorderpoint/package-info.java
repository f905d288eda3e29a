/**
 * The (Q, R) policy that costs least when replayed on an item's history. {@code PositionSearch} and
 * {@code CrossingSearch} are exact branch-and-bound searches, one for each trigger; {@code Replay}
 * is the evaluator; and {@code Holdout} tests the policies on periods that they were not tuned on.
 */
package lotwise.model.reorderpoint;
