package lotwise.input.sheets;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import lotwise.cells.Book;
import lotwise.input.Catalogue;
import lotwise.input.Choice;
import lotwise.input.History;
import lotwise.input.InputSheet;
import lotwise.input.Inputs;
import lotwise.input.Messages;
import lotwise.input.ModelKind;
import lotwise.input.PlanContext;
import lotwise.input.Reading;
import lotwise.input.Resource;
import lotwise.input.Setting;
import lotwise.input.Settings;
import lotwise.input.sheets.locations.Locations;
import lotwise.input.sheets.meaning.survey.SheetNames;
import lotwise.input.sheets.meaning.survey.Survey;
import lotwise.input.sheets.meaning.tables.InputTable;
import lotwise.input.sheets.terms.CapacityReader;
import lotwise.input.sheets.terms.FirmOrderReader;
import lotwise.input.sheets.terms.Known;
import lotwise.input.sheets.terms.MachineReader;
import lotwise.input.sheets.terms.OpenOrderReader;
import lotwise.input.sheets.terms.PriceBreakReader;
import lotwise.input.sheets.terms.SettingsReader;
import lotwise.input.sheets.terms.SourceReader;
import lotwise.input.sheets.terms.SupplierReader;
import lotwise.input.sheets.time.PeriodFinder;
import lotwise.input.sheets.values.Currencies;
import lotwise.input.sheets.values.Findings;
import lotwise.input.sheets.values.Values;
import lotwise.input.text.Convention;

/** Reads a whole workbook into {@link Inputs}, and reports every fault that it finds. */
public final class InputReader {
  private final Book book;
  private final SheetNames names;
  private final Survey survey;
  private final ModelKind model;
  private final Findings findings = new Findings();
  private final Locations locations;

  private InputReader(
      Book book, SheetNames names, Survey survey, Settings words, Findings surveyed) {
    this.book = book;
    this.names = names;
    this.survey = survey;
    this.model = survey.model();
    this.locations = new Locations(words, model, findings);
    findings.addAll(surveyed);
  }

  /**
   * Reads the workbook. The inputs are complete only if no error was reported.
   *
   * @param overrides settings that win over the workbook's
   */
  public static Inputs read(Book book, Settings overrides, Messages messages) {
    Findings surveyed = new Findings();
    SheetNames names = SheetNames.of(book, surveyed.messages());
    SettingsReader settings = new SettingsReader(names, List.of(), new Messages());
    Settings words = settings.words().with(overrides);
    Survey found = Survey.of(names, ModelKind.named(words.text(Setting.MODEL)), surveyed);
    Survey survey =
        settings.gives(Setting.PERIOD_LENGTH)
            ? found
            : LeadTimes.besideLines(found, surveyed.messages());
    Convention decimalPoint = convention(words, Setting.DECIMAL_SEPARATOR, Choice.Separator.POINT);
    Convention dayFirst = convention(words, Setting.DATE_ORDER, Choice.DateOrder.DMY);
    // A text such as 1,250 is settled by others that may come after it, so then we read again.
    while (true) {
      InputReader reader = new InputReader(book, names, survey, words, surveyed);
      Inputs inputs =
          reader.read(
              overrides,
              new Values(decimalPoint, dayFirst, Double.NaN, reader.findings, new Currencies()));
      if (!decimalPoint.hasLearnt() && !dayFirst.hasLearnt()) {
        messages.addAll(reader.findings.messages());
        return inputs;
      }
      decimalPoint = decimalPoint.learnt();
      dayFirst = dayFirst.learnt();
    }
  }

  private static Convention convention(Settings words, Setting setting, Choice first) {
    return words.has(setting) ? Convention.fixed(words.is(setting, first)) : Convention.open();
  }

  private Inputs read(Settings overrides, Values untimed) {
    SettingsReader sheet =
        new SettingsReader(names, survey.tables(InputSheet.COSTS), findings.messages());
    Settings words = sheet.words().with(overrides);
    sheet.warnUnused(model);
    double typedDays = sheet.periodDays(untimed);
    double setDays =
        Double.isNaN(typedDays) ? Checks.lengthOfRates(survey, findings.messages()) : typedDays;

    Optional<InputTable> limits = survey.tables(InputSheet.CAPACITY).stream().findFirst();
    Values forCapacity = limits.map(table -> readerFor(table, untimed)).orElse(untimed);
    Optional<CapacityReader> capacity =
        limits.map(
            table ->
                new CapacityReader(table.columns(), locations.areApart(), forCapacity.messages()));
    List<Resource> resources = capacity.map(CapacityReader::resources).orElse(List.of());

    CatalogueReader catalogueReader =
        new CatalogueReader(survey, resources, sheet, locations, untimed.lasting(setDays));
    locations.check(resources);
    Timeline timeline = catalogueReader.timeline();
    Values values = untimed.lasting(timeline.days());
    Catalogue catalogue = catalogueReader.read(values);
    PeriodFinder finder = timeline.finder();
    capacity.ifPresent(
        reader -> reader.readLimits(finder, forCapacity.lasting(timeline.days()), model));

    // Each small sheet is one reader and one line here.
    SupplierReader suppliers = new SupplierReader();
    each(InputSheet.SUPPLIERS, values, (table, reader) -> suppliers.read(table, finder, reader));
    Known items =
        new Known(
            catalogueReader.items(),
            catalogue,
            catalogueReader.units(),
            suppliers,
            finder,
            Map.of());
    SourceReader sources = new SourceReader(items);
    each(InputSheet.SOURCES, values, sources::read);
    Known known = items.with(sources.sources());
    OpenOrderReader orders = new OpenOrderReader(known);
    each(InputSheet.OPEN_ORDERS, values, orders::read);
    orders.readUndated(findings);
    PriceBreakReader breaks = new PriceBreakReader(known);
    each(InputSheet.PRICE_BREAKS, values, breaks::read);
    FirmOrderReader firm = new FirmOrderReader(known);
    each(InputSheet.FIRM_ORDERS, values, firm::read);
    PlanContext context =
        new ContextReader(book, names.names(), survey, known, values)
            .read(firm.orders(), orders.beyond());
    List<Inputs.Machine> machines = new ArrayList<>();
    each(
        InputSheet.MACHINES,
        values,
        (table, reader) -> machines.addAll(MachineReader.read(table, reader)));
    History history =
        timeline.history(
            catalogue, survey.tables(InputSheet.STOCKOUTS).stream().map(locations::refer).toList());

    if (!locations.areApart()) {
      Checks.noteSummedLocations(survey, findings);
    }
    Checks.whole(survey, catalogue, timeline, findings);
    LeadTimes.warnOfDays(
        survey,
        timeline.periods(),
        !Double.isNaN(typedDays) || !timeline.sumsLines(),
        findings.messages());
    Settings settings = sheet.numbers(values, model).with(words).with(Setting.MODEL, model.label());
    return new Inputs(
        completed(settings, setDays, timeline, values),
        timeline.periods(),
        catalogue,
        resources,
        suppliers.names(),
        suppliers.fields(),
        sources.sources(),
        orders.orders(),
        breaks.breaks(),
        machines,
        history,
        reading(catalogueReader, timeline.totals(catalogue, orders.total())),
        context);
  }

  /** With what was found out, so that the copy of the inputs in a result is read the same way. */
  private static Settings completed(
      Settings given, double setDays, Timeline timeline, Values values) {
    Settings settings = given;
    boolean undated = timeline.periods().boundaries().isEmpty() && timeline.periods().count() > 0;
    double days = Double.isNaN(setDays) && undated ? timeline.days() : setDays;
    if (!Double.isNaN(days)) {
      settings = settings.with(Setting.PERIOD_LENGTH, days);
    }
    if (timeline.planDate().isPresent() && !settings.has(Setting.PLAN_DATE)) {
      settings = settings.with(Setting.PLAN_DATE, timeline.planDate().get().toString());
    }
    Optional<Boolean> dayFirst = values.dayFirst().inForce();
    return dayFirst.isEmpty()
        ? settings
        : settings.with(
            Setting.DATE_ORDER, dayFirst.get() ? Choice.DateOrder.DMY : Choice.DateOrder.MDY);
  }

  private void each(InputSheet role, Values values, BiConsumer<InputTable, Values> reader) {
    survey
        .tables(role)
        .forEach(table -> reader.accept(locations.refer(table), readerFor(table, values)));
  }

  /**
   * A sheet that the model does not use is still read, to be kept in the result, but not checked.
   */
  private Values readerFor(InputTable table, Values values) {
    if (table.role().isUsedBy(model)) {
      return values;
    }
    if (!table.grid().rows().isEmpty()) {
      findings
          .messages()
          .warning(
              table.place(),
              "the sheet "
                  + table.role().label()
                  + " is not used by the "
                  + model.label()
                  + " model, so it has no effect.");
    }
    return values.unchecked();
  }

  private Reading reading(CatalogueReader catalogue, Reading.Totals totals) {
    List<InputTable> tables =
        Stream.concat(
                catalogue.tables().stream(),
                survey.tables().stream()
                    .filter(table -> !table.holdsItemFields() && !table.isDemand()))
            .toList();
    return new Reading(
        totals, Ledger.of(tables, findings, book.sheetNames(), model), findings.questions());
  }
}
