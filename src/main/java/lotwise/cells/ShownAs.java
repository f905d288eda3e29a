package lotwise.cells;

/**
 * The format of a number whose file gives only its text, so that the code 1.10 stays 1.10.
 *
 * @param isGuessed whether the text could also be another number, under the other decimal mark
 */
public record ShownAs(String text, boolean isPercent, boolean isGuessed) implements NumberFormat {
  @Override
  public boolean isDate() {
    return false;
  }

  @Override
  public String display(double number) {
    return text;
  }

  @Override
  public String unit() {
    char last = text.charAt(text.length() - 1);
    boolean bare = Character.isDigit(text.charAt(0)) && Character.isDigit(last);
    return bare ? "" : text.replaceAll("[-+(]?[.,]?\\d[\\d.,' ]*\\)?|[-+%]", " ").strip();
  }
}
