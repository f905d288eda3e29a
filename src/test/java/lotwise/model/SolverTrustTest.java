package lotwise.model;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class SolverTrustTest {
  private final SolverTrust trust = new SolverTrust("The solver");

  @Test
  void boundWithinTheTolerancesIsCutToTheCost() {
    assertThat(trust.bound(90, 100)).isEqualTo(90);
    assertThat(trust.bound(100.00001, 100)).isEqualTo(100);
    assertThat(trust.bound(Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY))
        .isInfinite()
        .isPositive();
    assertThat(trust.holds()).isTrue();
  }

  @Test
  void oneFalseBoundEndsTheTrustInAll() {
    assertThat(trust.bound(101, 100)).isEqualTo(Double.NEGATIVE_INFINITY);
    assertThat(trust.bound(90, 100)).isEqualTo(Double.NEGATIVE_INFINITY);
    assertThat(trust.holds()).isFalse();
  }

  @Test
  void validPlanRefutesInfeasibility() {
    assertThat(trust.bound(Double.POSITIVE_INFINITY, 100)).isEqualTo(Double.NEGATIVE_INFINITY);
  }
}
