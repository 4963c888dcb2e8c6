package org.stableinfluence.optimize;

import org.stableinfluence.optimize.exact.Engines;
import org.stableinfluence.plan.Effort;
import org.stableinfluence.plan.Monitor;
import org.stableinfluence.plan.Plan;
import org.stableinfluence.plan.Question;

/**
 * The default method: one anytime optimizer for all four problems. Local search finds plans while
 * exact search raises the bound, until they meet or the effort is spent.
 */
public final class Optimizer {
  private Optimizer() {}

  /**
   * Returns the best plan found, replayed and with a proved bound, even when cancelled. No thread
   * outlives the call.
   *
   * @throws org.stableinfluence.plan.NoPlanException if no seeds meet the deadline or the locks
   */
  public static Plan optimize(Question question, Effort effort, Monitor monitor) {
    return optimize(question, effort, monitor, Engines.BOTH);
  }

  /** With one exact search alone: for a second opinion, or to measure it. */
  public static Plan optimize(Question question, Effort effort, Monitor monitor, Engines engines) {
    return new Search(question, effort, monitor, engines).run();
  }
}
