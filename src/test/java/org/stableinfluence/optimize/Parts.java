package org.stableinfluence.optimize;

import org.stableinfluence.dynamics.Simulator;
import org.stableinfluence.optimize.part.Canonical;
import org.stableinfluence.optimize.part.Part;
import org.stableinfluence.optimize.run.Meter;
import org.stableinfluence.plan.Question;

/** The optimizer's view of a question, for tests of single searchers. */
public final class Parts {
  private Parts() {}

  public static Meter meter() {
    return new Meter(() -> false);
  }

  public static Part whole(Question question) {
    return Canonical.of(
        question, Simulator.convertible(question.population(), question.subsidy()), meter());
  }
}
