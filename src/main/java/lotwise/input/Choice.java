package lotwise.input;

import java.util.Locale;

/** A value of a setting that is one of a list. */
public interface Choice {
  String name();

  /** The word that is typed and shown. */
  default String label() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  /** A switch. */
  enum YesNo implements Choice {
    YES,
    NO
  }

  /** Our own solver, or the published one. */
  enum Method implements Choice {
    AUTO,
    PAPER
  }

  /** What a reorder point is compared with. */
  enum Trigger implements Choice {
    POSITION,
    CROSSING
  }

  /** Whether an item's locations are one stock or each a stock of its own. */
  enum Locations implements Choice {
    TOGETHER,
    APART
  }

  /** The mark before the decimals. */
  enum Separator implements Choice {
    POINT,
    COMMA
  }

  /** Day first or month first. */
  enum DateOrder implements Choice {
    DMY,
    MDY;

    @Override
    public String label() {
      return name();
    }
  }
}
