package lotwise.forecast;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class DistributionTest {
  private final Distribution lumpy =
      new Distribution(new double[] {0, 4, 10}, new double[] {0.5, 0.3, 0.2});

  @Test
  void givesItsMomentsQuantilesAndLoss() {
    assertThat(lumpy.mean()).isCloseTo(3.2, within(1e-12));
    assertThat(lumpy.variance()).isCloseTo(14.56, within(1e-12));
    assertThat(DoubleStream.of(0.5, 0.51, 0.81, 1).map(lumpy::quantile).toArray())
        .containsExactly(0, 4, 10, 10);
    assertThat(lumpy.excessOver(3)).isCloseTo(1.7, within(1e-12));
    assertThat(lumpy.excessOver(-2, 5, 4))
        .containsExactly(new double[] {5.2, 1.7, 0.4, 0}, within(1e-12));
    assertThat(lumpy.slices(4)).containsExactly(new double[] {0, 0, 4, 8.8}, within(1e-12));
  }

  @Test
  void movingItKeepsTheAskedMeanWithoutFallingBelowZero() {
    Distribution moved = lumpy.moved(1.6, 0.9);
    assertThat(moved.mean()).isCloseTo(1.6, within(1e-12));
    assertThat(moved.outcome(2)).isCloseTo(5, within(1e-12));
  }

  @Test
  void moreOfARareQuantityMeansMoreOftenAndZeroStaysZero() {
    Distribution doubled =
        new Distribution(new double[] {0, 10}, new double[] {0.9, 0.1}).moved(2, 1.7);
    assertThat(doubled.quantile(0.79)).isZero();
    assertThat(doubled.quantile(0.81)).isEqualTo(10);
  }

  @Test
  void runsThroughTheQuantilesOfANormalDistribution() {
    double[] quantiles =
        IntStream.range(0, Quantiles.COUNT)
            .mapToDouble(knot -> 100 + 5 * Quantiles.normal(knot))
            .toArray();
    for (boolean whole : new boolean[] {true, false}) {
      Distribution found = Quantiles.through(quantiles, whole);
      assertThat(found.mean()).isCloseTo(100, within(0.1));
      assertThat(Math.sqrt(found.variance())).isCloseTo(5, within(0.25));
      assertThat(found.excessOver(0)).isCloseTo(found.mean(), within(1e-9));
    }
  }
}
