package lotwise.model.lotsizing.solve.method;

import java.util.List;
import java.util.Random;

/**
 * The numbers of the search. None can make a bound false or a plan invalid: they decide how fast
 * good ones come. They were chosen on the benchmark's kinds of workbook, where halving or doubling
 * any one of them changes little.
 */
public final class SearchParams {
  // ---- Sharing out the work

  /**
   * A round does this share of all work so far, so that cores rarely wait and little is overshot.
   */
  public static final double ROUND_SHARE = 0.15;

  /** Every group gets a first bound and a first plan, whatever the budget. */
  public static final int OPENING_STEPS = 2;

  /** A step has gained something if it closes this share of the gap. */
  public static final double TELLING_GAIN = 1e-3;

  /** Each step in a row without a gain makes a phase wait this many times its own work longer. */
  public static final double IDLE_DELAY = 2;

  public static final double LONGEST_DELAY = 12;

  /** A solver aims a little below the target gap, so that rounding cannot tip it over. */
  public static final double SOLVER_GAP_SHARE = 0.98;

  // ---- The shortest path for joint costs

  /** With more items than this share that have terms of their own, the path's bound is too weak. */
  public static final double ODD_SHARE = 0.05;

  /** About a second of depth-first search, after which the general search does better. */
  public static final long PATH_SEARCH_WORK = 300_000_000;

  /** The items' spans are summed in this many parts, the same on any number of cores. */
  public static final int PATH_SHARES = 8;

  /** A table of spans grows with the square of the periods, so beyond this there is only one. */
  public static final int LONGEST_IN_PARALLEL = 1000;

  /** Spans by lag or as a bound take the cube of the periods. */
  public static final int LONGEST_WITH_SPANS = 200;

  // ---- The proximal bundle

  /** Passes over the known plans in each round, and Frank-Wolfe steps for an item in each pass. */
  public static final int SWEEPS = 4;

  public static final int STEPS_PER_SWEEP = 1;

  /** Newton steps for the deliveries after the last pass. */
  public static final int LAST_NEWTON_STEPS = 3;

  /** A plan without weight is forgotten after this many rounds. */
  public static final int IDLE_ROUNDS = 5;

  /** The strides grow after a round that raised the bound, and shrink after one that did not. */
  public static final double REACH_GROWS = 1.1;

  public static final double REACH_SHRINKS = 0.85;

  /** They stay within this factor of their first size, either way. */
  public static final double FURTHEST_REACH = 50;

  // ---- Branch and bound

  public static final int ROUNDS_PER_STEP = 8;

  /** A node is split once a step closes less than this share of its gap. */
  public static final double STALLED_SHARE = 0.25;

  /**
   * Under a minimum order value or several suppliers one split decides little, so it comes later.
   */
  public static final double LATE_STALLED_SHARE = 0.05;

  /** A count this far above a whole number is not that number. */
  public static final double FRACTIONAL = 0.02;

  /** A little above a half, since making a delivery decides more than ruling it out. */
  public static final double MOST_TORN = 0.55;

  /** Beyond this many nodes, or slots in them, new nodes start again from the root's prices. */
  public static final int KEPT_NODES = 2000;

  public static final long KEPT_SLOTS = 400_000;

  /** A large group's tree is small, and cannot afford such a start: this is about 100 MB. */
  public static final int FEW_NODES = 40;

  public static final long KEPT_SLOTS_IN_FEW = 4_000_000;

  /** Steps without a gain: a tree's lowest bound rises in fits, and the root's alone steadily. */
  public static final int TREE_PATIENCE = 400;

  public static final int ASCENT_PATIENCE = 8;

  // ---- Minimum order values in a plan

  /** Passes in which the credits adapt to a pattern, and how much steeper each makes them. */
  public static final int CREDIT_ROUNDS = 2;

  public static final double CREDIT_STEEPENING = 2;

  /** A delivery that lacks this share of its minimum earns a cycle's holding cost. */
  public static final double TELLING_SHORTFALL = 0.2;

  /** How often the transfers into one delivery are ranked anew. */
  public static final int TRANSFER_ROUNDS = 12;

  /**
   * This many of the best transfers are priced in full under limits, and ranked again for what is
   * left.
   */
  public static final int TRANSFERS_PRICED = 20;

  /** Another delivery is tried only if the others have this share of its minimum to spare. */
  public static final double NEARLY_AFFORDABLE = 0.8;

  // ---- Limits in a plan

  /** Passing a limit by half its size adds its usual price. */
  public static final double FIRST_LIMIT_SLOPE = 2;

  /**
   * Each round of pressing makes the prices this much steeper; the first few always run, uncapped.
   */
  public static final double LIMIT_STEEPENING = 1.5;

  public static final int GENTLE_ROUNDS = 4;
  public static final int PRESS_ROUNDS = 30;

  /** The shares of the prices at which items then take up the room that is left. */
  public static final List<Double> POLISH_SHARES = List.of(1.0, 0.7, 0.4, 0.1, 0.0);

  public static final int ROUNDING_PATIENCE = 6;

  // ---- The search on deliveries

  /** A step's work, for each slot: about twenty passes over the items. */
  public static final long SEARCH_WORK_PER_SLOT = 1500;

  /** How much steeper limits are while patterns are compared, so that those fit the limits too. */
  public static final double SEARCH_STEEPNESS = 5;

  /** A kick changes from two up to this many cycles. */
  public static final double KICKED_CYCLES = 6;

  public static final int SEARCH_PATIENCE = 30;

  // ---- MILPs

  /** Up to this many slots, one MILP for the whole group is worth trying. */
  public static final int SMALL_SLOTS = 2500;

  /** Up to this many it is the best method, whatever the terms. */
  public static final int TINY_SLOTS = 400;

  /** Up to this many, this many nodes without cuts are tried first, and mostly end in a proof. */
  public static final int BARE_SLOTS = 100;

  public static final int BARE_NODES = 1000;

  public static final long FIRST_NODES = 100;
  public static final int NODE_GROWTH = 4;

  /**
   * Each other phase first does this part of the MILP's work at its root, to give it a good start.
   */
  public static final int MILP_HEAD_START_DIVISOR = 8;

  /** Most small MILPs are proven by then, and the second core need not start. */
  public static final long RACE_DELAY_MILLISECONDS = 500;

  /** In a larger group, a window holds too few of the items to matter. */
  public static final int MOST_ITEMS_FOR_WINDOWS = 300;

  public static final int STEPS_BEFORE_WINDOWS = 30;
  public static final int WINDOW_SLOTS = 1500;
  public static final int WINDOW_NODES = 300;
  public static final double WINDOW_GAP = 1e-6;
  public static final int NARROWEST_WINDOW = 3;
  public static final int WINDOW_PATIENCE = 40;

  /**
   * The choices that a window frees: fewer after an unfinished solve, more after a fruitless one.
   */
  public static final double FIRST_FREED = 50;

  public static final double FEWEST_FREED = 20;
  public static final double FREED_SHRINKS = 0.9;
  public static final double FREED_GROWS = 1.04;

  // ---- The beam

  public static final int NARROW_BEAM = 2_000;
  public static final int WIDE_BEAM = 50_000;
  public static final int ROUNDS_BEFORE_BEAM = 200;
  public static final int WORK_PER_BEAM_STATE = 100;

  // ---- Limits that no plan keeps

  /** Steps that the search gets to find a valid plan, before the least breach is sought. */
  public static final int STEPS_BEFORE_BREACHES = 8;

  public static final double BREACH_GAP = 1e-4;

  /** Steps to lessen a breach that is proven, and then to cheapen the nearest plan. */
  public static final int STEPS_AFTER_PROOF = 12;

  public static final int STEPS_FOR_NEAREST = 12;

  private SearchParams() {}

  /** Whether a move gains more than the rounding error of running totals. */
  public static boolean isGain(double after, double before) {
    return after < before - 1e-10 * Math.abs(before);
  }

  /**
   * Where a rounding starts to count. Near 0 or 1 it would miss deliveries that are all but sure.
   */
  public static double offset(Random random) {
    return random.nextDouble(0.15, 0.85);
  }

  /**
   * SCIP's work, as fitted to its times: the root grows faster than the slots, and a node with
   * them. It is set low, so that under a time limit the clock ends the solve and not this guess.
   */
  public static long milpWork(long slots, long nodes) {
    return (long) (2e4 * Math.pow((double) slots, 1.6)) + 1000 * slots * nodes;
  }

  /** The nodes that this much work pays for, and at least the root. */
  public static long milpNodes(long slots, long work) {
    return Math.max(1, (work - milpWork(slots, 0)) / (milpWork(slots, 1) - milpWork(slots, 0)));
  }
}
