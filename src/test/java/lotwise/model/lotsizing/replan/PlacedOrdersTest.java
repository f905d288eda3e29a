package lotwise.model.lotsizing.replan;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import lotwise.input.EarlierPlan;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PlacedOrdersTest {
  /** Each is written as arrival:quantity. */
  private static List<PlacedOrders.Open> open(String text) {
    return Arrays.stream(text.split(" "))
        .filter(word -> !word.isEmpty())
        .map(word -> word.split(":"))
        .map(
            parts ->
                new PlacedOrders.Open(Integer.parseInt(parts[0]), Double.parseDouble(parts[1])))
        .toList();
  }

  @ParameterizedTest
  @CsvSource({
    "as planned, '', 2:100, 6:100",
    "known already, 2:100, 2:100, 2:100 6:100",
    "a second like a known one, 2:100, 2:100 2:100, 6:100",
    "on one line with a known one, 2:30, 2:130, 6:100",
    "a known one has come, -1:100, 2:100, 6:100",
    "a known one is overdue, -1:100, 0:100, 2:100 6:100",
    "a known one was put off, 1:100, 3:100, 2:100 6:100",
    "a known one came in part, 2:70, 2:20, 2:100 6:100",
    "confirmed for later, '', 3:100, 6:100",
    "placed in part, '', 2:60, 2:40 6:100",
    "rounded up, '', 2:120, 6:100",
    "two at once, '', 2:200, ''",
    "the planner's own far ahead, '', 20:55, 2:100 6:100"
  })
  void takesOffWhatWasPlacedAndNothingElse(String story, String known, String now, String left) {
    List<Carried> planned =
        IntStream.of(2, 6)
            .mapToObj(
                arrival ->
                    new Carried(
                        new EarlierPlan.Order(0, "", arrival - 2, arrival, 100, 0),
                        arrival - 2,
                        arrival,
                        100))
            .toList();
    assertThat(
            PlacedOrders.takenOff(planned, open(known), open(now)).stream()
                .map(order -> new PlacedOrders.Open(order.arrival(), order.quantity())))
        .as(story)
        .containsExactlyInAnyOrderElementsOf(open(left));
  }
}
