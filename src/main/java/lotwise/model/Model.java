package lotwise.model;

import lotwise.input.Inputs;
import lotwise.input.Messages;

/** One of the planning models. It checks the inputs that it needs, and returns the work to do. */
public interface Model {
  /** Reads the problem. The task may be run only if no error was reported. */
  Task read(Inputs inputs, Messages messages);

  /** A problem that is ready to be solved, evaluated and reported. */
  interface Task {
    Outcome solve(Effort effort);
  }
}
