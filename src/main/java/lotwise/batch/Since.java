package lotwise.batch;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import lotwise.cells.Book;
import lotwise.cells.Place;
import lotwise.cells.Refusal;
import lotwise.cells.Texts;
import lotwise.input.EarlierPlan;
import lotwise.input.Inputs;
import lotwise.input.Messages;
import lotwise.input.ModelKind;
import lotwise.input.Setting;
import lotwise.input.sheets.earlier.EarlierReader;
import lotwise.workbook.read.Books;
import org.apache.logging.log4j.LogManager;
import org.apache.logging.log4j.Logger;

/**
 * Where to look for the earlier plan.
 *
 * @param results the newest first. The first that has a plan counts
 */
public record Since(List<Path> results, Origin origin) {
  public static final Since NEVER = new Since(List.of(), Origin.NONE);

  private static final Logger LOG = LogManager.getLogger(Since.class);

  /** Who says that there is an earlier result, which decides how grave it is if there is none. */
  public enum Origin {
    NONE,
    /** The caller named it, and would rather have no plan than one that ignores it. */
    NAMED,
    /** A drop folder that may never have seen this workbook. */
    FIRST_NIGHT,
    /** A drop folder that has planned this workbook before. */
    LATER_NIGHT
  }

  /** The inputs with the earlier plan, if it is there and the model has a use for it. */
  Inputs addTo(Inputs inputs, Messages messages) {
    ModelKind model = inputs.settings().model();
    if (origin == Origin.NAMED && !Setting.STABILITY.isUsedBy(model)) {
      messages.warning(
          Place.NOWHERE,
          "--since is not used by the " + model.label() + " model, so it has no effect.");
    }
    if (origin == Origin.NONE || messages.hasErrors() || !Setting.STABILITY.isUsedBy(model)) {
      return inputs;
    }
    for (Path result : results) {
      try (Book book = Books.open(result)) {
        Optional<EarlierPlan> plan = EarlierReader.read(book);
        if (plan.isPresent()) {
          return inputs.with(inputs.context().since(plan.get()));
        }
      } catch (IOException | RuntimeException unreadable) {
        LOG.debug("The earlier result could not be read", unreadable);
        lacking(name(result) + " cannot be read: " + reason(unreadable), messages);
        return inputs;
      }
    }
    if (origin == Origin.NAMED) {
      lacking(name(results.get(0)) + " has no lot-sizing or replenishment plan.", messages);
    } else if (origin == Origin.LATER_NIGHT || inputs.settings().number(Setting.STABILITY, 0) > 0) {
      lacking("the results folder has no earlier plan of this name.", messages);
    }
    return inputs;
  }

  private static String name(Path result) {
    return "the earlier result " + Texts.quote(ResultNames.nameOf(result));
  }

  private static String reason(Exception fault) {
    return fault instanceof IOException failed
        ? SafeFiles.describe(failed)
        : fault instanceof Refusal ? String.valueOf(fault.getMessage()) : fault + ".";
  }

  private void lacking(String what, Messages messages) {
    if (origin == Origin.NAMED) {
      messages.error(Place.NOWHERE, what + " Name another with --since, or leave that out.");
    } else {
      messages.warning(
          Place.NOWHERE,
          what + " So this plan starts from nothing, and the next is compared with it.");
    }
  }
}
