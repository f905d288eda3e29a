package lotwise.workbook.text;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.Reader;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import lotwise.cells.Refusal;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RelayTest {
  private static final Dialect COMMAS = new Dialect(',', false, false);
  private static final int LINES = 30_000;

  private static Lines.Listener listener(Consumer<String> heard) {
    return new Lines.Listener() {
      @Override
      public void cell(int row, int column, Scrap scrap) {
        heard.accept(row + "/" + column + "=" + scrap.text());
      }

      @Override
      public void line(Lines.Line line) {
        heard.accept("end " + line.row());
      }
    };
  }

  private static String cell(int row) {
    return row == LINES / 2 ? "x".repeat(200_000) : "item " + row;
  }

  private static Reader file() {
    return new StringReader(
        IntStream.range(0, LINES)
            .mapToObj(row -> cell(row) + "," + row + "\n")
            .collect(Collectors.joining()));
  }

  @Test
  void manyBatchesArriveWholeAndInOrder() throws IOException {
    List<String> heard = new ArrayList<>();

    Lines.scan(file(), COMMAS, listener(heard::add));

    assertThat(heard)
        .isEqualTo(
            IntStream.range(0, LINES)
                .boxed()
                .flatMap(row -> Stream.of(row + "/0=" + cell(row), row + "/1=" + row, "end " + row))
                .toList());
  }

  @ParameterizedTest
  @ValueSource(ints = {0, LINES - 1})
  void aRefusalInAnyBatchEndsTheScan(int row) {
    Refusal refusal = new Refusal("too many");
    Consumer<String> refusing =
        heard -> {
          if (heard.equals("end " + row)) {
            throw refusal;
          }
        };

    assertThatThrownBy(() -> Lines.scan(file(), COMMAS, listener(refusing))).isSameAs(refusal);
  }
}
