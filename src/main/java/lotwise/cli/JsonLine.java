package lotwise.cli;

import com.google.gson.FormattingStyle;
import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.Map;
import lotwise.batch.Answer;
import lotwise.input.Message;
import lotwise.input.Reading;
import lotwise.model.Amounts;
import org.jspecify.annotations.Nullable;

/** An answer as one line of JSON. Its fields are a public contract. */
final class JsonLine {
  private JsonLine() {}

  static String of(Answer answer) {
    StringWriter line = new StringWriter();
    try (JsonWriter json = new JsonWriter(line)) {
      json.setFormattingStyle(FormattingStyle.COMPACT.withSpaceAfterSeparators(true));
      json.beginObject()
          .name("workbook")
          .value(answer.workbook())
          .name("result")
          .value(answer.result())
          .name("model")
          .value(answer.model())
          .name("status")
          .value(answer.status().label())
          .name("total_cost")
          .value(answer.totalCost())
          .name("lower_bound")
          .value(answer.lowerBound())
          .name("gap")
          .value(answer.gap())
          .name("costs");
      write(answer.costs(), json);
      json.name("eoq_cost").value(answer.eoqCost()).name("saving").value(answer.saving());
      read(answer.read(), json.name("read"));
      json.name("seconds")
          .beginObject()
          .name("read")
          .value(answer.seconds().read())
          .name("solve")
          .value(answer.seconds().solve())
          .name("compare")
          .value(answer.seconds().compare())
          .name("write")
          .value(answer.seconds().write())
          .endObject()
          .name("messages")
          .beginArray();
      for (Message message : answer.messages()) {
        json.beginObject()
            .name("level")
            .value(message.level().label())
            .name("sheet")
            .value(orNull(message.place().sheet()))
            .name("cell")
            .value(orNull(message.place().address()))
            .name("text")
            .value(message.text())
            .endObject();
      }
      write(answer.backtest(), json.endArray().name("backtest"));
      json.endObject();
    } catch (IOException inMemory) {
      throw new UncheckedIOException(inMemory);
    }
    // Some readers of lines also split at this control character, which JSON leaves as it is.
    return line.toString().replace("\u0085", "\\u0085");
  }

  private static void write(@Nullable Map<String, Double> figures, JsonWriter json)
      throws IOException {
    if (figures == null) {
      json.nullValue();
      return;
    }
    json.beginObject();
    for (Map.Entry<String, Double> figure : figures.entrySet()) {
      json.name(figure.getKey()).value(figure.getValue());
    }
    json.endObject();
  }

  private static void read(Reading.@Nullable Totals totals, JsonWriter json) throws IOException {
    if (totals == null) {
      json.nullValue();
      return;
    }
    json.beginObject().name("items").value(totals.items()).name("periods").value(totals.periods());
    json.name("demand").value(Amounts.tidy(totals.demand()));
    json.name("history").value(Amounts.tidy(totals.history()));
    json.name("on_hand").value(Amounts.tidy(totals.onHand()));
    json.name("open_orders").value(Amounts.tidy(totals.openOrders())).endObject();
  }

  private static @Nullable String orNull(String text) {
    return text.isEmpty() ? null : text;
  }
}
