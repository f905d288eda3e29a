package lotwise.batch;

import lotwise.input.ModelKind;
import lotwise.input.Setting;
import lotwise.model.Model;
import lotwise.model.lotsizing.LotSizing;

/** The dispatcher. A new model is one package and one line here. */
final class Models {
  private Models() {}

  static Model of(ModelKind kind) {
    return switch (kind) {
      case LOT_SIZING -> new LotSizing();
      default ->
          (inputs, messages) -> {
            messages.error(
                inputs.settings().place(Setting.MODEL),
                "the " + kind.label() + " model is not available in this version.");
            return effort -> {
              throw new IllegalStateException("a rejected workbook is never solved");
            };
          };
    };
  }
}
