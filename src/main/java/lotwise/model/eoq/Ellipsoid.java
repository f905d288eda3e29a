package lotwise.model.eoq;

import java.util.Arrays;
import java.util.function.UnaryOperator;
import lotwise.model.Deadline;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;

/**
 * The ellipsoid method, for the top of a concave function of two or more numbers that are not
 * negative. It needs no smoothness: each trial cuts away half of the space that may hold the top.
 */
final class Ellipsoid {
  private Ellipsoid() {}

  /**
   * Closes in on the top. The caller keeps the best of the points that it is asked about.
   *
   * @param reach how far from the start the top may lie, in each direction
   * @param slopeAt a direction in which the function rises at a point
   */
  static void climb(
      double[] start, double[] reach, UnaryOperator<double[]> slopeAt, Deadline deadline) {
    int count = start.length;
    RealVector centre = new ArrayRealVector(start);
    RealMatrix shape =
        MatrixUtils.createRealDiagonalMatrix(
            Arrays.stream(reach).map(length -> count * length * length).toArray());
    for (int cut = 0; cut < 50 * count * (count + 1) && !deadline.passed(); cut++) {
      RealVector uphill = new ArrayRealVector(count);
      if (centre.getMinValue() < 0) {
        uphill.setEntry(centre.getMinIndex(), 1);
      } else {
        uphill = new ArrayRealVector(slopeAt.apply(centre.toArray()));
      }
      RealVector stretched = shape.operate(uphill);
      double width = Math.sqrt(stretched.dotProduct(uphill));
      if (!(width > 0)) {
        return;
      }
      RealVector move = stretched.mapDivide(width);
      centre = centre.add(move.mapDivide(count + 1));
      shape =
          shape
              .subtract(move.outerProduct(move).scalarMultiply(2.0 / (count + 1)))
              .scalarMultiply(count * count / (count * count - 1.0));
    }
  }
}
