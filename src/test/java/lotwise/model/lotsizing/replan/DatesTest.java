package lotwise.model.lotsizing.replan;

import static lotwise.model.lotsizing.replan.Nights.orders;
import static lotwise.model.lotsizing.replan.Nights.rows;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Path;
import lotwise.testing.Solved;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DatesTest {
  private static final String MONTHS = "@2041-01-01|@2041-02-01|@2041-03-01|@2041-04-01";
  private static final String WEEKS = "@2041-01-07|@2041-01-14|@2041-01-21|@2041-01-28";
  private static final String MIXED = WEEKS + "|@2041-02-04|@2041-03-01|@2041-04-01|@2041-05-01";
  private static final String WORKDAYS =
      "@2041-01-11|@2041-01-14|@2041-01-15|@2041-01-16|@2041-01-17|@2041-01-18|@2041-01-21|@2041-01-22";

  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({
    "Lead time (days), 30, " + MONTHS + ", 0|0|10|0, @2041-02-01|@2041-01-30, 1",
    "Lead time, 1, " + MONTHS + ", 0|0|10|0, @2041-02-01|@2041-02-01, 0",
    "Lead time (months), 1, " + MONTHS + ", 0|0|10|0, @2041-02-01|@2041-02-01, 0",
    "Lead time, 1.5, " + WEEKS + ", 0|0|0|10, @2041-01-14|@2041-01-14, 0",
    "Lead time, 10 days, " + WEEKS + ", 0|0|0|10, @2041-01-14|@2041-01-18, 0",
    "Lead time (working days), 4, " + WEEKS + ", 0|0|0|10, @2041-01-21|@2041-01-21, 0",
    "Lead time (working days), 5, " + WEEKS + ", 0|0|0|10, @2041-01-21|@2041-01-18, 0",
    "Lead time (working days), 5, " + WEEKS + ", 0|10|0|0, @2041-01-07|@2041-01-07, 1",
    "Lead time (days), 14, " + MIXED + ", 0|0|10|0|0|0|0|0, @2041-01-07|@2041-01-07, 1",
    "Lead time (days), 14, " + MIXED + ", 0|0|0|0|0|0|0|10, @2041-04-01|@2041-04-17, 0",
    "Lead time (days), 3, " + WORKDAYS + ", 0|10|0|0|0|0|0|0, @2041-01-11|@2041-01-11, 1",
    "Lead time (days), 3, " + WORKDAYS + ", 0|0|0|0|0|0|0|10, @2041-01-21|@2041-01-19, 0"
  })
  void orderByFollowsTheCalendarAlsoInAResultDroppedAgain(
      String heading, String lead, String periods, String demand, String dates, int dueNow)
      throws IOException {
    Nights nights = new Nights(folder);
    Solved solved =
        nights.next(
            "[Periods]",
            "Item|Holding cost|" + heading + "|" + periods,
            "A|1|" + lead + "|" + demand,
            "[Holidays]",
            "Date",
            "@2041-01-23");
    assertThat(rows(solved, "Orders", "Order period", "Order by")).containsExactly(dates);
    assertThat(solved.column("Order now", "Item")).hasSize(dueNow);
    assertThat(solved.cost()).isZero();
    assertThat(solved.said()).doesNotContain("short");
    assertThat(nights.next(nights.lastResult()).sheets().get("Orders"))
        .isEqualTo(solved.sheets().get("Orders"));
  }

  @ParameterizedTest
  @CsvSource({"Holding rate, 36.5%", "Holding cost (per year), 3.65"})
  void rateCountsEachPeriodsOwnDays(String heading, String rate) throws IOException {
    Nights nights = new Nights(folder);
    Solved solved =
        nights.next(
            "[Periods]",
            "Item|On hand|Unit cost|" + heading + "|" + MIXED,
            "A|100|10|" + rate + "|0|50|0|0|0|0|50|0");
    double expected = 0.01 * (100 * 7 + 50 * (7 + 7 + 7 + 25 + 31));
    assertThat(solved.cost()).isCloseTo(expected, within(1e-9));
    assertThat(nights.next(nights.lastResult()).cost()).isCloseTo(expected, within(1e-9));
  }

  @Test
  void planDateLeavesOutWhatIsOverAndKeepsEveryOtherRowInItsPeriod() {
    Solved solved =
        Solved.of(
            "[Settings]",
            "Plan date|@2041-01-16",
            "[Periods]",
            "Item|Holding cost|On hand|" + WEEKS,
            "A|1|5|99|20|20|20",
            "[Costs]",
            "Item|Period|Order cost",
            "A|1|1000",
            "A|3|1000",
            "[Open orders]",
            "Item|Period|Quantity",
            "A|@2041-01-07|3",
            "A|4|20");
    assertThat(orders(solved)).containsExactly("A|@2041-01-14|32");
    assertThat(solved.said())
        .contains("note Settings!B1: the plan starts in", "is overdue")
        .doesNotContain("lies outside");
  }

  @Test
  void planDateKeepsAFieldThatOnlyAPastRowGives() {
    Solved solved =
        Solved.of(
            "[Settings]",
            "Plan date|@2041-01-14",
            "[Periods]",
            "Item|Period|Demand|Holding cost|Unit cost",
            "A|@2041-01-07|9|1|50",
            "A|@2041-01-14|2||3",
            "A|@2041-01-21|4||3");
    assertThat(solved.cost()).isEqualTo(18);
  }

  @ParameterizedTest
  @CsvSource({
    "Plan date|@2041-06-01, "
        + WEEKS
        + ", 'error Settings!B1: Plan date is 2041-06-01, after the last period'",
    "Plan date|@2041-01-14, P1|P2|P3|P4, warning Settings!B1: Plan date has no effect",
    "Plan date|every Monday, "
        + WEEKS
        + ", 'warning Settings!B1: Plan date is \"every Monday\", so it has no effect'",
    "Stability|high, " + WEEKS + ", 'warning Settings!B1: Stability is \"high\"'",
    "Frozen periods|-1, " + WEEKS + ", error Settings!B1: Frozen periods is -1",
    "Frozen periods|2, " + WEEKS + ", warning Settings!B1: there is no earlier plan",
    "Currency|EUR, @2020-01-06|@2020-01-13|@2020-01-20|@2020-01-27, the whole plan lies in the"
        + " past: it ends on 2020-02-02"
  })
  void saysWhereASettingOrTheDatesCannotBeMeant(String setting, String periods, String said) {
    assertThat(
            Solved.of(
                    "[Settings]",
                    setting,
                    "[Periods]",
                    "Item|Holding cost|" + periods,
                    "A|1|1|1|1|1")
                .said())
        .contains(said);
  }

  @Test
  void holidaysMatterOnlyWithWorkingDays() {
    String holidays = "[Holidays]\nDate|Who\n@2041-01-08|Sales\n@2041-01-09|Sales\nopen|Stores";
    assertThat(
            Solved.of(
                    "[Periods]", "Item|Holding cost|Lead time|" + WEEKS, "A|1|1|0|1|1|1", holidays)
                .said())
        .doesNotContain("error", "warning");
    String working =
        "[Periods]\nItem|Holding cost|Lead time (working days)|" + WEEKS + "\nA|1|5|0|1|1|1";
    assertThat(Solved.of(working, holidays).said()).contains("error Holidays!A4");
    assertThat(Solved.of(working, "[Holidays]", "@2041-01-08", "@2041-01-09").said())
        .contains("warning Holidays: this sheet is not used");
  }
}
