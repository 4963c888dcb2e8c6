package org.stableinfluence.program;

import org.stableinfluence.input.Typed;
import org.stableinfluence.optimize.Optimizer;
import org.stableinfluence.optimize.exact.Engines;
import org.stableinfluence.plan.Effort;
import org.stableinfluence.plan.Monitor;
import org.stableinfluence.plan.Plan;
import org.stableinfluence.plan.Question;

/** How to find a plan. */
public enum Method {
  /** The anytime optimizer, for networks of any size. */
  AUTO,
  /** The paper's program as written, for comparison on very small networks. */
  TIME_INDEXED,
  /** As the default, but with every bound from the integer program on ojAlgo: a second opinion. */
  OJALGO;

  /** The method that a user named. */
  public static Method named(String keyword) {
    return Typed.choice(keyword, "The method", Method.class);
  }

  /** The name in options, commands and JSON. */
  public String keyword() {
    return Typed.keyword(this);
  }

  /** Returns the best plan found, with a proved bound, even when cancelled. */
  public Plan optimize(Question question, Effort effort, Monitor monitor) {
    return switch (this) {
      case AUTO -> Optimizer.optimize(question, effort, monitor);
      case OJALGO -> Optimizer.optimize(question, effort, monitor, Engines.OJALGO);
      case TIME_INDEXED -> TimeIndexedMethod.optimize(question, effort, monitor);
    };
  }
}
