package lotwise.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ProofTest {
  private static final Effort EXACT = Effort.of(1, 0);

  @Test
  void gapLeavesOutTheUnavoidablePurchases() {
    assertThat(Proof.of(1100, 1075, 1000, EXACT))
        .isEqualTo(new Proof(Status.FEASIBLE, 1075, 0.25, 1000));
    assertThat(Proof.of(1100, 1075, 1000, Effort.of(1, 0.25)))
        .isEqualTo(new Proof(Status.OPTIMAL, 1075, 0.25, 1000));
  }

  @ParameterizedTest
  @CsvSource({"NaN", "-Infinity", "400"})
  void purchasesAreABoundWhereNoBetterIsKnown(double bound) {
    assertThat(Proof.of(1100, bound, 1000, EXACT))
        .isEqualTo(new Proof(Status.FEASIBLE, 1000, 1, 1000));
  }

  @ParameterizedTest
  @CsvSource({
    "1100, 1100.01, 1000",
    "1100, 1099.9999995, 1000",
    "0, 5e-7, 0",
    "1e9, 999999999.995, 999999000",
    "5e-10, 0, 0",
    "1e-9, 0, 0"
  })
  void roundingErrorIsNoGap(double cost, double bound, double unavoidable) {
    assertThat(Proof.of(cost, bound, unavoidable, EXACT))
        .isEqualTo(new Proof(Status.OPTIMAL, cost, 0, unavoidable));
  }

  @Test
  void moreThanRoundingErrorIsAGap() {
    assertThat(Proof.of(1100, 1099.999998, 1000, EXACT).status()).isEqualTo(Status.FEASIBLE);
  }

  @ParameterizedTest
  @CsvSource({"1100, 1100.02", "0, 2e-6", "NaN, 0", "Infinity, 0", "5, Infinity"})
  void boundAboveTheCostIsAFault(double cost, double bound) {
    assertThatIllegalStateException().isThrownBy(() -> Proof.of(cost, bound, 0, EXACT));
  }

  @ParameterizedTest
  @CsvSource({"10, 10, 10, 0", "10, 12, 0, 0", "10, 5, 10, 0", "10, 0, 5, 1", "10, 8, 2, 0.25"})
  void gapLiesBetweenNothingAndAll(double cost, double bound, double unavoidable, double gap) {
    assertThat(Proof.gap(cost, bound, unavoidable)).isEqualTo(gap);
  }

  @Test
  void planThatBreaksRulesHasNoBound() {
    assertThat(Proof.none(Status.NO_PLAN, 7))
        .isEqualTo(new Proof(Status.NO_PLAN, Double.NaN, Double.NaN, 7));
  }
}
