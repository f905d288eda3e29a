package lotwise.model.partialbacklog;

/**
 * The convex hull trick: the lowest of some lines, for lines added by falling slope and asked about
 * at rising points.
 */
final class LowerEnvelope {
  private final double[] slopes;
  private final double[] heights;
  private final int[] ids;
  private int first;
  private int end;

  LowerEnvelope(int capacity) {
    slopes = new double[capacity];
    heights = new double[capacity];
    ids = new int[capacity];
  }

  void add(double slope, double height, int id) {
    if (height == Double.POSITIVE_INFINITY) {
      return;
    }
    if (end > first && slope >= slopes[end - 1]) {
      if (height >= heights[end - 1]) {
        return;
      }
      end--;
    }
    while (end - first >= 2
        && (height - heights[end - 1]) * (slopes[end - 2] - slopes[end - 1])
            <= (heights[end - 1] - heights[end - 2]) * (slopes[end - 1] - slope)) {
      end--;
    }
    slopes[end] = slope;
    heights[end] = height;
    ids[end++] = id;
  }

  /** The lowest value at this point; infinite without lines. */
  double at(double point) {
    while (end - first >= 2
        && slopes[first + 1] * point + heights[first + 1]
            <= slopes[first] * point + heights[first]) {
      first++;
    }
    return end > first ? slopes[first] * point + heights[first] : Double.POSITIVE_INFINITY;
  }

  /** The id of the line that was lowest when last asked. */
  int lowestId() {
    return ids[first];
  }
}
