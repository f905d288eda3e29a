package lotwise.model.lotsizing;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import lotwise.batch.Answer;
import lotwise.batch.Job;
import lotwise.benchmark.Wholesaler;
import lotwise.benchmark.Workloads;
import lotwise.input.Setting;
import lotwise.input.Settings;
import lotwise.model.Status;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * The costs and bounds that the first release gave on seeded problems of middle size, with another
 * relaxation and another search. Today's plan is no dearer, and neither bound passes the other
 * plan.
 */
class PinnedPlansTest {
  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({
    "JOINT, 300, 52, 0.0001, 2099388.3, 2099388.3",
    "ITEMS, 300, 52, 0.0001, 1400109.7, 1400109.7",
    "BOTH, 30, 26, 0.0001, 164588.09, 164573.15",
    "BOTH, 120, 26, 0.001, 589721.83, 589175.79",
    "WAREHOUSE, 120, 26, 0.01, 422266.15, 412381.04",
    "PLAIN, 200, 26, 0.02, 760150.73, 754211.07",
    "LIMITS, 200, 26, 0.03, 761918.24, 754211.07"
  })
  void agreesWithTheRelease(
      String kind, int items, int periods, double gap, double cost, double bound)
      throws IOException {
    Path file = folder.resolve("plan.xlsx");
    if (kind.equals("PLAIN") || kind.equals("LIMITS")) {
      Wholesaler.write(Wholesaler.Variant.valueOf(kind), items, periods, 1, file);
    } else {
      Workloads.write(Workloads.Kind.valueOf(kind), items, periods, 1, file);
    }

    Answer answer =
        new Job(file, Settings.NONE.with(Setting.TARGET_GAP, gap), shown -> {})
            .solve(folder.resolve("result.xlsx"));

    assertThat(answer.status()).as(answer.messages().toString()).isEqualTo(Status.OPTIMAL);
    assertThat(answer.totalCost()).isGreaterThanOrEqualTo(bound - 0.01);
    assertThat(answer.lowerBound()).isLessThanOrEqualTo(cost + 0.01);
    assertThat(answer.totalCost()).isLessThanOrEqualTo(cost + 0.01);
  }
}
