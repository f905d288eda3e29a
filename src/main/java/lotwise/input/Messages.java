package lotwise.input;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import lotwise.cells.Place;
import lotwise.cells.Texts;

/** Collects messages, so that a planner hears of every fault at once, and of each cause once. */
public final class Messages {
  /** Keeps a sheet full of bad cells from filling the memory. */
  private static final int MOST_PER_LEVEL = 20_000;

  /** More errors or warnings of one cause than this are folded into one. */
  private static final int FEW = 4;

  /** What may differ between messages of one cause: names, figures and months. */
  private static final Pattern PARTICULARS =
      Pattern.compile(
          "\"[^\"]*\"|\\S*\\d\\S*|\\b(Jan|Feb|Mar|Apr|May|Jun|Jul|Aug|Sep|Oct|Nov|Dec)\\b");

  private static final Pattern NAME = Pattern.compile("\"[^\"]*\"");

  private final Set<Message> kept = new LinkedHashSet<>();
  private final Map<Field, Set<Integer>> lacking = new HashMap<>();
  private final long[] counts = new long[Message.Level.values().length];

  public void error(Place place, String text) {
    add(new Message(Message.Level.ERROR, place, text));
  }

  public void warning(Place place, String text) {
    add(new Message(Message.Level.WARNING, place, text));
  }

  public void note(Place place, String text) {
    add(new Message(Message.Level.NOTE, place, text));
  }

  public synchronized void add(Message message) {
    if (!kept.contains(message) && counts[message.level().ordinal()]++ < MOST_PER_LEVEL) {
      kept.add(message);
    }
  }

  /** Takes over another's messages as they were given. */
  public synchronized void addAll(Messages other) {
    other.kept.forEach(this::add);
    Arrays.setAll(
        counts, level -> counts[level] + Math.max(0, other.counts[level] - MOST_PER_LEVEL));
  }

  /** Records that an error is about a field that this item lacks, for the form to mark. */
  public synchronized void lacks(Field field, int item) {
    lacking.computeIfAbsent(field, first -> new HashSet<>()).add(item);
  }

  public synchronized Map<Field, Set<Integer>> lacking() {
    return Map.copyOf(lacking);
  }

  /** The places that errors name. */
  public synchronized Set<Place> faults() {
    return kept.stream()
        .filter(message -> message.level() == Message.Level.ERROR)
        .map(Message::place)
        .collect(Collectors.toSet());
  }

  public synchronized boolean hasErrors() {
    return counts[Message.Level.ERROR.ordinal()] > 0;
  }

  /**
   * Errors, then warnings, then notes, each in the order found. Many of one cause become one, with
   * their count and the first few, and the rest follow the notes.
   */
  public synchronized List<Message> all() {
    List<Message> all = new ArrayList<>();
    List<Message> folded = new ArrayList<>();
    for (Message.Level level : Message.Level.values()) {
      List<Message> own = kept.stream().filter(message -> message.level() == level).toList();
      all.addAll(level == Message.Level.NOTE ? own : fold(own, folded));
      long more = counts[level.ordinal()] - MOST_PER_LEVEL;
      if (more > 0) {
        folded.add(
            new Message(
                Message.Level.NOTE,
                Place.NOWHERE,
                Texts.count(more, "more " + level.label()) + " not listed."));
      }
    }
    all.addAll(folded);
    return all;
  }

  private static List<Message> fold(List<Message> messages, List<Message> rest) {
    List<String> causes = messages.stream().map(Messages::cause).toList();
    Map<String, List<Message>> byCause = new HashMap<>();
    IntStream.range(0, messages.size())
        .forEach(
            at ->
                byCause
                    .computeIfAbsent(causes.get(at), cause -> new ArrayList<>())
                    .add(messages.get(at)));
    List<Message> shown = new ArrayList<>();
    for (int at = 0; at < messages.size(); at++) {
      Message message = messages.get(at);
      List<Message> alike = byCause.getOrDefault(causes.get(at), List.of());
      if (alike.size() <= FEW) {
        shown.add(message);
      } else if (alike.get(0).equals(message)) {
        shown.add(new Message(message.level(), message.place(), message.text() + others(alike)));
      } else {
        rest.add(
            new Message(
                Message.Level.NOTE,
                message.place(),
                "one of the like " + message.level().label() + "s: " + message.text()));
      }
    }
    return shown;
  }

  private static String cause(Message message) {
    return message.place().sheet() + "!" + PARTICULARS.matcher(message.text()).replaceAll("#");
  }

  private static String others(List<Message> alike) {
    return " There are "
        + Texts.amount(alike.size() - 1)
        + " more like this, which Messages lists: "
        + alike.stream().skip(1).limit(FEW).map(Messages::brief).collect(Collectors.joining(", "))
        + (alike.size() > FEW + 1 ? " and so on." : ".");
  }

  private static String brief(Message message) {
    Matcher name = NAME.matcher(message.text());
    return (message.place() + (name.find() ? " " + name.group() : "")).strip();
  }
}
