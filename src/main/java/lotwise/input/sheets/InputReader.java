package lotwise.input.sheets;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import lotwise.cells.Book;
import lotwise.cells.Cell;
import lotwise.cells.Place;
import lotwise.cells.Sheet;
import lotwise.cells.SizeLimits;
import lotwise.cells.Texts;
import lotwise.input.Catalogue;
import lotwise.input.Choice;
import lotwise.input.Field;
import lotwise.input.InputSheet;
import lotwise.input.Inputs;
import lotwise.input.Messages;
import lotwise.input.ModelKind;
import lotwise.input.Periods;
import lotwise.input.Resource;
import lotwise.input.Setting;
import lotwise.input.Settings;
import lotwise.input.text.Convention;
import lotwise.input.text.Words;

/** Reads a whole workbook into {@link Inputs}, and reports every fault that it finds. */
public final class InputReader {
  private final SheetRoles roles;
  private final Settings overrides;
  private final Messages messages = new Messages();
  private final List<Columns> tables = new ArrayList<>();

  private InputReader(SheetRoles roles, Settings overrides) {
    this.roles = roles;
    this.overrides = overrides;
  }

  /**
   * Reads the workbook. The inputs are complete only if no error was reported.
   *
   * @param overrides settings that win over the workbook's
   */
  public static Inputs read(Book book, Settings overrides, Messages messages) {
    SheetRoles roles = SheetRoles.of(book, messages);
    Settings words =
        new SettingsReader(roles.sheets().get(InputSheet.SETTINGS), roles.names(), new Messages())
            .words();
    Convention decimalPoint = convention(words, Setting.DECIMAL_SEPARATOR, Choice.Separator.POINT);
    Convention dayFirst = convention(words, Setting.DATE_ORDER, Choice.DateOrder.DMY);
    // A text such as 1,250 is settled by others that may come after it, so then we read again.
    while (true) {
      InputReader reader = new InputReader(roles, overrides);
      Inputs inputs = reader.read(decimalPoint, dayFirst);
      if (!decimalPoint.hasLearnt() && !dayFirst.hasLearnt()) {
        reader.messages.all().forEach(messages::add);
        return inputs;
      }
      decimalPoint = decimalPoint.learnt();
      dayFirst = dayFirst.learnt();
    }
  }

  private static Convention convention(Settings words, Setting setting, Choice first) {
    return words.has(setting) ? Convention.fixed(words.is(setting, first)) : Convention.open();
  }

  private Inputs read(Convention decimalPoint, Convention dayFirst) {
    SettingsReader settingsSheet =
        new SettingsReader(roles.sheets().get(InputSheet.SETTINGS), roles.names(), messages);
    Settings words = settingsSheet.words().with(overrides);
    ModelKind model = words.model();
    settingsSheet.warnUnused(model);
    Values values = new Values(decimalPoint, dayFirst, Double.NaN, messages);
    double setDays = settingsSheet.periodDays(values);

    Values forCapacity = readerFor(InputSheet.CAPACITY, model, values);
    CapacityReader capacity =
        table(InputSheet.CAPACITY, forCapacity)
            .map(columns -> new CapacityReader(columns, forCapacity.messages()))
            .orElse(null);
    List<Resource> resources = capacity == null ? List.of() : capacity.resources();
    CatalogueReader catalogueReader =
        new CatalogueReader(roles, resources, model, values.lasting(setDays));
    tables.addAll(catalogueReader.columns());
    Periods periods = catalogueReader.periods(setDays);
    values = values.lasting(periods.days());
    PeriodFinder finder = new PeriodFinder(periods);
    Catalogue catalogue = catalogueReader.read(finder, values);
    SizeLimits.checkPlan(catalogue.size(), periods.count());
    if (capacity != null) {
      capacity.readLimits(finder, forCapacity, model);
    }
    TermsReader terms = new TermsReader(catalogueReader.items(), finder, periods);
    for (InputSheet role :
        List.of(
            InputSheet.SUPPLIERS,
            InputSheet.OPEN_ORDERS,
            InputSheet.PRICE_BREAKS,
            InputSheet.MACHINES)) {
      Values reader = readerFor(role, model, values);
      table(role, reader).ifPresent(columns -> terms.read(role, columns, reader));
    }
    reportOwn();
    checkNames(resources);
    if (catalogue.size() == 0 && !messages.hasErrors()) {
      messages.error(InputSheet.ITEMS.place(), "there are no items. " + whatToFillIn(model));
    }
    Settings settings =
        settingsSheet.numbers(values).with(words).with(Setting.MODEL, model.label());
    settings = Double.isNaN(setDays) ? settings : settings.with(Setting.PERIOD_LENGTH, setDays);
    // Periods that keep their typed labels must be read the same way from a result.
    if (dayFirst.inForce().isPresent()) {
      settings =
          settings.with(
              Setting.DATE_ORDER,
              dayFirst.inForce().get() ? Choice.DateOrder.DMY : Choice.DateOrder.MDY);
    }
    return terms.complete(settings, catalogue, resources);
  }

  private static String whatToFillIn(ModelKind model) {
    String demand =
        model == ModelKind.EOQ
            ? "Fill in each item and its Demand rate on a sheet named Items"
            : "Fill in each item and its demand on a sheet named Periods";
    return demand
        + ", and its Holding cost and Order cost on Costs. The first sheet of the template shows"
        + " how.";
  }

  /**
   * A sheet that the model does not use is still read, to be kept in the result, but not checked.
   */
  private Values readerFor(InputSheet role, ModelKind model, Values values) {
    if (role.isUsedBy(model)) {
      return values;
    }
    Values unchecked = values.unchecked();
    Sheet sheet = roles.sheets().get(role);
    if (sheet != null && sheet.rows().size() > 1) {
      messages.warning(
          Place.ofSheet(sheet.name()),
          "the sheet "
              + role.label()
              + " is not used by the "
              + model.label()
              + " model, so it has no effect.");
    }
    return unchecked;
  }

  @SuppressWarnings("ReferenceEquality") // Only tables that are checked report on their headers.
  private Optional<Columns> table(InputSheet role, Values values) {
    Sheet sheet = roles.sheets().get(role);
    Columns columns =
        sheet == null ? null : Columns.find(sheet, role, roles.names(), values.messages());
    if (columns != null && values.messages() == messages) {
      tables.add(columns);
    }
    return Optional.ofNullable(columns);
  }

  private void reportOwn() {
    List<String> own =
        new ArrayList<>(
            roles.own().stream().map(name -> "the sheet " + Texts.quote(name)).toList());
    tables.forEach(columns -> own.addAll(columns.report(messages)));
    if (!own.isEmpty()) {
      messages.note(
          Place.NOWHERE,
          "These are yours and are left alone: "
              + Texts.shorten(String.join(", ", own), 2000)
              + ".");
    }
  }

  private void checkNames(List<Resource> resources) {
    for (Cell target : roles.names().targets()) {
      String name = Heading.beforeBracket(target.display());
      Stream<String> ours =
          Stream.of(Field.values(), InputSheet.values(), Setting.values())
              .flatMap(Arrays::stream)
              .flatMap(known -> Stream.concat(Stream.of(known.label()), known.synonyms().stream()));
      Stream<String> uses =
          resources.stream()
              .flatMap(resource -> Stream.of(resource.name(), resource.name() + " per order"));
      if (Stream.of(ours, uses, Stream.of("ignore", "Setting", "Value"))
          .flatMap(names -> names)
          .noneMatch(known -> Words.same(known, name))) {
        messages.error(
            target.place(),
            "Our name is "
                + target.quoted()
                + ", which is no sheet, column or setting of Lotwise. Enter a name from the"
                + " template, or ignore.");
      }
    }
  }
}
