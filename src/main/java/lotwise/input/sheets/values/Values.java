package lotwise.input.sheets.values;

import java.time.LocalDate;
import java.util.Locale;
import java.util.Set;
import java.util.function.Supplier;
import lotwise.cells.Cell;
import lotwise.cells.NumberFormat;
import lotwise.cells.Place;
import lotwise.cells.Texts;
import lotwise.input.Field;
import lotwise.input.Kind;
import lotwise.input.Layers;
import lotwise.input.Messages;
import lotwise.input.Periods;
import lotwise.input.text.Convention;
import lotwise.input.text.DateText;
import lotwise.input.text.NumberText;
import lotwise.input.text.TradeWords;
import lotwise.input.text.Units;
import lotwise.input.text.Words;
import org.jspecify.annotations.Nullable;

/**
 * Reads cells as the values of fields, and says what is wrong with those that are none.
 *
 * @param periodDays the length of a period, or NaN if it is not known
 */
public record Values(
    Convention decimalPoint,
    Convention dayFirst,
    double periodDays,
    Findings findings,
    Currencies currencies) {
  private static final double LARGEST = 1e15;

  /** What databases and scripts write for a missing value. */
  private static final Set<String> NULLS = Set.copyOf(TradeWords.of("missing"));

  public Messages messages() {
    return findings.messages();
  }

  public Values lasting(double days) {
    return new Values(decimalPoint, dayFirst, days, findings, currencies);
  }

  /** The same reader, for values that the model does not use and whose faults do not matter. */
  public Values unchecked() {
    return new Values(decimalPoint, dayFirst, periodDays, new Findings(), new Currencies());
  }

  /** Whether the cell says in a word, such as NULL, that it has no value. */
  public static boolean isNull(Cell cell) {
    return cell.kind() == Cell.Kind.TEXT && NULLS.contains(cell.text().toLowerCase(Locale.ROOT));
  }

  /** The cell's number without any check, for telling tables apart and for counting. Else NaN. */
  public static double rough(Cell cell) {
    if (cell.kind() != Cell.Kind.TEXT) {
      return cell.kind() == Cell.Kind.NUMBER ? cell.number() : Double.NaN;
    }
    NumberText text = NumberText.parse(cell.text());
    return Double.isNaN(text.withPoint()) ? text.withComma() : text.withPoint();
  }

  /** The unit that stands beside a number, in its text or its format, or empty. */
  public static String unitOf(Cell cell) {
    NumberFormat format = cell.format();
    return format != null
        ? format.unit()
        : cell.kind() == Cell.Kind.TEXT ? NumberText.parse(cell.text()).unit() : "";
  }

  public static boolean isBlank(Cell cell) {
    return cell.isBlank() || (cell.kind() == Cell.Kind.TEXT && NumberText.isDash(cell.text()));
  }

  /**
   * The cell's number, converted to the field's unit. NaN if it is empty or wrong.
   *
   * @param whose such as: for "Pen"
   */
  public double number(Cell cell, Source source, Supplier<String> whose) {
    if (isBlank(cell)) {
      return Double.NaN;
    }
    if (source.exported() && isNull(cell)) {
      messages()
          .warning(
              cell.place(),
              source.label() + " is " + cell.quoted() + ", which is read as an empty cell.");
      return Double.NaN;
    }
    if (source.exported() && cell.text().endsWith("*") && cell.text().matches("[\\d.,]+\\*")) {
      messages()
          .warning(
              source.place().row() < 0 ? Place.ofSheet(cell.place().sheet()) : source.place(),
              source.label()
                  + " has numbers with a footnote's star, which is not read. List any periods"
                  + " without stock on Stockouts.");
      return number(Cell.ofText(cell.place(), cell.text().replace("*", "")), source, whose);
    }
    if (source.kind().isMoney()) {
      String sign = unitOf(cell);
      currencies.meet(
          Units.isCurrency(sign) ? sign : source.unit().currency(), cell.place(), messages());
    }
    Fault fault =
        problem -> {
          messages()
              .error(
                  cell.place(),
                  (source.label() + " " + whose.get()).strip() + " is " + cell.quoted() + problem);
          return Double.NaN;
        };
    if (source.kind() == Kind.YES_NO) {
      return Words.yesOrNo(cell.display())
          .map(yes -> yes ? 1.0 : 0.0)
          .orElseGet(() -> fault.report(". Enter yes or no."));
    }
    NumberFormat format = cell.format();
    // The setting Decimal separator wins over what a text file's other numbers suggest.
    boolean asText = format != null && format.isGuessed() && decimalPoint.isSet();
    if (cell.kind() == Cell.Kind.NUMBER && !asText) {
      double shown = source.kind() == Kind.DURATION ? Units.days(unitOf(cell)) : Double.NaN;
      return checked(
          cell.number(),
          cell.isPercent(),
          Double.isNaN(shown) ? source.unit().days() : shown,
          source,
          fault);
    }
    NumberText text = NumberText.parse(asText ? cell.display() : cell.text());
    if ((cell.kind() != Cell.Kind.TEXT && !asText)
        || !text.isNumber()
        || (!Double.isNaN(text.days()) && source.kind() != Kind.DURATION)) {
      return fault.report(
          cell.kind() == Cell.Kind.DATE
              ? ". Format the cell as a number and type the value again."
              : ". Enter a number, or leave the cell empty"
                  + (source.kind() == Kind.SIGNED_QUANTITY ? " for 0." : "."));
    }
    Double value = decimalPoint.choose(possible(text.withPoint()), possible(text.withComma()));
    if (value == null) {
      return fault.report(
          decimalPoint.inForce().isPresent()
              ? ", which does not fit the setting Decimal separator. Type it as a number."
              : ", which could be "
                  + Texts.plain(text.withPoint())
                  + " or "
                  + Texts.plain(text.withComma())
                  + ". Type it as a number, or add Decimal separator to Settings, with point or"
                  + " comma.");
    }
    return checked(
        value,
        text.percent(),
        Double.isNaN(text.days()) ? source.unit().days() : text.days(),
        source,
        fault);
  }

  private interface Fault {
    double report(String problem);
  }

  private static @Nullable Double possible(double reading) {
    return Double.isNaN(reading) ? null : reading;
  }

  private double checked(double value, boolean percent, double days, Source source, Fault fault) {
    Kind kind = source.kind();
    if (Math.abs(value) > LARGEST) {
      return fault.report(
          ", which is too large to calculate with. Use a larger unit, or leave the cell empty for"
              + " no limit.");
    }
    if (value < 0 && !kind.isSigned()) {
      return fault.report(", but it cannot be negative. Enter 0 or more.");
    }
    if (percent && !kind.isShare() && kind != Kind.NUMBER) {
      return fault.report(
          source.label().equals(Field.HOLDING_COST.label())
              ? ", a percentage. Head the column Holding rate for a share of Unit cost per year, or"
                  + " enter money per unit and period."
              : ", a percentage. Enter " + kind.description() + ".");
    }
    if (kind == Kind.WHOLE && value != Math.rint(value)) {
      return fault.report(". Enter a whole number.");
    }
    return converted(
        kind.isShare() ? share(value, percent, source, fault) : value + 0.0, days, source);
  }

  private double share(double value, boolean percent, Source source, Fault fault) {
    boolean inPoints = !percent && source.unit().percent();
    // No yearly rate and no fill rate is below 1% or above 100%.
    boolean plain =
        source.exported() && value != 1 && value <= 100 && !(source.unit().days() < Periods.YEAR);
    if (!percent && plain && value > 0 && (inPoints != value > 1)) {
      messages()
          .warning(
              source.place(),
              source.label()
                  + " has no % sign, so figures up to 1 are read as shares and the others as"
                  + " percent.");
      return value > 1 ? value / 100 : value;
    }
    if (!percent && (inPoints ? value > 0 && value <= 1 : value > 1)) {
      return fault.report(
          ". Is that "
              + Texts.plain(value)
              + "% or "
              + Texts.plain(100 * value)
              + "%? Type it with a % sign.");
    }
    double share = inPoints ? value / 100 : value;
    return share > 1 && source.kind() == Kind.SHARE
        ? fault.report(". Enter a share from 0% to 100%.")
        : share;
  }

  private double converted(double value, double days, Source source) {
    if (Double.isNaN(days) || Double.isNaN(value)) {
      return value;
    }
    if (source.kind() == Kind.SHARE_PER_YEAR) {
      return value * (Periods.YEAR / days);
    }
    if (Double.isNaN(periodDays)) {
      messages()
          .error(
              source.place(),
              source.label()
                  + " is given in a unit of time, but the length of a period is not known. Add"
                  + " Period length to Settings (such as week or month), or head the periods with"
                  + " dates.");
      // The value stays, so that one missing setting does not also read as a missing cost.
      return value;
    }
    return source.kind() == Kind.DURATION ? value * days / periodDays : value * periodDays / days;
  }

  /** The cell as a date. Null if it is none, or, with an error, if it could be two. */
  public @Nullable LocalDate date(Cell cell) {
    if (cell.kind() == Cell.Kind.DATE) {
      return cell.date();
    }
    DateText text = DateText.parse(cell.display());
    LocalDate date = dayFirst.choose(text.dayFirst(), text.monthFirst());
    if (date == null && text.isDate()) {
      messages()
          .error(
              cell.place(),
              "the date "
                  + cell.quoted()
                  + (dayFirst.inForce().isPresent()
                      ? " does not fit the setting Date order. Enter it as a real date."
                      : " could be "
                          + text.dayFirst()
                          + " or "
                          + text.monthFirst()
                          + ". Enter it as a real date, or add Date order to Settings, with DMY or"
                          + " MDY."));
    }
    return date;
  }

  /** Stores a value, with an error if another cell has given a different one. */
  public void put(
      Layers layers, int owner, int period, Cell cell, Source source, Supplier<String> whose) {
    put(layers, owner, period, new Read(cell, number(cell, source, whose)), source, whose);
  }

  /** The unit of time in which a cell was typed: its own, else its heading's, else NaN. */
  public static double unitDays(Cell cell, Source source) {
    double own =
        source.kind() != Kind.DURATION
            ? Double.NaN
            : cell.kind() == Cell.Kind.TEXT
                ? NumberText.parse(cell.text()).days()
                : Units.days(unitOf(cell));
    return Double.isNaN(own) ? source.unit().days() : own;
  }

  /** A cell and what was made of it. */
  public record Read(Cell cell, double value) {}

  /** The same, for a value that has been read and converted already. */
  public void put(
      Layers layers, int owner, int period, Read read, Source source, Supplier<String> whose) {
    Cell cell = read.cell();
    double value = read.value();
    if (Double.isNaN(value) && !isBlank(cell) && !(source.exported() && isNull(cell))) {
      layers.markFault(owner);
    }
    Layers.Given earlier =
        Double.isNaN(value)
            ? null
            : layers.put(
                owner, period, new Layers.Given(value, cell.place(), unitDays(cell, source)));
    if (earlier != null && Math.abs(earlier.value() - value) > 1e-12 * Math.abs(value)) {
      messages()
          .error(
              cell.place(),
              source.label()
                  + " "
                  + whose.get()
                  + " is "
                  + cell.quoted()
                  + " here but "
                  + Texts.plain(earlier.value())
                  + " in "
                  + earlier.place()
                  + ". Keep one of them.");
    }
  }
}
