package lotwise.batch;

import lotwise.input.ModelKind;
import lotwise.model.Model;
import lotwise.model.eoq.Eoq;
import lotwise.model.lotsizing.LotSizing;
import lotwise.model.makeorbuy.MakeOrBuy;
import lotwise.model.partialbacklog.PartialBacklog;
import lotwise.model.reorderpoint.ReorderPoint;
import lotwise.model.replenishment.Replenishment;

/** The dispatcher. A new model is one package and one line here. */
final class Models {
  private Models() {}

  static Model of(ModelKind kind) {
    return switch (kind) {
      case LOT_SIZING -> new LotSizing();
      case REORDER_POINT -> new ReorderPoint();
      case EOQ -> new Eoq();
      case PARTIAL_BACKLOG -> new PartialBacklog();
      case MAKE_OR_BUY -> new MakeOrBuy();
      case REPLENISHMENT -> new Replenishment();
    };
  }
}
