package lotwise.cells;

/**
 * The name of an item, supplier or limit at one location, such as Pen @ East. The models plan such
 * an item like any other, and the result's tables take the name apart again.
 */
public final class Located {
  /** Its spaces are non-breaking ones, which {@link Texts#clean} leaves in no planner's text. */
  private static final String AT = "\u00a0@\u00a0";

  private Located() {}

  /** Without a location, the plain name. */
  public static String at(String name, String location) {
    return location.isEmpty() ? name : name + AT + location;
  }

  public static String name(String located) {
    int at = located.indexOf(AT);
    return at < 0 ? located : located.substring(0, at);
  }

  /** Empty for a plain name. */
  public static String location(String located) {
    int at = located.indexOf(AT);
    return at < 0 ? "" : located.substring(at + AT.length());
  }
}
