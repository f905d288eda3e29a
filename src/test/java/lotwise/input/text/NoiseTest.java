package lotwise.input.text;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import lotwise.cells.Refusal;
import lotwise.input.Inputs;
import lotwise.input.Messages;
import lotwise.input.ModelKind;
import lotwise.input.Setting;
import lotwise.input.Settings;
import lotwise.input.sheets.InputReader;
import lotwise.model.eoq.Eoq;
import lotwise.model.lotsizing.LotSizing;
import lotwise.model.makeorbuy.MakeOrBuy;
import lotwise.model.partialbacklog.PartialBacklog;
import lotwise.model.reorderpoint.ReorderPoint;
import lotwise.model.replenishment.Replenishment;
import lotwise.testing.Sheets;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;

/** Random text, alone and in any cell of a workbook. */
class NoiseTest {
  private static final String ALPHABET = "0123456789012019.,-+()%$€ '/:eETWQMJanFeb年\u00a0−#*[]";

  private static String noise(long seed) {
    Random random = new Random(seed);
    return random
        .ints(random.nextInt(14), 0, ALPHABET.length())
        .mapToObj(at -> ALPHABET.substring(at, at + 1))
        .collect(Collectors.joining());
  }

  @Property(tries = 20_000, seed = "1")
  void aTextIsANumberOrADateOnlyIfItHasADigit(@ForAll long seed, @ForAll String anything) {
    for (String text : List.of(noise(seed), anything)) {
      boolean read = NumberText.parse(text).isNumber() || DateText.parse(text).isDate();
      assertThat(!read || text.chars().anyMatch(Character::isDigit)).as(text).isTrue();
    }
  }

  @Provide
  Arbitrary<ModelKind> models() {
    return Arbitraries.of(ModelKind.offered());
  }

  @Property(tries = 1500, seed = "2")
  void anyTextInAnyCellGivesAValueOrAMessage(@ForAll long seed, @ForAll("models") ModelKind model) {
    Random random = new Random(seed);
    List<String> words =
        List.of(
            "Item",
            "Period",
            "Demand",
            "Total",
            "*",
            "Lag",
            "Holding rate (%)",
            "Lead time (days)",
            "Jan 27",
            "@2027-01-31",
            "@1999-05-05",
            "0",
            "-3",
            "1E300",
            "#N/A",
            "");
    String text =
        Pattern.compile("[^|\\n\\[\\]]+(?![^\\n]*])")
            .matcher(
                """
                [Settings]
                Setting|Value
                Period length|7
                Horizon|2
                [Items]
                Item|Lead time|Min order|Space|Demand rate
                A|1|5|2|4
                [Periods]
                Item|@2027-01-04|@2027-01-11|@2027-01-18
                A|1|2|3
                B|4|5|6
                [Costs]
                Item|Period|Lag|Holding cost|Order cost
                *|||1|9
                A|2||3|4
                [Capacity]
                Resource|Applies to|Limit
                Space|stock|50
                [Open orders]
                Item|Period|Quantity
                B|2|7\
                """)
            .replaceAll(
                cell ->
                    Matcher.quoteReplacement(
                        random.nextInt(14) > 0
                            ? cell.group()
                            : random.nextBoolean()
                                ? noise(random.nextLong())
                                : words.get(random.nextInt(words.size()))));
    Messages messages = new Messages();
    try {
      Inputs inputs =
          InputReader.read(
              Sheets.of(text), Settings.NONE.with(Setting.MODEL, model.label()), messages);
      List.of(
              new LotSizing(),
              new ReorderPoint(),
              new Eoq(),
              new PartialBacklog(),
              new MakeOrBuy(),
              new Replenishment())
          .get(model.ordinal())
          .read(inputs, messages);
      assertThat(inputs.items().size() > 0 || messages.hasErrors()).as(text).isTrue();
    } catch (Refusal tooLarge) {
      assertThat(tooLarge).hasMessageContaining("limit");
    }
  }
}
