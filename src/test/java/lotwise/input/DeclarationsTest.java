package lotwise.input;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import org.junit.jupiter.api.Test;

class DeclarationsTest {
  @Test
  void modelsWithOneInitialKeepTheirOwnFields() {
    assertThat(Field.MAX_BACKLOG.isUsedBy(ModelKind.REORDER_POINT)).isTrue();
    assertThat(Field.MAX_BACKLOG.isUsedBy(ModelKind.REPLENISHMENT)).isFalse();
  }

  @Test
  void choiceOfAnotherSettingIsRefused() {
    Settings settings = Settings.NONE.with(Setting.TRIGGER, Choice.Trigger.CROSSING);
    assertThat(settings.is(Setting.TRIGGER, Choice.Trigger.CROSSING)).isTrue();
    assertThat(settings.is(Setting.TRIGGER, Choice.Trigger.POSITION)).isFalse();
    assertThatIllegalArgumentException()
        .isThrownBy(() -> settings.is(Setting.TRIGGER, Choice.YesNo.YES));
  }
}
