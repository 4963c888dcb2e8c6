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

  /** The next round's turns, which share about this much work. None if more work is of no use. */
  List<Turn> turns(long quota);

  /** Gathers what the turns found. */
  void endRound();

  Standing standing();

  /** Offers seeds from elsewhere to start from. */
  default void hint(Group seeds) {}

  /** The seeds of a standing, less any needless ones that it kept, as far as this work allows. */
  default Group trimmed(Group seeds, long work) {
    return seeds;
  }

  /**
   * Where a sample decides what meets the aim: dearer plans that met it too, the cheapest first.
   */
  default List<Group> safer() {
    return List.of();
  }

  /** Whether it runs out of turns once plans have stopped improving. */
  default boolean settles() {
    return false;
  }
}
