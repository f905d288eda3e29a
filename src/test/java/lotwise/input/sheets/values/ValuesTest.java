package lotwise.input.sheets.values;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import lotwise.cells.Cell;
import lotwise.cells.Place;
import lotwise.cells.ShownAs;
import lotwise.input.Kind;
import lotwise.input.Layers;
import lotwise.input.text.Convention;
import lotwise.testing.Sheets;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ValuesTest {
  private static final Place PLACE = new Place("S", 1, 0);

  private final Findings findings = new Findings();
  private final Values weekly =
      new Values(Convention.open(), Convention.open(), 7, findings, new Currencies());

  private static Cell cell(String typed) {
    return Sheets.of("[S]", "", typed).read(List.of("S")).get(0).cell(1, 0);
  }

  private static Source column(Kind kind, double days, boolean percent, boolean exported) {
    return new Source(
        "Field", kind, 0, new Place("S", 0, 0), new HeadingUnit(days, percent, "", ""), exported);
  }

  private String said() {
    return findings.messages().all().stream()
        .map(message -> message.level().label() + " " + message.place())
        .collect(Collectors.joining(", "));
  }

  @ParameterizedTest
  @CsvSource({
    "0, false, false, 0, ''",
    "1, false, false, 1, ''",
    "1.5, false, false, NaN, error S!A2",
    "100%, false, false, 1, ''",
    "101%, false, false, NaN, error S!A2",
    "0, true, false, 0, ''",
    "1, true, false, NaN, error S!A2",
    "95, true, false, 0.95, ''",
    "1, false, true, 1, ''",
    "95, false, true, 0.95, warning S!A1",
    "100, false, true, 1, warning S!A1",
    "101, false, true, NaN, error S!A2",
    "0, true, true, 0, ''",
    "0.5, true, true, 0.5, warning S!A1",
    "95, true, true, 0.95, ''"
  })
  void readsASharePlainlyOnlyInAnExport(
      String typed, boolean headedPercent, boolean exported, double share, String said) {
    assertThat(
            List.of(
                weekly.number(
                    cell(typed),
                    column(Kind.SHARE, Double.NaN, headedPercent, exported),
                    () -> "")))
        .containsExactly(share);
    assertThat(said()).isEqualTo(said);
  }

  @ParameterizedTest
  @CsvSource({"365, 0.24", "7, NaN"})
  void aBareRateIsInPercentOnlyForAYear(double days, double share) {
    assertThat(
            List.of(
                weekly.number(
                    cell("24"), column(Kind.SHARE_PER_YEAR, days, false, true), () -> "")))
        .containsExactly(share);
  }

  @ParameterizedTest
  @CsvSource({
    "NULL, NaN, warning S!A2",
    "12*, 12, warning S!A1",
    "-1, NaN, error S!A2",
    "1E15, 1E15, ''",
    "2E15, NaN, error S!A2",
    "-0, 0, ''"
  })
  void readsAnExportsQuantity(String typed, double quantity, String said) {
    assertThat(
            List.of(
                weekly.number(
                    cell(typed), column(Kind.QUANTITY, Double.NaN, false, true), () -> "")))
        .containsExactly(quantity);
    assertThat(said()).isEqualTo(said);
  }

  @Test
  void theSettingWinsOverWhatATextFileSuggests() {
    Cell guessed = new Cell(PLACE, Cell.Kind.NUMBER, 1.25, "", new ShownAs("1.250", false, true));
    Source quantity = Source.plain("Field", Kind.QUANTITY);
    Values withComma =
        new Values(Convention.fixed(false), Convention.open(), 7, findings, new Currencies());
    assertThat(weekly.number(guessed, quantity, () -> "")).isEqualTo(1.25);
    assertThat(withComma.number(guessed, quantity, () -> "")).isEqualTo(1250);
  }

  @ParameterizedTest
  @CsvSource({"14, 1, 2, 1", "3 weeks, 1, 3, 7", "3~weeks, 1, 3, 7", "3, NaN, 3, NaN"})
  void aTimeKeepsTheUnitInWhichItWasTyped(
      String typed, double heading, double periods, double unit) {
    Layers layers = new Layers();
    weekly.put(
        layers, 0, Layers.ALL, cell(typed), column(Kind.DURATION, heading, false, false), () -> "");
    assertThat(layers.exactly(0, Layers.ALL)).isEqualTo(new Layers.Given(periods, PLACE, unit));
  }

  @ParameterizedTest
  @CsvSource({"1000000.0000001, ''", "1000000.001, error S!A2"})
  void twoValuesMayDifferOnlyByRounding(String second, String said) {
    Layers layers = new Layers();
    Stream.of("1000000", second)
        .forEach(
            typed ->
                weekly.put(
                    layers,
                    0,
                    Layers.ALL,
                    cell(typed),
                    Source.plain("Field", Kind.QUANTITY),
                    () -> ""));
    assertThat(said()).isEqualTo(said);
  }

  @ParameterizedTest
  @CsvSource({
    "0.5, part of a day",
    "1, day",
    "7, week",
    "30.416666666666668, month",
    "91.25, quarter",
    "365, year"
  })
  void namesAUnitOfTime(double days, String name) {
    assertThat(new HeadingUnit(days, true, "EUR", "kg").describe())
        .isEqualTo("EUR, %, kg, " + name);
  }
}
