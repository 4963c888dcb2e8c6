package org.stableinfluence.program;

import org.stableinfluence.model.BadInputException;
import org.stableinfluence.optimize.Optimizer;
import org.stableinfluence.plan.Effort;
import org.stableinfluence.plan.Monitor;
import org.stableinfluence.plan.Plan;
import org.stableinfluence.plan.Question;

/** How to find a plan. */
public enum Method {
  /** The anytime optimizer, for networks of any size. */
  AUTO("auto"),
  /** The paper's program as written, for comparison on very small networks. */
  TIME_INDEXED("time-indexed");

  private final String label;

  Method(String label) {
    this.label = label;
  }

  /** The method that a user named. */
  public static Method named(String label) {
    for (Method method : values()) {
      if (method.label.equalsIgnoreCase(label.strip())) {
        return method;
      }
    }
    throw new BadInputException("There is no method \"" + label + "\". Give auto or time-indexed.");
  }

  /** The name in options, commands and JSON. */
  public String label() {
    return label;
  }

  /** Returns the best plan found, with a proved bound, even when cancelled. */
  public Plan optimize(Question question, Effort effort, Monitor monitor) {
    return switch (this) {
      case AUTO -> Optimizer.optimize(question, effort, monitor);
      case TIME_INDEXED -> TimeIndexedMethod.optimize(question, effort, monitor);
    };
  }
}
