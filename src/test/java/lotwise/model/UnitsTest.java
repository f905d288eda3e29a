package lotwise.model;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import lotwise.input.Inputs;
import lotwise.input.Messages;
import lotwise.input.ModelKind;
import lotwise.model.eoq.Eoq;
import lotwise.model.makeorbuy.MakeOrBuy;
import lotwise.model.partialbacklog.PartialBacklog;
import lotwise.model.reorderpoint.ReorderPoint;
import lotwise.testing.Sheets;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

/** Other units, or another order of the items, never give a bound above a plan of the original. */
class UnitsTest {
  /** One seeded problem, written with every quantity and every amount of money multiplied. */
  private record Writing(Random random, double units, double money) {
    double quantity(int least, int most) {
      return Amounts.tidy(random.nextInt(least, most) * units);
    }

    double amount(int least, int most) {
      return random.nextInt(least, most) * money;
    }

    double price(int least, int most) {
      return amount(least, most) / units;
    }

    String row(int item) {
      return DoubleStream.of(
              quantity(0, 30),
              quantity(100, 300),
              quantity(1, 9),
              random.nextInt(1, 3) / units,
              price(9, 12),
              price(5, 11),
              amount(10, 80),
              amount(0, 60),
              price(1, 5),
              price(1, 9),
              price(12, 20),
              quantity(30, 90),
              quantity(30, 90),
              quantity(30, 90))
          .mapToObj(String::valueOf)
          .collect(Collectors.joining("|", "I" + item + "|1|0.7|", ""));
    }
  }

  private static Outcome solve(
      Model model, ModelKind kind, long seed, double units, double money, boolean reversed) {
    Writing writing = new Writing(new Random(new SplittableRandom(seed).nextLong()), units, money);
    List<String> rows = new ArrayList<>(IntStream.range(0, 2).mapToObj(writing::row).toList());
    if (reversed) {
      Collections.reverse(rows);
    }
    Messages messages = new Messages();
    Inputs inputs =
        Sheets.of(
                "[Settings]",
                "Model|" + kind.label(),
                "[Periods]",
                "Item|Lead time|Backlog fraction|On hand|Production rate|Order multiple|Space|Unit"
                    + " cost|Make cost|Order cost|Setup cost|Holding cost|Backorder cost|Lost sale"
                    + " cost|P1|P2|P3",
                String.join("\n", rows),
                "[Machines]",
                "Machine",
                "M1",
                "[Capacity]",
                "Resource|Applies to|Limit",
                "Space|stock|" + writing.random().nextInt(40, 200))
            .inputs(messages);
    Model.Task task = model.read(inputs, messages);
    assertThat(messages.hasErrors()).as(messages.all().toString()).isFalse();
    return task.solve(Effort.of(600, 1e-4));
  }

  private static void check(Model model, ModelKind kind, long seed, double... quantityUnits) {
    Outcome original = solve(model, kind, seed, 1, 1, false);
    Random random = new Random(new SplittableRandom(seed).nextLong());
    for (double units : quantityUnits) {
      double money = Math.pow(10, random.nextInt(-3, 8));
      Outcome other = solve(model, kind, seed, units, money, random.nextBoolean());
      String name = "units " + units + ", money " + money;
      assertThat(other.proof().status()).as(name).isEqualTo(original.proof().status());
      if (original.proof().status().isSuccess()) {
        assertThat(other.proof().bound() / money)
            .as(name)
            .isLessThanOrEqualTo(original.costs().total() * (1 + 1e-7));
      }
    }
  }

  @Property(tries = 20, seed = "1")
  void eoq(@ForAll long seed) {
    check(new Eoq(), ModelKind.EOQ, seed, 1e-3, 1, 1e4, 1e7);
  }

  @Property(tries = 3, seed = "2")
  void partialBacklog(@ForAll long seed) {
    check(new PartialBacklog(), ModelKind.PARTIAL_BACKLOG, seed, 1e-3, 1, 1e7);
  }

  @Property(tries = 6, seed = "3")
  void makeOrBuy(@ForAll long seed) {
    check(new MakeOrBuy(), ModelKind.MAKE_OR_BUY, seed, 1e-3, 1e4, 1e7);
  }

  @Property(tries = 20, seed = "4")
  void reorderPoint(@ForAll long seed) {
    check(new ReorderPoint(), ModelKind.REORDER_POINT, seed, 1e-3, 1, 1e4, 1e7);
  }
}
