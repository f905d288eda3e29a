package lotwise.input.text;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WordsTest {
  @ParameterizedTest
  @CsvSource({"quantities, quantity", "ties, tie", "costs, cost", "gross, gross", "as, as"})
  void dropsAPlural(String word, String singular) {
    assertThat(Words.singular(word)).isEqualTo(singular);
  }

  @Test
  void aPluralMayStandInAnyWord() {
    assertThat(Words.same("Costs of holding", "Holding cost of")).isTrue();
  }
}
