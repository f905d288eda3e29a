package lotwise.model.lotsizing.replan;

import static lotwise.model.lotsizing.replan.Nights.rows;
import static org.assertj.core.api.Assertions.assertThat;

import lotwise.testing.Solved;
import org.junit.jupiter.api.Test;

class ActionsTest {
  @Test
  void orderDueAfterThePlanIsExpeditedIfNeededAndElseLeftAlone() {
    Solved solved =
        Solved.of(
            "[Periods]",
            "Item|Holding cost|On hand|Lead time|P1|P2",
            "A|1|10|5|10|10",
            "B|1|20|5|10|10",
            "[Open orders]",
            "Item|Period|Quantity",
            "A|4|10",
            "B|4|10");
    assertThat(rows(solved, "Actions", "Item", "Action", "From", "To"))
        .containsExactly("A|Expedite|after the plan|P2");
  }

  @Test
  void listsWhatToDoMostUrgentFirstAndNoTrifles() {
    Solved solved =
        Solved.of(
            "[Periods]",
            "Item|Holding cost|Unit cost|On hand|Lead time|P1|P2|P3|P4|P5",
            "Heap|1|5|500|1|10|10|10|10|10",
            "Early|1|5|40|1|10|10|10|10|10",
            "Idle|1|5|55|1|10|10|10|10|10",
            "Spare|1|5|20|2|10|10|10|10|0",
            "Due|1|5|10|1|10|10|0|0|0",
            "Late|1|5|10|4|10|10|10|0|0",
            "Fine|1|5|10|1|10|10|0|0|0",
            "Crumb|0.0001|0.001|500|1|10|10|10|10|10",
            "[Open orders]",
            "Item|Period|Quantity",
            "Early|P2|10",
            "Idle|P3|40",
            "Spare|P5|20",
            "Late|P4|20",
            "Fine|P2|10",
            "Crumb|P2|10");
    assertThat(rows(solved, "Actions", "Item", "Action", "Quantity", "From", "To", "Value"))
        .containsExactly(
            "Late|Expedite|20|P4|P2|100",
            "Spare|Order|10|P1|P3|50",
            "Due|Order|10|P1|P2|50",
            "Spare|Expedite|20|P5|P3|100",
            "Idle|Cancel|40|P3||200",
            "Early|Postpone|10|P2|P5|50",
            "Heap|Excess|450|||2250");
    assertThat(solved.column("Actions", "Why").get(0)).endsWith("the stock runs out");
    assertThat(solved.column("Actions", "Why").get(3)).endsWith("a new order has to fill in");
    assertThat(solved.sheets().get("Summary").toString()).contains("Late, Expedite, 20");
  }
}
