package lotwise.model.lotsizing.solve.beam;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import lotwise.input.Series;
import lotwise.model.lotsizing.Shops;
import lotwise.model.lotsizing.problem.Limit;
import lotwise.model.lotsizing.problem.OrderRules;
import lotwise.model.lotsizing.problem.Prices;
import lotwise.model.lotsizing.problem.Problem;
import lotwise.model.lotsizing.problem.Sku;
import lotwise.model.lotsizing.problem.StockPoint;
import lotwise.model.lotsizing.problem.SupplierTerms;
import lotwise.model.lotsizing.problem.Supply;
import lotwise.model.lotsizing.solve.group.Group;
import lotwise.model.lotsizing.solve.group.Incumbent;
import lotwise.model.lotsizing.solve.lagrange.ProximalBundle;
import lotwise.model.lotsizing.solve.milp.FixAndOptimise;
import lotwise.model.lotsizing.solve.milp.WholeMilp;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class LineTest {
  private static Problem line(long seed) {
    Random random = new Random(seed);
    List<Sku> items =
        IntStream.range(0, 4)
            .mapToObj(
                at ->
                    Sku.of(
                        StockPoint.of(
                            "I" + at,
                            random.doubles(8, 40, 100).map(Math::rint).toArray(),
                            Series.of(random.nextInt(1, 5))),
                        Supply.of(
                            0,
                            0,
                            OrderRules.ANY,
                            Prices.FREE,
                            Series.of(100.0 * random.nextInt(2, 9)))))
            .toList();
    List<Limit.Use> uses = Collections.nCopies(4, new Limit.Use(Series.of(1), Series.of(10), 0));
    return new Problem(
        8,
        items,
        List.of(SupplierTerms.NONE),
        List.of(new Limit("Line", false, Series.of(440), Series.NOT_GIVEN, uses)));
  }

  @Property(tries = 8, seed = "1")
  void eachPhaseAloneComesCloseToTheOptimum(@ForAll long seed) {
    Group group = Shops.group(line(seed));
    double optimum = Shops.byMilp(group.problem());
    Incumbent byBeam = Shops.lotForLot(group);
    Incumbent byWindows = Shops.lotForLot(group);
    Incumbent byMilp = Shops.lotForLot(group);
    FixAndOptimise windows = new FixAndOptimise(group);
    WholeMilp whole = new WholeMilp(group, (start, stop) -> start);

    new BeamSearch(group, ProximalBundle.start(group)).step(byBeam);
    IntStream.range(0, 2).forEach(step -> windows.step(byWindows));
    while (!byMilp.isDone()) {
      whole.step(byMilp);
    }

    assertThat(byBeam.best().validCost()).isCloseTo(optimum, withinPercentage(0.2));
    assertThat(byWindows.best().validCost()).isCloseTo(optimum, withinPercentage(2));
    assertThat(byMilp.bound()).isCloseTo(optimum, within(1e-4));
  }

  @Test
  void theBeamTakesNoTermThatItDoesNotKnow() {
    Problem line = line(1);
    Problem firm =
        line.withItems(
            line.items().stream()
                .map(item -> item.withEachSupply(supply -> supply.withFirm(Series.of(90))))
                .toList());

    assertThat(LineBeam.fits(Shops.group(line))).isTrue();
    assertThat(LineBeam.fits(Shops.group(firm))).isFalse();
  }
}
