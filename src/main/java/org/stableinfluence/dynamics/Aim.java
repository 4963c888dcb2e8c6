package org.stableinfluence.dynamics;

import java.util.OptionalDouble;
import java.util.OptionalInt;
import org.stableinfluence.model.Population;

/**
 * What one run must achieve to count as a success.
 *
 * @param everyone whether all the convertible must be green throughout the final cycle
 * @param deadline the step from which they must be
 * @param share the share of all people that adoption must reach
 */
public record Aim(boolean everyone, OptionalInt deadline, OptionalDouble share) {
  public static final Aim NONE = new Aim(false, OptionalInt.empty(), OptionalDouble.empty());

  public static Aim everyone(OptionalInt deadline) {
    return new Aim(true, deadline, OptionalDouble.empty());
  }

  public static Aim reach(double share) {
    return new Aim(false, OptionalInt.empty(), OptionalDouble.of(share));
  }

  /** The least adoption that reaches the share among so many people, less room for rounding. */
  public double leastAdoption(int people) {
    return share.orElse(0) * people - Population.TOLERANCE;
  }

  public boolean isMetBy(Outcome outcome) {
    return everyone
        ? outcome.trajectory().greenFrom(outcome.convertible()).stream()
            .anyMatch(step -> step <= deadline.orElse(Integer.MAX_VALUE))
        : outcome.longTermAdoption() >= leastAdoption(outcome.population().size());
  }
}
