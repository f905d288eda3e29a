package lotwise.workbook.text;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import java.util.stream.IntStream;
import lotwise.cells.NumberFormat;

/** How a number such as 1.10 or 48,00 was typed. A million of them share a few of these. */
record Decimals(char mark, int count) implements NumberFormat {
  private static final List<Decimals> WITH_POINT = all('.');
  private static final List<Decimals> WITH_COMMA = all(',');

  private static List<Decimals> all(char mark) {
    return IntStream.rangeClosed(0, Scrap.MOST_DIGITS)
        .mapToObj(count -> new Decimals(mark, count))
        .toList();
  }

  static Decimals of(char mark, int count) {
    return (mark == '.' ? WITH_POINT : WITH_COMMA).get(count);
  }

  @Override
  public boolean isDate() {
    return false;
  }

  @Override
  public boolean isPercent() {
    return false;
  }

  @Override
  public String display(double number) {
    return BigDecimal.valueOf(number)
        .setScale(count, RoundingMode.HALF_EVEN)
        .toPlainString()
        .replace('.', mark);
  }
}
