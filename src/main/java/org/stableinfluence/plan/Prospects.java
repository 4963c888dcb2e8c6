package org.stableinfluence.plan;

import java.util.Optional;
import org.stableinfluence.model.Group;
import org.stableinfluence.worlds.Forecast;

/**
 * What a plan does over worlds, beside two simpler choices on the same worlds. A plan in progress
 * has no rivals and no curve, and a cancelled one on a large network may lack them.
 *
 * @param ignoringUncertainty the answer to the same question at the recorded thresholds, from a
 *     short search. Under a budget it has the same money; for an aim, it spends what it thinks
 *     enough.
 * @param highestDegree the best connected people whom the budget, or the plan's cost, affords
 */
public record Prospects(
    Forecast forecast, Optional<Rival> ignoringUncertainty, Optional<Rival> highestDegree) {

  /** Other seeds, with a forecast that has no curve. */
  public record Rival(Group seeds, Forecast forecast) {}

  public static Prospects of(Forecast forecast) {
    return new Prospects(forecast, Optional.empty(), Optional.empty());
  }
}
