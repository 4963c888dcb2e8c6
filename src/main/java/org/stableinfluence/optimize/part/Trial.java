package org.stableinfluence.optimize.part;

import org.stableinfluence.optimize.run.Meter;

/** A stack of seeds and a test of them that more seeds can only help to pass. */
public interface Trial {
  void push(int seed);

  /** Takes back the latest seeds until {@code depth} are left. */
  void popTo(int depth);

  int depth();

  boolean passes();

  /** Whether it is known that seeding this person too would change nothing. */
  boolean implies(int person);

  /**
   * Pushes the seed and says whether the trial then passes. If so, the seed must be popped before
   * anything else.
   *
   * @param enough people known to make the trial pass if they were pushed instead
   */
  default boolean passesWith(int seed, boolean[] enough) {
    push(seed);
    return passes();
  }

  /** The test that the part's targets are all converted. */
  static Trial converting(Part part, Meter meter) {
    return part.timing.isTemporary()
        ? new Closure(part, meter)
        : new ReplayTrial(part, meter, Replay::converted);
  }
}
