package org.stableinfluence.optimize.run;

import java.util.List;
import org.stableinfluence.model.Group;

/**
 * A search in rounds. Searchers work apart during a round and learn of each other only between
 * rounds, so the standing after a given round is always the same.
 */
public interface RoundSearch {
  /** The best seeds, their score and the bound on it. Immutable. */
  record Standing(Group seeds, double score, double bound) {}

  /** The next round's turns, which share about this much work. */
  List<Turn> turns(long quota);

  /** Gathers what the turns found. */
  void endRound();

  Standing standing();
}
