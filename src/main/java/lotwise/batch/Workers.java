package lotwise.batch;

import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.Consumer;

/** Runs workbooks side by side, on threads apart from those that the solvers share. */
public final class Workers {
  private Workers() {}

  public static <T> void forEach(List<T> work, int jobs, Consumer<T> action) {
    if (jobs <= 1 || work.size() <= 1) {
      work.forEach(action);
      return;
    }
    ExecutorService pool = Executors.newFixedThreadPool(Math.min(jobs, work.size()));
    try {
      CompletableFuture.allOf(
              work.stream()
                  .map(one -> CompletableFuture.runAsync(() -> action.accept(one), pool))
                  .toArray(CompletableFuture[]::new))
          .join();
    } finally {
      pool.shutdown();
    }
  }
}
