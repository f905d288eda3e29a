package lotwise.mip;

import java.util.Arrays;

/** A linear expression, built term by term. */
public final class Sum {
  private int[] variables = new int[4];
  private double[] factors = new double[4];
  private int size;
  private double constant;

  public static Sum of(int variable) {
    return new Sum().plus(variable, 1);
  }

  public static Sum of(int variable, double factor) {
    return new Sum().plus(variable, factor);
  }

  /** Adds a term. A negative variable stands for one that the model does not have. */
  public Sum plus(int variable, double factor) {
    if (variable < 0 || factor == 0) {
      return this;
    }
    if (size == variables.length) {
      variables = Arrays.copyOf(variables, 2 * size);
      factors = Arrays.copyOf(factors, 2 * size);
    }
    variables[size] = variable;
    factors[size++] = factor;
    return this;
  }

  public Sum plus(Sum other, double factor) {
    for (int term = 0; term < other.size; term++) {
      plus(other.variables[term], factor * other.factors[term]);
    }
    return plusConstant(factor * other.constant);
  }

  public Sum plusConstant(double amount) {
    constant += amount;
    return this;
  }

  public double valueIn(double[] solution) {
    double value = constant;
    for (int term = 0; term < size; term++) {
      value += factors[term] * solution[variables[term]];
    }
    return value;
  }

  public int size() {
    return size;
  }

  int variable(int term) {
    return variables[term];
  }

  double factor(int term) {
    return factors[term];
  }

  double constant() {
    return constant;
  }
}
