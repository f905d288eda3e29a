/** A lot-sizing problem and its plans, as immutable data. Periods count from 0. */
package lotwise.model.lotsizing.problem;
