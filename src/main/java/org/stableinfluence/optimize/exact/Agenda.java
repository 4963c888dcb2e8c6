package org.stableinfluence.optimize.exact;

import org.jspecify.annotations.Nullable;

/** Tells a {@link Prover} what to decide next, and takes its findings. */
public interface Agenda {
  /** Can the demand be met at a cost of at most the limit? */
  record Query(Demand demand, double limit) {}

  /** Null when there is nothing to decide for now. */
  @Nullable Query next();

  /** Whether what has been learnt elsewhere leaves the query worth finishing. */
  boolean stillAsks(Query query);

  void costsAtLeast(Demand demand, double cost);

  void found(int[] seeds);
}
