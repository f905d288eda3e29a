package lotwise.input.sheets;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import lotwise.cells.Texts;
import lotwise.input.Field;
import lotwise.input.InputSheet;
import lotwise.input.Inputs;
import lotwise.input.Messages;
import lotwise.input.Named;
import lotwise.testing.Sheets;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

/** A random problem, written in a random layout, reads back the same. */
class LayoutsTest {
  private static final List<String> CODES =
      List.of("00123", "1E5", "4006381333931", "Größe L", "=A1", "Total care", "12.50");

  private Random random;
  private boolean commas;

  private <T> T any(List<T> choices) {
    return choices.get(random.nextInt(choices.size()));
  }

  private String name(Named name) {
    String text =
        random.nextInt(3) == 0 && !name.synonyms().isEmpty()
            ? name.synonyms().get(0)
            : name.label();
    return any(
        List.of(
            text, text.toUpperCase(Locale.ROOT), text.replace(' ', '_'), " " + text + "\u00a0"));
  }

  private String number(double value) {
    String text = String.format(commas ? Locale.GERMANY : Locale.US, "%,.2f", value);
    return value == 0
        ? any(List.of("0", "", "-"))
        : any(List.of(Texts.plain(value), "'" + text, "'€ " + text));
  }

  private String code(String code) {
    return code.length() == 13 && random.nextBoolean()
        ? code
        : "'" + any(List.of("", " ", "\u00a0")) + code;
  }

  /** Puts titles and empty rows in and around a table, and moves it right. */
  private String sheet(InputSheet role, List<String> rows) {
    List<String> lines = new ArrayList<>(rows);
    if (random.nextBoolean()) {
      lines.add(
          random.nextInt(1, lines.size() + 1),
          any(List.of("", rows.get(0), "Checked by purchasing")));
    }
    if (random.nextBoolean()) {
      lines.addAll(0, List.of(any(List.of(role.label(), "Plan for 2027|Draft 3")), ""));
    }
    String indent = "|".repeat(random.nextInt(3));
    return "["
        + name(role).strip()
        + "]\n"
        + lines.stream().map(line -> indent + line).collect(Collectors.joining("\n"));
  }

  private List<String> demandRows(List<String> codes, double[][] demand) {
    List<Integer> periods = new ArrayList<>(IntStream.range(0, demand[0].length).boxed().toList());
    if (random.nextBoolean()) {
      Collections.reverse(periods);
    }
    DateTimeFormatter spelling =
        DateTimeFormatter.ofPattern(
            any(
                List.of(
                    "'@'yyyy-MM-dd",
                    "MMM yyyy",
                    "MM/yyyy",
                    "yyyy-MM-dd",
                    "dd/MM/yyyy",
                    "M/d/yyyy",
                    "MMM-yy")),
            Locale.US);
    IntFunction<String> date =
        period -> spelling.format(LocalDate.of(2026, 11, 15).plusMonths(period));
    boolean totals = random.nextBoolean();
    List<String> rows = new ArrayList<>();
    switch (random.nextInt(3)) {
      case 0 -> {
        rows.add(
            name(Field.ITEM)
                + periods.stream()
                    .map(period -> "|" + date.apply(period))
                    .collect(Collectors.joining())
                + (totals ? "|Total|Average" : ""));
        IntStream.range(0, codes.size())
            .forEach(
                item ->
                    rows.add(
                        code(codes.get(item))
                            + periods.stream()
                                .map(period -> "|" + number(demand[item][period]))
                                .collect(Collectors.joining())
                            + (totals ? "|999|9" : "")));
      }
      case 1 -> {
        rows.add(
            name(Field.PERIOD)
                + codes.stream().map(code -> "|" + code(code)).collect(Collectors.joining()));
        periods.forEach(
            period ->
                rows.add(
                    date.apply(period)
                        + Arrays.stream(demand)
                            .map(own -> "|" + number(own[period]))
                            .collect(Collectors.joining())));
      }
      default -> {
        IntStream.range(0, codes.size())
            .forEach(
                item ->
                    periods.forEach(
                        period ->
                            rows.add(
                                code(codes.get(item))
                                    + "|"
                                    + date.apply(period)
                                    + "|"
                                    + number(demand[item][period]))));
        Collections.shuffle(rows, random);
        rows.add(0, name(Field.ITEM) + "|" + name(Field.PERIOD) + "|" + name(Field.DEMAND));
      }
    }
    rows.add(totals ? "Grand total|77|77" : "");
    return rows;
  }

  @Property(tries = 1000, seed = "1")
  void theSameProblemComesBack(@ForAll long seed) {
    random = new Random(seed);
    commas = random.nextBoolean();
    List<String> codes = CODES.subList(random.nextInt(3), random.nextInt(4, CODES.size() + 1));
    int periods = random.nextInt(2, 7);
    double[][] demand =
        codes.stream()
            .map(
                code ->
                    random
                        .ints(periods, -800, 5000)
                        .mapToDouble(units -> Math.max(0, units))
                        .toArray())
            .toArray(double[][]::new);
    double[] holding =
        random.ints(codes.size(), 1, 900).mapToDouble(cents -> cents / 100.0).toArray();
    List<String> costs =
        new ArrayList<>(
            List.of(
                name(Field.ITEM)
                    + "|Buyer|"
                    + name(Field.HOLDING_COST)
                    + "|"
                    + name(Field.MIN_ORDER)));
    IntStream.range(0, codes.size())
        .forEach(
            item ->
                costs.add(
                    code(codes.get(item))
                        + "|desk 2|"
                        + number(holding[item])
                        + "|"
                        + number(1000 + item)));
    String text =
        sheet(any(List.of(InputSheet.ITEMS, InputSheet.COSTS)), costs)
            + "\n"
            + sheet(InputSheet.PERIODS, demandRows(codes, demand));

    Messages messages = new Messages();
    Inputs inputs = Sheets.of(text).inputs(messages);

    assertThat(messages.hasErrors()).as(messages.all() + "\n" + text).isFalse();
    assertThat(inputs.items().codes()).as(text).containsExactlyInAnyOrderElementsOf(codes);
    assertThat(inputs.periods().boundaries().get(0)).as(text).isEqualTo(LocalDate.of(2026, 11, 1));
    assertThat(inputs.periods().days()).isEqualTo(365.0 / 12);
    for (int item = 0; item < codes.size(); item++) {
      int at = inputs.items().codes().indexOf(codes.get(item));
      assertThat(inputs.items().demand().get(at)).as(text).containsExactly(demand[item]);
      assertThat(inputs.items().field(Field.HOLDING_COST).value(at, 0))
          .as(text)
          .isEqualTo(holding[item]);
      assertThat(inputs.items().field(Field.MIN_ORDER).value(at, 0))
          .as(text)
          .isEqualTo(1000 + item);
    }
  }
}
