package org.stableinfluence.explain;

import java.util.Comparator;
import java.util.List;
import org.stableinfluence.dynamics.Outcome;
import org.stableinfluence.model.Group;

/**
 * Convertible people who keep one another brown: none of them adopts even when every convertible
 * person outside the group has.
 */
public record HoldoutGroup(Group members) {
  /** What a holdout group is, for a caption or a tooltip. */
  public static final String MEANING =
      "The members of a holdout group hold one another back: none of them adopts even when every"
          + " convertible person outside the group has.";

  /**
   * The groups that block the conversion of everyone, smallest first. They do not overlap, none
   * holds a smaller one, and if they all stayed green the rest would follow. There are none when
   * everyone converts, and may be none when the only ones left alternate.
   */
  public static List<HoldoutGroup> leftBy(Outcome outcome) {
    return new HoldoutSearch(outcome)
        .groups().stream()
            .sorted(Comparator.comparingInt(Group::size))
            .map(HoldoutGroup::new)
            .toList();
  }
}
