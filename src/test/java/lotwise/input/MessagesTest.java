package lotwise.input;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.IntStream;
import lotwise.cells.Place;
import org.junit.jupiter.api.Test;

class MessagesTest {
  private static Messages withBadCells(int count) {
    Messages messages = new Messages();
    IntStream.range(0, count)
        .forEach(
            row ->
                messages.error(
                    new Place("Items", row, 1), "On hand for \"K" + row + "\" is wrong."));
    return messages;
  }

  @Test
  void aFewOfOneCauseStandAlone() {
    assertThat(withBadCells(4).all())
        .hasSize(4)
        .allMatch(message -> message.level() == Message.Level.ERROR);
  }

  @Test
  void manyOfOneCauseBecomeOneAndAreStillListed() {
    Messages messages = withBadCells(5);
    messages.error(new Place("Costs", 0, 1), "On hand for \"K0\" is wrong.");
    assertThat(messages.all())
        .map(message -> message.level().label() + " " + message)
        .hasSize(6)
        .startsWith(
            "error Items!B1: On hand for \"K0\" is wrong. There are 4 more like this, which"
                + " Messages lists: Items!B2 \"K1\", Items!B3 \"K2\", Items!B4 \"K3\", Items!B5"
                + " \"K4\".",
            "error Costs!B1: On hand for \"K0\" is wrong.",
            "note Items!B2: one of the like errors: On hand for \"K1\" is wrong.");
  }

  @Test
  void thoseBeyondTheLimitAreCounted() {
    Messages messages = new Messages();
    messages.addAll(withBadCells(20_003));
    assertThat(messages.all())
        .hasSize(20_001)
        .map(Message::text)
        .contains("3 more errors not listed.");
  }
}
