package lotwise.input.text;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.time.LocalDate;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LexiconTest {
  @ParameterizedTest
  @CsvSource(
      delimiterString = "=>",
      textBlock =
          """
          forecast_qty                => QUANTITY FORECAST
          UnitsInStock                => UNIT STOCK
          QUANTITYORDERED             => ORDER QUANTITY
          SKUCode                     => ITEM CODE
          Verkaufsmenge               => QUANTITY SALES
          Kundennummer                => CODE CUSTOMER
          Mindestbestellmenge         => ORDER QUANTITY MIN
          productid                   => ITEM CODE
          stockqty                    => STOCK QUANTITY
          minqty                      => MIN QUANTITY
          Quantité vendue             => QUANTITY SOLD
          N° facture                  => CODE INVOICE
          Item #                      => ITEM CODE
          Mes                         => MONTH
          ME                          => UNIT
          Order Lines/Unit Price      => ORDER LINE UNIT PRICE
          Sales/Week                  => WEEK SALES PER
          Lead time                   => LEAD_TIME
          Stock code                  => ITEM CODE
          Stock out                   => SOLD
          Stockout                    => STOCKOUT
          Sales 2026 in kg            => SALES
          Cost USD                    => COST CURRENCY
          """)
  void knowsTheWordsHoweverTheyAreJoined(String heading, String terms) {
    Sense sense = Lexicon.parse(heading);
    assertThat(sense.terms()).map(Term::name).containsExactlyInAnyOrder(terms.split(" ", -1));
    assertThat(sense.isKnown()).isTrue();
  }

  @ParameterizedTest
  @CsvSource({"Stock Berlin, 1", "Stocking filler, 2", "top cost, 1", "stockxy, 1", "W 12, 2"})
  void countsTheWordsThatItDoesNotKnow(String heading, int unknown) {
    assertThat(Lexicon.parse(heading).unknown()).isEqualTo(unknown);
    assertThat(Lexicon.parse(heading).isKnown()).isFalse();
  }

  @Test
  void aSentenceIsNoHeading() {
    assertThat(Lexicon.sense("stock ".repeat(20)).terms()).containsExactly(Term.STOCK);
    assertThat(Lexicon.sense("stock ".repeat(21))).isEqualTo(new Sense(Set.of(), 1));
  }

  @Test
  void sensesAddUp() {
    assertThat(Lexicon.sense("Berlin stock").and(Lexicon.sense("Paris week")))
        .isEqualTo(new Sense(Set.of(Term.STOCK, Term.WEEK), 2))
        .returns(7.0, Sense::days);
    assertThat(Sense.NONE.days()).isNaN();
    assertThat(Sense.NONE.isKnown()).isFalse();
  }

  @Test
  void everyTermHasEnglishWords() {
    assertThat(Term.values()).allMatch(term -> !TradeWords.of("term." + term).isEmpty());
  }

  @ParameterizedTest
  @CsvSource({
    "kg, g, 1000",
    "mg, Grams, 0.001",
    "t, KG, 1000",
    "lbs, g, 453.59237",
    "hl, ml, 100000",
    "cl, litres, 0.01",
    "cm, mm, 10",
    "m, cm, 100",
    "dozen, EA, 12",
    "Stück, pcs, 1",
    "Box, boxes, 1",
    "kg, l, NaN",
    "box, pcs, NaN",
    "box, bag, NaN"
  })
  void convertsOnlyWhatIsCertain(String from, String to, double factor) {
    assertThat(Units.factor(from, to)).isCloseTo(factor, within(1e-6));
  }

  @ParameterizedTest
  @CsvSource({
    "€, EUR, true", "euros, eur, true", "$, CAD, true", "US$, $, true", "US$, CAD, false",
        "R$, BRL, true", "£, GBP, true",
    "¥, CNY, true", "Rs, INR, true", "kr, NOK, true", "Fr, CHF, true", "zł, PLN, true",
        "Kč, CZK, true", "Ft, HUF, true",
    "Rp, IDR, true", "RM, MYR, true", "R, ZAR, true", "lei, RON, true", "$, ¥, false",
        "SEK, NOK, false"
  })
  void tellsCurrenciesApart(String one, String other, boolean same) {
    assertThat(Units.sameCurrency(one, other)).isEqualTo(same);
  }

  @ParameterizedTest
  @CsvSource({
    "M 04.2026, 2026-04-01",
    "D 13.04.2026, 2026-04-13",
    "S02 2027, 2027-01-11",
    "T2 2027, 2027-04-01",
    "Q3 27, 2027-07-01",
    "jan_2026, 2026-01-01",
    "fevrier 2027, 2027-02-01",
    "2026-03-02 10:00:00 -0500, 2026-03-02"
  })
  void readsTheDatesOfExports(String text, LocalDate date) {
    assertThat(DateText.parse(text).dayFirst()).isEqualTo(date);
  }

  @ParameterizedTest
  @CsvSource({"'00 4,17', 417", "Ab 1, ab1", "000, 0"})
  void loosensCodes(String code, String loose) {
    assertThat(Words.looseCode(code)).isEqualTo(loose);
  }
}
