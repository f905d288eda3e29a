package lotwise.model.lotsizing.solve;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import lotwise.model.lotsizing.RandomProblems;
import lotwise.model.lotsizing.problem.Limit;
import lotwise.model.lotsizing.problem.OrderRules;
import lotwise.model.lotsizing.problem.Prices;
import lotwise.model.lotsizing.problem.Problem;
import lotwise.model.lotsizing.problem.Sku;
import lotwise.model.lotsizing.problem.StockPoint;
import lotwise.model.lotsizing.problem.SupplierTerms;
import lotwise.model.lotsizing.problem.Supply;
import lotwise.model.lotsizing.problem.Term;
import lotwise.model.lotsizing.solve.milp.KrarupBildeMilp;
import lotwise.model.lotsizing.solve.milp.PaperMilp;
import org.junit.jupiter.api.Test;

/** A new term, or a new part of a problem, fails here until something says who handles it. */
class TermsTest {
  /** Each part of a problem, and the terms by which a method learns that it is in use. */
  private static final String PARTS =
      """
      Problem.periods Problem.items Problem.suppliers Sku.point StockPoint.code StockPoint.periods
      StockPoint.holding Supply.supplier Supply.rules Supply.prices SupplierTerms.name Limit.name
      Problem.limits=ORDER_LIMIT Limit.onStock=STOCK_LIMIT Limit.amount=ORDER_LIMIT Limit.uses=ORDER_LIMIT
      Use.perUnit=ORDER_LIMIT Use.perOrder=ORDER_LIMIT Use.perValue=ORDER_LIMIT Limit.overuseCost=OVERUSE_COST
      Sku.supplies=SEVERAL_SOURCES StockPoint.demand=RETURNS StockPoint.onHand=ON_HAND
      StockPoint.openOrders=OPEN_ORDERS StockPoint.safetyStock=SAFETY_STOCK StockPoint.maxStock=MAX_STOCK
      StockPoint.backorder=BACKORDERS StockPoint.lags=LAG_COSTS StockPoint.errors=FORECAST_ERRORS
      Supply.leadTime=LEAD_TIME Supply.quoted=LEAD_TIME Supply.orderCost=ORDER_COST Supply.firm=FIRM_ORDERS
      OrderRules.min=MIN_ORDER OrderRules.max=MAX_ORDER OrderRules.pack=ORDER_MULTIPLE
      OrderRules.step=ROUNDED_DEMAND Prices.list=PRICE_BY_PERIOD Prices.breaks=PRICE_BREAKS
      Break.from=PRICE_BREAKS Break.price=PRICE_BREAKS SupplierTerms.jointCost=JOINT_ORDER_COST
      SupplierTerms.minValue=MIN_ORDER_VALUE SupplierTerms.closed=CLOSED
      """;

  @Test
  void theSearchAndTheMilpHandleEveryTerm() {
    assertThat(Search.METHOD.supports()).containsExactly(Term.values());
    assertThat(KrarupBildeMilp.METHOD.supports()).containsExactly(Term.values());
  }

  @Test
  void everyPartOfAProblemIsBasicOrHasItsTerm() {
    List<String[]> listed =
        Arrays.stream(PARTS.strip().split("\\s+")).map(part -> part.split("=")).toList();
    Stream<String> declared =
        Stream.of(
                Problem.class,
                Sku.class,
                StockPoint.class,
                Supply.class,
                OrderRules.class,
                Prices.class,
                Prices.Break.class,
                SupplierTerms.class,
                Limit.class,
                Limit.Use.class)
            .flatMap(
                type ->
                    Arrays.stream(type.getRecordComponents())
                        .map(part -> type.getSimpleName() + "." + part.getName()));

    assertThat(declared)
        .containsExactlyInAnyOrderElementsOf(listed.stream().map(part -> part[0]).toList());
    assertThat(Arrays.stream(Term.values()).map(Term::name))
        .containsAll(listed.stream().filter(part -> part.length > 1).map(part -> part[1]).toList());
  }

  @Test
  void theRandomProblemsHoldEveryTerm() {
    Set<Term> seen = EnumSet.noneOf(Term.class);
    IntStream.range(0, 100)
        .forEach(
            seed -> seen.addAll(RandomProblems.of(seed, 3, 6, 20, 0.3, true, seed % 2).terms()));

    assertThat(seen).containsExactly(Term.values());
  }

  @Test
  void aMethodNamesWhatItLacksInThePlannersWords() {
    Set<Term> terms =
        EnumSet.of(Term.SEVERAL_SOURCES, Term.ORDER_COST, Term.ORDER_LIMIT, Term.STOCK_LIMIT);

    assertThat(PaperMilp.METHOD.covers(terms)).isFalse();
    assertThat(PaperMilp.METHOD.lacking(terms)).containsExactly("Sources", "Capacity");
  }
}
