package lotwise.model.partialbacklog;

/** A demand rate f over continuous time, in periods from 0. */
interface Demand {
  /** The demand up to this time: the integral of f. */
  double total(double time);

  /** The integral of t f(t) up to this time. */
  double moment(double time);

  /** No rate up to the horizon is higher. */
  double highestRate(double horizon);

  /** No slope of the rate up to the horizon is steeper, its jumps aside. */
  double steepestSlope(double horizon);

  /** Whether the rate may jump at each whole time. */
  boolean jumps();
}
