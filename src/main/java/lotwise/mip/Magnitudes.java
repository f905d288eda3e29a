package lotwise.mip;

import java.util.Arrays;
import java.util.List;

/**
 * How large each variable and each row of a model is likely to be.
 *
 * <p>As in Curtis and Reid's scaling, rows and columns are fitted in turn so that the terms of a
 * row are alike in size. Right-hand sides, bounds and 0-1 variables anchor the fit, so that it
 * follows a change of units. It takes medians, since a limit that is meant as "no limit" or a
 * remainder of rounding would drag a mean along.
 */
final class Magnitudes {
  /** Each pass carries what is known one row further, and no variable is far from an anchor. */
  private static final int PASSES = 4;

  private final List<LinearModel.Variable> variables;
  private final List<LinearModel.Constraint> constraints;
  private final double[] ofColumn;
  private final double[] ofRow;

  Magnitudes(LinearModel model) {
    variables = model.variables();
    constraints = model.constraints();
    ofColumn = new double[variables.size()];
    ofRow = new double[constraints.size()];
    int[] terms = new int[ofColumn.length];
    for (LinearModel.Constraint constraint : constraints) {
      for (int term = 0; term < constraint.sum().size(); term++) {
        terms[constraint.sum().variable(term)]++;
      }
    }
    Sizes[] hints = Arrays.stream(terms).mapToObj(Sizes::new).toArray(Sizes[]::new);
    for (int pass = 0; pass < PASSES; pass++) {
      fitColumns(hints);
      fitRows(hints);
    }
  }

  /** 0 where nothing tells. */
  double ofColumn(int variable) {
    return ofColumn[variable];
  }

  /** 0 where nothing tells. */
  double ofRow(int constraint) {
    return ofRow[constraint];
  }

  private void fitColumns(Sizes[] hints) {
    for (int at = 0; at < ofColumn.length; at++) {
      LinearModel.Variable variable = variables.get(at);
      hints[at].add(variable.low());
      hints[at].add(variable.high());
      double median = hints[at].takeMedian();
      ofColumn[at] = variable.isSwitch() ? 1 : median;
    }
  }

  private void fitRows(Sizes[] hints) {
    for (int at = 0; at < ofRow.length; at++) {
      LinearModel.Constraint constraint = constraints.get(at);
      Sum sum = constraint.sum();
      Sizes terms = new Sizes(sum.size());
      terms.add(Double.isFinite(constraint.low()) ? constraint.low() : constraint.high());
      for (int term = 0; term < sum.size(); term++) {
        terms.add(sum.factor(term) * ofColumn[sum.variable(term)]);
      }
      ofRow[at] = terms.takeMedian();
      for (int term = 0; term < sum.size(); term++) {
        hints[sum.variable(term)].add(ofRow[at] / sum.factor(term));
      }
    }
  }

  /** The sizes of some terms and of up to two bounds, without those that say nothing. */
  private static final class Sizes {
    /** Below this a number is what rounding left of a 0. */
    private static final double NOISE = 1e-11;

    private final double[] sizes;
    private int count;

    Sizes(int terms) {
      sizes = new double[terms + 2];
    }

    void add(double value) {
      if (Math.abs(value) > NOISE && Double.isFinite(value)) {
        sizes[count++] = Math.abs(value);
      }
    }

    /** The lower median, since tolerances hurt the small terms. Empties the list. */
    double takeMedian() {
      Arrays.sort(sizes, 0, count);
      double median = count == 0 ? 0 : sizes[(count - 1) / 2];
      count = 0;
      return median;
    }
  }
}
