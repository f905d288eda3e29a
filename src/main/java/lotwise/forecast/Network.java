package lotwise.forecast;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;

/**
 * A small neural network that corrects the plain answer's quantiles. It is trained by Adam (Kingma
 * and Ba) on the pinball loss, which at each probability is a newsvendor's cost. It starts as no
 * correction at all, and the same examples and seed always give the same network.
 */
final class Network {
  private static final int WIDTH = 32;
  private static final int BATCH = 64;
  private static final double RATE = 0.004;

  /** Weight decay, per unit of learning rate. */
  private static final double DECAY = 1;

  private final Layer first;
  private final Layer second;
  private final Layer output;

  /**
   * A question from the past.
   *
   * @param misses by how many spreads the answer lay above each of the plain quantiles
   * @param jitter a whole unit in spreads, or 0. Noise of that width makes a count's quantiles
   *     smooth (Machado and Santos Silva).
   */
  record Example(float[] features, float[] misses, float jitter) {}

  private Network(SplittableRandom random) {
    first = new Layer(Question.FEATURES, WIDTH, 1, random);
    second = new Layer(WIDTH, WIDTH, 1, random);
    output = new Layer(WIDTH, Quantiles.COUNT + 1, 0, random);
  }

  static Network trained(List<Example> examples, int lessons, long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    Network network = new Network(random);
    Pass pass = network.new Pass();
    int steps = lessons / BATCH;
    for (int step = 1; step <= steps; step++) {
      for (int at = 0; at < BATCH; at++) {
        pass.learn(examples.get(random.nextInt(examples.size())), random.nextFloat() - 0.5f);
      }
      double rate = RATE * Math.min(1, 1.5 * (1 - (step - 1.0) / steps));
      for (Layer layer : List.of(network.first, network.second, network.output)) {
        layer.update(rate, step);
      }
    }
    return network;
  }

  /** What to add to each plain quantile, in spreads. */
  float[] corrections(float[] features) {
    Pass pass = new Pass();
    pass.forward(features);
    return pass.result;
  }

  /** The values of one example's way through the layers and back. */
  private final class Pass {
    private final float[] inner = new float[WIDTH];
    private final float[] outer = new float[WIDTH];
    private final float[] result = new float[Quantiles.COUNT + 1];
    private final float[] innerSlope = new float[WIDTH];
    private final float[] outerSlope = new float[WIDTH];
    private final float[] resultSlope = new float[Quantiles.COUNT + 1];

    void forward(float[] features) {
      first.forward(features, inner, true);
      second.forward(inner, outer, true);
      output.forward(outer, result, false);
      // The last output moves all quantiles together, so that each learns from the others.
      for (int knot = 0; knot < Quantiles.COUNT; knot++) {
        result[knot] += result[Quantiles.COUNT];
      }
    }

    void learn(Example example, float noise) {
      forward(example.features());
      float together = 0;
      for (int knot = 0; knot < Quantiles.COUNT; knot++) {
        boolean above = result[knot] > example.misses()[knot] + noise * example.jitter();
        resultSlope[knot] = Quantiles.slope(knot, above);
        together += resultSlope[knot];
      }
      resultSlope[Quantiles.COUNT] = together;
      output.learn(outer, resultSlope);
      output.passBack(outer, resultSlope, outerSlope);
      second.learn(inner, outerSlope);
      second.passBack(inner, outerSlope, innerSlope);
      first.learn(example.features(), innerSlope);
    }
  }

  /** Weights by input and output. The last row is the bias. */
  private static final class Layer {
    private static final float MOMENTUM = 0.9f;
    private static final float MEMORY = 0.99f;

    private final float[][] weights;
    private final float[][] slopes;
    private final float[][] meanSlopes;
    private final float[][] meanSquares;

    Layer(int inputs, int outputs, double gain, SplittableRandom random) {
      weights = new float[inputs + 1][outputs];
      slopes = new float[inputs + 1][outputs];
      meanSlopes = new float[inputs + 1][outputs];
      meanSquares = new float[inputs + 1][outputs];
      for (int from = 0; from < inputs; from++) {
        for (int to = 0; to < outputs; to++) {
          weights[from][to] = (float) (gain * random.nextDouble(-1, 1) * Math.sqrt(3.0 / inputs));
        }
      }
    }

    void forward(float[] in, float[] out, boolean rectify) {
      System.arraycopy(weights[in.length], 0, out, 0, out.length);
      for (int from = 0; from < in.length; from++) {
        addTimes(out, weights[from], in[from]);
      }
      for (int to = 0; rectify && to < out.length; to++) {
        out[to] = out[to] > 0 ? out[to] : 0;
      }
    }

    void learn(float[] in, float[] outSlope) {
      for (int from = 0; from < in.length; from++) {
        addTimes(slopes[from], outSlope, in[from]);
      }
      addTimes(slopes[in.length], outSlope, 1);
    }

    void passBack(float[] in, float[] outSlope, float[] inSlope) {
      for (int from = 0; from < in.length; from++) {
        float sum = 0;
        if (in[from] > 0) {
          float[] row = weights[from];
          for (int to = 0; to < row.length; to++) {
            sum += row[to] * outSlope[to];
          }
        }
        inSlope[from] = sum;
      }
    }

    void update(double rate, int step) {
      float stride =
          (float)
              (rate
                  * Math.sqrt(1 - StrictMath.pow(MEMORY, step))
                  / (1 - StrictMath.pow(MOMENTUM, step)));
      for (int from = 0; from < weights.length; from++) {
        float kept = from == weights.length - 1 ? 1 : (float) (1 - rate * DECAY);
        float[] row = weights[from];
        float[] slope = slopes[from];
        float[] mean = meanSlopes[from];
        float[] square = meanSquares[from];
        for (int to = 0; to < row.length; to++) {
          // The tiny terms keep idle weights from becoming denormal numbers, which are slow.
          mean[to] = MOMENTUM * mean[to] + (1 - MOMENTUM) * slope[to] + 1e-20f;
          square[to] = MEMORY * square[to] + (1 - MEMORY) * slope[to] * slope[to] + 1e-10f;
          row[to] = kept * row[to] - stride * mean[to] / (float) Math.sqrt(square[to]);
        }
        Arrays.fill(slope, 0);
      }
    }

    private static void addTimes(float[] sums, float[] values, float factor) {
      if (factor != 0) {
        for (int at = 0; at < sums.length; at++) {
          sums[at] += factor * values[at];
        }
      }
    }
  }
}
