/**
 * Replenishment times in continuous time, for demand that changes and customers of whom only some
 * wait. {@code GridProgramme} gives a schedule and a bound, {@code Polish} refines it, and {@code
 * Cycle} is the evaluator.
 */
package lotwise.model.partialbacklog;
