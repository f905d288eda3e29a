package lotwise.folder;

import java.io.IOException;
import lotwise.batch.Answer;

/** Hears what a pass does. It may be called from several threads. */
public interface PassListener {
  /** The number of workbooks that the pass has taken on. */
  default void began(int workbooks) {}

  default void reached(Step step, String name) throws IOException {}

  default void gap(double gap) {}

  default void finished(Answer answer) {}

  /** Something that is no workbook's answer, such as a file that is left alone. */
  default void remark(String text) {}

  /** The steps between taking a file and filing it. A run may die after any of them. */
  enum Step {
    TAKEN,
    SOLVED,
    RECORDED,
    EARLIER_RESULT_KEPT,
    PUBLISHED,
    MOVED,
    CLOSED,
    REPORTED
  }
}
