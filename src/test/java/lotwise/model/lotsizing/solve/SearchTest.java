package lotwise.model.lotsizing.solve;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import lotwise.model.lotsizing.Shops;
import lotwise.model.lotsizing.solve.group.Group;
import lotwise.model.lotsizing.solve.group.Incumbent;
import lotwise.model.lotsizing.solve.group.Phase;
import org.junit.jupiter.api.Test;

class SearchTest {
  private final Group group = Shops.group(Shops.of(1, 3, 6, 0));
  private final Incumbent incumbent = Shops.lotForLot(group);
  private final StringBuilder turns = new StringBuilder();

  /** A phase that only takes work, and raises the bound by this share of the gap. */
  private Phase phase(char name, long work, double gain, long headStart) {
    return new Phase() {
      @Override
      public void step(Incumbent state) {
        turns.append(name);
        group.work().add(work);
        state.raise(state.bound() + gain * state.gap());
      }

      @Override
      public int patience() {
        return 3;
      }

      @Override
      public long headStart() {
        return headStart;
      }
    };
  }

  private Search run(int steps, Phase... phases) {
    Search search = new Search(group, incumbent, List.of(phases));
    for (int step = 0; step < steps && !search.isOver(); step++) {
      search.step();
    }
    return search;
  }

  @Test
  void phasesThatGainShareTheWorkEvenly() {
    run(8, phase('a', 1000, 0.01, 0), phase('b', 2900, 0.01, 0));

    assertThat(turns).hasToString("abaabaaa");
  }

  @Test
  void aPhaseWaitsForItsHeadStart() {
    run(4, phase('a', 1000, 0.01, 2500), phase('b', 1000, 0.01, 0));

    assertThat(turns).hasToString("bbba");
  }

  @Test
  void aSearchThatGainsNothingEnds() {
    assertThat(run(100, phase('a', 1000, 0, 0), phase('b', 1000, 0, 0)).isOver()).isTrue();
    assertThat(turns).hasToString("ababab");
    assertThat(incumbent.isDone()).isFalse();
  }

  @Test
  void aSolversBoundAboveAValidPlanDiscreditsItsEarlierOnesToo() {
    double own = incumbent.bound();
    incumbent.raiseBySolver(own + 1);
    assertThat(incumbent.bound()).isEqualTo(own + 1);

    incumbent.raiseBySolver(incumbent.best().cost() + 1);

    assertThat(incumbent.bound()).isEqualTo(own);
    assertThat(incumbent.isDone()).isFalse();
  }
}
