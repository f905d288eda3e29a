package lotwise.mip;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** A mixed-integer linear programme to be minimised, as plain data. */
public final class LinearModel {
  record Variable(double low, double high, double cost, boolean whole) {
    /** Beyond this, a solver's relative tolerances come near to a whole unit. */
    private static final double MOST_WHOLE_VALUES = 200_000;

    boolean isSwitch() {
      return whole && low >= 0 && high <= 1;
    }

    /** Whole, but with more values than a floating-point solver can tell apart. */
    boolean isWide() {
      return whole && reach() > MOST_WHOLE_VALUES;
    }

    double reach() {
      return Math.max(Math.abs(low), Math.abs(high));
    }
  }

  record Constraint(double low, double high, Sum sum) {}

  private final List<Variable> variables = new ArrayList<>();
  private final List<Constraint> constraints = new ArrayList<>();
  private final Map<Integer, Double> hints = new LinkedHashMap<>();
  private double offset;

  public int continuous(double low, double high, double cost) {
    return add(new Variable(low, high, cost, false));
  }

  public int nonNegative(double cost) {
    return continuous(0, Double.POSITIVE_INFINITY, cost);
  }

  public int whole(double low, double high, double cost) {
    return add(new Variable(low, high, cost, true));
  }

  public int binary(double cost) {
    return whole(0, 1, cost);
  }

  int add(Variable variable) {
    variables.add(variable);
    return variables.size() - 1;
  }

  public void fix(int variable, double value) {
    Variable old = variables.get(variable);
    variables.set(variable, new Variable(value, value, old.cost(), old.whole()));
  }

  public void atMost(Sum sum, double high) {
    constraints.add(new Constraint(Double.NEGATIVE_INFINITY, high - sum.constant(), sum));
  }

  public void atLeast(Sum sum, double low) {
    constraints.add(new Constraint(low - sum.constant(), Double.POSITIVE_INFINITY, sum));
  }

  public void equal(Sum sum, double value) {
    constraints.add(new Constraint(value - sum.constant(), value - sum.constant(), sum));
  }

  /** Bounds the terms of a sum, whatever its constant. */
  void between(Sum sum, double low, double high) {
    constraints.add(new Constraint(low, high, sum));
  }

  /** Adds to the objective. */
  public void addCost(double constant) {
    offset += constant;
  }

  public void addCost(Sum sum, double factor) {
    offset += factor * sum.constant();
    for (int term = 0; term < sum.size(); term++) {
      Variable old = variables.get(sum.variable(term));
      variables.set(
          sum.variable(term),
          new Variable(old.low(), old.high(), old.cost() + factor * sum.factor(term), old.whole()));
    }
  }

  /** Part of a known solution to start from. */
  public void hint(int variable, double value) {
    hints.put(variable, value);
  }

  List<Variable> variables() {
    return variables;
  }

  List<Constraint> constraints() {
    return constraints;
  }

  Map<Integer, Double> hints() {
    return hints;
  }

  double offset() {
    return offset;
  }
}
