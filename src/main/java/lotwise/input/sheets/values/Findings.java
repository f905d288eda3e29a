package lotwise.input.sheets.values;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import lotwise.cells.Place;
import lotwise.input.Messages;
import lotwise.input.Reading;

/** Collects all that the planner is told about the reading: messages, entries and questions. */
public final class Findings {
  private final Messages messages = new Messages();
  private final Set<Reading.Entry> entries = new LinkedHashSet<>();
  private final Set<Reading.Question> questions = new LinkedHashSet<>();

  public Messages messages() {
    return messages;
  }

  public void add(Reading.Entry entry) {
    entries.add(entry);
  }

  /** Records rows that do not count, from the first of them. */
  public void leftOut(Place first, int rows, double sum, String why) {
    add(new Reading.Entry(first, "", "", "", rows, sum, why));
  }

  /** An error that a row on the Names sheet would settle. */
  public void ask(Place place, String text, List<Reading.Question> asked) {
    messages.error(place, text);
    questions.addAll(asked);
  }

  /** More questions that belong to an error already given. */
  public void ask(List<Reading.Question> asked) {
    questions.addAll(asked);
  }

  /** Takes over all that another has collected. */
  public void addAll(Findings other) {
    messages.addAll(other.messages);
    entries.addAll(other.entries);
    questions.addAll(other.questions);
  }

  public List<Reading.Entry> entries() {
    return new ArrayList<>(entries);
  }

  public List<Reading.Question> questions() {
    return List.copyOf(questions);
  }
}
