package lotwise.forecast;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import lotwise.testing.Demands;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ForecasterTest {
  private static final int SPAN = 3;

  private final Random random = new Random(1);

  private static Outlook outlook(History history) {
    int[] spans = new int[history.series()];
    double[] stakes = new double[history.series()];
    Arrays.fill(spans, SPAN);
    Arrays.fill(stakes, 1);
    return Forecaster.trainedOn(history, spans, stakes).after(history, 30);
  }

  private double[][] counts(int series, int periods, IntToDoubleFunction mean) {
    return Stream.generate(() -> Demands.counts(periods, mean, random))
        .limit(series)
        .toArray(double[][]::new);
  }

  private static double[] series(int periods, IntToDoubleFunction sales) {
    return IntStream.range(0, periods).mapToDouble(sales).toArray();
  }

  @Test
  void findsTheMeanAndTailOfPoissonDemand() {
    Outlook outlook = outlook(Demands.weekly(counts(100, 80, week -> 6)));
    List<Distribution> totals =
        IntStream.range(0, 100).mapToObj(series -> outlook.of(series).total(0, SPAN)).toList();
    assertThat(totals.stream().mapToDouble(Distribution::mean).average().orElseThrow())
        .isCloseTo(18, within(0.5));
    assertThat(totals.stream().mapToDouble(total -> total.quantile(0.95)).average().orElseThrow())
        .isCloseTo(Demands.poisson(18).quantile(0.95), within(1.2));
  }

  @Test
  void theRangeHoldsFourInFiveOutcomesOfADriftingLevel() {
    double[][] sales = new double[150][];
    for (int series = 0; series < sales.length; series++) {
      double[] level = {100};
      sales[series] =
          series(
              60,
              week ->
                  (level[0] *= Math.exp(0.05 * random.nextGaussian()))
                      * Math.exp(0.2 * random.nextGaussian()));
    }
    Outlook outlook = outlook(Demands.weekly(sales).before(48));
    int inside = 0;
    for (int series = 0; series < sales.length; series++) {
      for (int ahead = 0; ahead < 12; ahead++) {
        Distribution range = outlook.of(series).seenFromToday(ahead);
        double came = sales[series][48 + ahead];
        inside += range.quantile(0.1) <= came && came <= range.quantile(0.9) ? 1 : 0;
      }
    }
    assertThat(inside / (12.0 * sales.length)).isCloseTo(0.8, within(0.06));
  }

  @Test
  void learnsFromOtherSeriesThatSilenceMeansTheEnd() {
    double[][] sales = new double[300][];
    Arrays.setAll(
        sales, series -> Demands.counts(50, week -> week < 15 + series / 5 ? 8 : 0, random));
    sales[0] = series(50, week -> week < 48 ? 8 : 0);
    double alone = outlook(Demands.weekly(sales[0])).of(0).total(0, SPAN).quantile(0.5);
    double amongOthers = outlook(Demands.weekly(sales)).of(0).total(0, SPAN).quantile(0.5);
    assertThat(amongOthers).isLessThan(0.6 * alone);
  }

  @Test
  void manySlowSeriesShowAPeakThatWasSeenOnce() {
    Forecast forecast =
        outlook(Demands.weekly(counts(80, 70, week -> week % 52 == 25 ? 5 : 1))).of(0);
    assertThat(forecast.mean(7) / forecast.mean(5)).isCloseTo(5, within(1.3));
  }

  @Test
  void eachGroupHasItsOwnSeason() {
    double[][] sales = new double[20][];
    Arrays.setAll(
        sales,
        series ->
            Demands.counts(
                104,
                week -> 3 + (series % 2 == 0 ? 2 : -2) * Math.cos(2 * Math.PI * week / 52),
                random));
    Outlook outlook =
        outlook(
            new History(
                sales, IntStream.range(0, 20).map(series -> series % 2).toArray(), 52, 1, 0));
    assertThat(outlook.of(0).mean(0, 4)).isGreaterThan(2.5 * outlook.of(0).mean(24, 4));
    assertThat(outlook.of(1).mean(24, 4)).isGreaterThan(2.5 * outlook.of(1).mean(0, 4));
    assertThat(outlook.pattern(0)).isEqualTo(Pattern.SEASONAL);
  }

  @Test
  void oneLumpAmongZerosIsNoSeason() {
    Forecast forecast =
        outlook(Demands.weekly(series(80, week -> week == 2 || week == 35 ? 80 : 0))).of(0);
    assertThat(forecast.mean(7)).isCloseTo(forecast.mean(12), within(1e-9));
  }

  @Test
  void daysKeepTheirWeekAcrossAGap() {
    double[][] sales = counts(3, 70, day -> day % 7 == 6 ? 0 : day % 7 == 5 ? 30 : 10);
    Forecast forecast = outlook(new History(sales, new int[] {-1, -1, -1}, 365.25, 7, 2)).of(0);
    assertThat(forecast.mean(2)).isCloseTo(10, within(2.5));
    assertThat(forecast.mean(3)).isCloseTo(30, within(6.0));
    assertThat(forecast.mean(4)).isLessThan(1);
  }

  @Test
  void unknownPeriodsAreNoZeros() {
    Outlook outlook =
        outlook(Demands.weekly(series(40, week -> week < 10 || week > 30 ? Double.NaN : 20)));
    assertThat(outlook.of(0).mean(0)).isCloseTo(20, within(0.5));
  }

  @ParameterizedTest
  @ValueSource(doubles = {1e-4, 1e7})
  void anotherUnitGivesNearlyTheSameForecast(double unit) {
    double[] sales = series(40, week -> 10.3 + 4 * random.nextDouble());
    double plain = outlook(Demands.weekly(sales)).of(0).total(0, SPAN).quantile(0.9);
    double scaled =
        outlook(Demands.weekly(series(40, week -> unit * sales[week])))
            .of(0)
            .total(0, SPAN)
            .quantile(0.9);
    assertThat(scaled / unit).isCloseTo(plain, within(0.01 * plain));
  }

  @Test
  void aGivenFigureWinsAndKeepsASpreadEvenWithoutHistory() {
    Forecast forecast =
        outlook(Demands.weekly(new double[20])).of(0).overruledBy(new double[] {Double.NaN, 100});
    assertThat(forecast.mean(0)).isZero();
    assertThat(forecast.total(1, 1).mean()).isCloseTo(100, within(1e-6));
    assertThat(forecast.total(1, 1).quantile(0.9)).isBetween(125.0, 150.0);
  }

  @Test
  void namesEachPattern() {
    Outlook outlook =
        outlook(
            Demands.weekly(
                series(70, week -> 9 + week % 3),
                series(70, week -> week % 5 == 0 ? 2 : 0),
                series(70, week -> week < 64 ? Double.NaN : 7),
                series(70, week -> week < 12 ? 7 : 0)));
    assertThat(IntStream.range(0, 4).mapToObj(outlook::pattern))
        .containsExactly(Pattern.STEADY, Pattern.RARE, Pattern.NEW, Pattern.DEAD);
  }

  @Test
  void theSameHistoryGivesTheSameForecast() {
    History history = Demands.weekly(counts(30, 60, week -> 4));
    assertThat(outlook(history).of(7).mean(0, 20)).isEqualTo(outlook(history).of(7).mean(0, 20));
  }
}
