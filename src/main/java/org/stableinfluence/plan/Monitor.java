package org.stableinfluence.plan;

/** Watches a search and may stop it. */
public interface Monitor {
  Monitor NONE = new Monitor() {};

  /** Polled often, from any thread. Once true, the search hands back its best plan so far. */
  default boolean cancelled() {
    return false;
  }

  /** Called on the caller's thread with the first plan, then a few times a second at most. */
  default void progress(Plan bestSoFar) {}

  /** Asked after every round, so that where it ends a search does not depend on the clock. */
  default boolean suffices(double score, double scoreBound) {
    return false;
  }
}
