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
}
