package lotwise.model.replenishment.read;

import java.util.ArrayList;
import java.util.List;
import lotwise.cells.Place;
import lotwise.input.Catalogue;
import lotwise.input.Message;
import lotwise.input.Messages;

/** What had to be assumed. Each is a warning, and Summary lists them all. */
public final class Assumptions {
  private final Messages messages;
  private final List<Message> made = new ArrayList<>();

  public Assumptions(Messages messages) {
    this.messages = messages;
  }

  void add(Place place, String text) {
    Message message = new Message(Message.Level.WARNING, place, text);
    messages.add(message);
    made.add(message);
  }

  public List<Message> all() {
    return List.copyOf(made);
  }

  /** Such as: no item has, "A" has no, or 3 items ("A", "B", "C") have no. */
  static String lack(Catalogue items, List<Integer> chosen) {
    if (chosen.size() == items.size() && chosen.size() > 1) {
      return "no item has a ";
    }
    return ItemNames.of(items, chosen) + (chosen.size() == 1 ? " has no " : " have no ");
  }
}
