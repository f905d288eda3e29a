package lotwise.input;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import lotwise.cells.Place;
import lotwise.cells.Texts;

/** Collects messages, so that a planner hears of every fault at once. */
public final class Messages {
  /** Keeps a sheet full of bad cells from filling the memory. */
  private static final int MOST_PER_LEVEL = 20_000;

  private final Set<Message> kept = new LinkedHashSet<>();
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

  public synchronized boolean hasErrors() {
    return counts[Message.Level.ERROR.ordinal()] > 0;
  }

  /** Errors, then warnings, then notes, each in the order found. */
  public synchronized List<Message> all() {
    List<Message> all = new ArrayList<>();
    for (Message.Level level : Message.Level.values()) {
      kept.stream().filter(message -> message.level() == level).forEach(all::add);
      long more = counts[level.ordinal()] - MOST_PER_LEVEL;
      if (more > 0) {
        all.add(
            new Message(
                level, Place.NOWHERE, Texts.count(more, "more " + level.label()) + " not listed."));
      }
    }
    return all;
  }
}
