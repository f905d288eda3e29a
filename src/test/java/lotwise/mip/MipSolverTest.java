package lotwise.mip;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MipSolverTest {
  private static final MipSolver SCIP = MipSolver.of(MipSolver.Engine.SCIP, 60, 0);
  private static final MipSolver CP_SAT = MipSolver.of(MipSolver.Engine.CP_SAT, 60, 0);

  /** Three items on one line for six periods. */
  private static LinearModel line(long seed, double units, double money, boolean whole) {
    Random random = new Random(seed);
    LinearModel model = new LinearModel();
    Sum[] load = {new Sum(), new Sum(), new Sum(), new Sum(), new Sum(), new Sum()};
    for (int item = 0; item < 3; item++) {
      double holding = random.nextInt(1, 5) * money / units;
      int before = -1;
      for (Sum used : load) {
        int setup = model.binary(random.nextInt(50, 300) * money);
        int made = whole ? model.whole(0, 300 * units, 0) : model.nonNegative(0);
        int stock = model.nonNegative(holding);
        model.atMost(Sum.of(made).plus(setup, -300 * units), 0);
        model.equal(Sum.of(made).plus(before, 1).plus(stock, -1), random.nextInt(50) * units);
        used.plus(made, 1 / units);
        before = stock;
      }
    }
    for (Sum used : load) {
      model.atMost(used, 150);
    }
    return model;
  }

  @ParameterizedTest
  @CsvSource({
    "1e-6,1,false",
    "1e7,1,false",
    "1e7,1,true",
    "1e9,1e9,true",
    "1,1e-9,false",
    "1e5,1e-4,true"
  })
  void otherUnitsGiveTheSameOptimum(double units, double money, boolean whole) {
    for (long seed = 0; seed < 3; seed++) {
      double optimum = SCIP.solve(line(seed, 1, 1, false)).objective() * money;
      MipResult result = SCIP.solve(line(seed, units, money, whole));
      assertThat(result.objective()).isCloseTo(optimum, withinPercentage(1e-5));
      assertThat(result.bound()).isCloseTo(optimum, withinPercentage(1e-5));
    }
  }

  @Test
  void millionsStayWholeAndKeepTheirRows() {
    LinearModel model = new LinearModel();
    int threes = model.whole(0, 1e8, 3);
    int sevens = model.whole(0, 1e8, 7.5);
    model.equal(Sum.of(threes, 3).plus(sevens, 7), 30_000_002);
    MipResult result = SCIP.solve(model);
    assertThat(result.values()).containsExactly(9_999_996, 2);
    assertThat(result.objective()).isCloseTo(30_000_003, withinPercentage(1e-10));
    assertThat(result.bound()).isBetween(30_000_001.0, 30_000_003.0);
  }

  @Test
  void cpSatReachesPastTenMillionAndSaysWhereItEnds() {
    for (double need : new double[] {5e7, 5e14}) {
      LinearModel model = new LinearModel();
      model.atLeast(Sum.of(model.whole(0, 2 * need, 1)), need);
      MipResult result = CP_SAT.solve(model);
      assertThat(result.bound()).isEqualTo(need < 1e13 ? need : Double.NEGATIVE_INFINITY);
      assertThat(result.doubt())
          .isEqualTo(need < 1e13 ? MipResult.Doubt.NONE : MipResult.Doubt.OUT_OF_RANGE);
    }
  }

  @Test
  void switchThatDwarfsItsRowGivesNoBound() {
    LinearModel model = new LinearModel();
    int made = model.continuous(0, 10, 1);
    model.atLeast(Sum.of(made), 5);
    model.atMost(Sum.of(made).plus(model.binary(100), -1e12), 0);
    MipResult result = SCIP.solve(model);
    assertThat(result.doubt()).isEqualTo(MipResult.Doubt.BIG_M);
    assertThat(result.bound()).isEqualTo(Double.NEGATIVE_INFINITY);
  }

  @Test
  void contradictionIsProvenAndAnUnboundedModelIsNot() {
    LinearModel clash = new LinearModel();
    clash.atLeast(Sum.of(clash.whole(0, 1e8, 1)), 2e8);
    assertThat(SCIP.solve(clash).isInfeasible()).isTrue();
    LinearModel endless = new LinearModel();
    endless.nonNegative(-1);
    assertThat(SCIP.solve(endless).doubt()).isEqualTo(MipResult.Doubt.ABNORMAL);
  }
}
