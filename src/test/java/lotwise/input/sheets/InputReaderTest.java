package lotwise.input.sheets;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Arrays;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import lotwise.cells.Label;
import lotwise.cells.Refusal;
import lotwise.cells.Texts;
import lotwise.input.Catalogue;
import lotwise.input.Field;
import lotwise.input.Inputs;
import lotwise.input.Layers;
import lotwise.input.Messages;
import lotwise.model.lotsizing.LotSizing;
import lotwise.testing.Sheets;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class InputReaderTest {
  private static final String DEMAND = "[Periods];Item|P1|P2|P3;A|1|2|3;";

  private final Messages messages = new Messages();

  private Inputs read(String text) {
    return read(Sheets.of(text.replace(';', '\n')));
  }

  private Inputs read(Sheets sheets) {
    Inputs inputs = sheets.inputs(messages);
    new LotSizing().read(inputs, messages);
    return inputs;
  }

  private String said() {
    return messages.all().stream()
        .map(message -> message.level().label() + " " + message)
        .collect(Collectors.joining("\n"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = "=>",
      quoteCharacter = '`',
      textBlock =
          """
          [Costs];Item|Holdng cost;A|1                                    => error Costs!B1: there is no column "Holdng cost". Did you mean "Holding cost"?
          [Costs];Item|Holding cost|#Order cast;A|1|5                     => note These are yours and are left alone: Costs!"#Order cast"
          [Costs];Item|Holding cost;A|1;A|2                               => error Costs!B3: Holding cost for "A" is 2 here but 1 in Costs!B2
          [Costs];Item|Holding cost;A|-1                                  => error Costs!B2: Holding cost for "A" is -1, but it cannot be negative
          [Costs];Item|Holding cost;A|#N/A                                => error Costs!B2: Holding cost for "A" is #N/A
          [Costs];Item|Holding cost;A|@2027-05-01                         => error Costs!B2: Holding cost for "A" is the date 2027-05-01
          [Costs];Item|Holding cost;A|'1,250                              => Decimal separator
          [Costs];Item|Holding cost;A|24%                                 => Head the column Holding rate
          [Costs];Item|Holding rate|Unit cost;A|24|5                      => Is that 24% or 2400%?
          [Costs];Item|Holding rate|Unit cost;A|24%|5                     => Add Period length to Settings
          [Costs];Item|Holding cost|Lead time (shifts);A|1|5        => error Costs!C1: the unit in "Lead time (shifts)" cannot be converted
          [Costs];Item|Holding cost|Price per 100;A|1|5                   => error Costs!C1: the unit in
          [Costs];Item|Holding cost;A|1;|3                                => error Costs!A3: Item is empty
          [Costs];Item|Holding cost;*|1;a|3                               => differs from "A" only in case
          [Costs];Item|Holding cost|Joint order cost;A|1|5                => Move it to Suppliers
          [Costs];Item|Order cost;A|1                                     => error Periods!A2: "A" has no Holding cost
          [Costs];Item|Period|Holding cost;A|P9|1                         => error Costs!B2: Period is "P9", which is none of the periods P1 to P3
          [Costs];Item|Holding cost|Fill rate;A|1|0.9                     => warning Costs!C1: Fill rate is not used by the lot-sizing model
          [Machines];Machine;M1                                           => warning Machines: the sheet Machines is not used
          [Capacty];Resource                                              => error Capacty: there is no sheet "Capacty". Did you mean "Capacity"?
          [Settings];Time limt|5                                          => Did you mean "Time limit"?
          [Settings];Model|eqo                                            => error Settings!B1: Model is "eqo"
          [Open orders];Item|Period|Quantity;B|1|5                        => error Open orders!A2: the item "B" is on none
          [Open orders];Item|Period|Quantity;A|0|5                        => is overdue (0). It is counted as arriving in P1
          [Capacity];Resource|Applies to|Limit;Space|stock|5              => no item uses "Space"
          [Costs];Item|Holding cost;A|1;[Price breaks];Item|From quantity|Unit cost;A|50|2 => has no Unit cost for orders below its first price break
          """)
  void saysWhatIsWrongAndWhere(String sheets, String message) {
    read(DEMAND + sheets);
    assertThat(said()).contains(message);
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = "=>",
      textBlock =
          """
          Item|W1|W2|Average|Comment;A|1|2|9|ask              => W1 W2 => 1 2
          Item|Jan|Feb|Mar|Q1|Apr;A|1|2|3|6|4                 => Jan Feb Mar Apr => 1 2 3 4
          Item|W3|W2|W1;A|3|2|1                               => W1 W2 W3 => 1 2 3
          Item|W52|W1|W2;A|1|2|3                              => W52 W1 W2 => 1 2 3
          Item|M-3|M-2|M-1;A|1|2|3                            => M-3 M-2 M-1 => 1 2 3
          Item|Spring|Summer|Total;A|1|2|3                    => Spring Summer => 1 2
          Item|Period|Qty;A|P4|4;A|P1|1;A|P1|1;A|P2|2         => P1 P2 P3 P4 => 2 2 0 4
          Item|Date|Demand;A|@2027-01-18|3;A|@2027-01-04|1;A|@2027-01-25|4 => 2027-01-04 2027-01-11 2027-01-18 2027-01-25 => 1 0 3 4
          Item|1|2;A|1|2;B|5|5;North total|6|7;Total|6|7;Zed|0|0 => 1 2 => 1 2
          """)
  void findsThePeriods(String table, String labels, String demand) {
    Inputs inputs = read("[Costs];Item|Holding cost;*|1;[Periods];" + table);
    assertThat(messages.hasErrors()).as(said()).isFalse();
    assertThat(inputs.periods().labels()).map(Label::text).containsExactly(labels.split(" "));
    assertThat(Arrays.stream(inputs.items().demand().get(0)).mapToObj(Texts::plain))
        .containsExactly(demand.split(" "));
    assertThat(inputs.items().codes()).noneMatch(code -> code.contains("otal"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = "=>",
      quoteCharacter = '`',
      textBlock =
          """
          Item|W1|W2|Wk3|W4;A|1|2|3|4                => error Periods!D1: the column "Wk3" is not in the series
          Item|W1||W3;A|1|2|3                        => error Periods!C2: this column holds 2 but has no header
          Item|W1|W1;A|1|2                           => error Periods!C1: the period "W1" is the same as the one in Periods!B1
          Item|01/01/2027|01/02/2027;A|1|2           => add Date order to Settings
          Item|W1|W2;A|1|2;A|1|2                     => error Periods!A3: demand for "A" is given here and in Periods!A2
          Item|W1|W2;A|1|-2                          => warning Periods!C2: demand for "A" in W2 is -2. It is read as a return
          Item|Week|Demand;A|2|1;A|51|1;A|1|1;A|52|1 => is unclear
          """)
  void neverGuessesAtTheDemand(String table, String message) {
    read("[Costs];Item|Holding cost;*|1;[Periods];" + table);
    assertThat(said()).contains(message);
  }

  @Test
  void reportsEveryErrorAtOnce() {
    read("[Items];Item|On hand;A|ask;[Periods];Item|P1|P2;A|#N/A|2;[Costs];Item|Holding cost;A|-1");
    assertThat(messages.all())
        .map(message -> message.place().toString())
        .containsExactly("Items!B2", "Periods!B2", "Costs!B2");
  }

  @Test
  void theMostSpecificRowWins() {
    Layers costs =
        read(DEMAND + "B|1|1|1;[Costs];Item|Period|Holding cost;*||1;*|P2|2;A||3;A|3|4")
            .items()
            .field(Field.HOLDING_COST);
    assertThat(costs.series(0, 3).values()).containsExactly(3.0, 3.0, 4.0);
    assertThat(costs.series(1, 3).values()).containsExactly(1.0, 2.0, 1.0);
  }

  @Test
  void convertsUnitsAndLetsOurNameWin() {
    Catalogue items =
        read(DEMAND
                + "[Settings];Period length|week;[Items];SKU|Price|Lead time (days)|Setup"
                + " cost;A|99|10|7;[Costs];Item|Unit cost [EUR]|Annual holding cost per"
                + " unit|Backorder cost / day;A|4|73|2")
            .items();
    assertThat(
            Stream.of(
                    Field.UNIT_COST,
                    Field.LEAD_TIME,
                    Field.HOLDING_COST,
                    Field.BACKORDER_COST,
                    Field.ORDER_COST)
                .map(field -> items.field(field).value(0, 0)))
        .as(said())
        .containsExactly(4.0, 10 / 7.0, 1.4, 14.0, 7.0);
  }

  @Test
  void aLaterTextSettlesTheDecimalSeparator() {
    Catalogue items =
        read(DEMAND + "[Items];Item|Min order;A|'1.250;[Costs];Item|Holding cost;A|'0,5").items();
    assertThat(items.field(Field.MIN_ORDER).value(0, 0)).isEqualTo(1250);
  }

  @Test
  void readsMergedHeadersAndOwnNames() {
    Inputs inputs =
        read(
            Sheets.of(
                    "[Names]",
                    "Your name|Our name",
                    "Previsto|Periods",
                    "Produto|Item",
                    "[Previsto]",
                    "Produto|Costs||2026|2027|",
                    "|Holding cost|Order cost|Dec|Jan|Feb",
                    "A|1|20|5|6|7",
                    "B||30|1|2|3")
                .merged("Previsto", "A1:A2", "B1:C1", "E1:F1", "B3:B4"));
    assertThat(messages.hasErrors()).as(said()).isFalse();
    assertThat(inputs.periods().labels())
        .map(Label::text)
        .containsExactly("Dec 2026", "Jan 2027", "Feb 2027");
    assertThat(inputs.items().field(Field.HOLDING_COST).value(1, 0)).isEqualTo(1);
  }

  @Test
  void aUnitInASecondHeaderRowCounts() {
    Inputs inputs =
        read(
            DEMAND
                + "[Settings];Period length|week;[Items];Item|Lead time|Holding"
                + " cost;|(days);A|14|1");
    assertThat(inputs.items().field(Field.LEAD_TIME).value(0, 0)).isEqualTo(2);
  }

  @Test
  void tooManyPeriodsAreRefused() {
    assertThatThrownBy(
            () ->
                read(
                    "[Periods];Item"
                        + IntStream.rangeClosed(1, 5001)
                            .mapToObj(period -> "|P" + period)
                            .collect(Collectors.joining())
                        + ";A|1"))
        .isInstanceOf(Refusal.class)
        .hasMessageContaining("5,000 periods");
  }
}
