package org.stableinfluence.worlds.engine;

import java.util.Arrays;
import org.stableinfluence.dynamics.Aim;
import org.stableinfluence.model.Subsidy;
import org.stableinfluence.optimize.run.Meter;

/**
 * For timed runs on large components: keeps one layer for each step, and passes a change from layer
 * to layer. It is exact up to a horizon. Otherwise two late steps stand in for the final cycle,
 * which is good enough to guide a search.
 */
final class LayeredStack extends IncrementalStack {
  /** The steps that are followed after the subsidy, if no horizon or deadline comes first. */
  private static final int STEPS_UNAIDED = 14;

  private final int steps;
  private final int heldSteps;
  private final int counted;
  private final Changes changes;

  LayeredStack(Worlds worlds, Aim aim, Meter meter) {
    super(worlds, aim, meter);
    Subsidy subsidy = worlds.subsidy;
    steps = (int) steps(subsidy, aim);
    heldSteps = subsidy.onlyGrows() ? steps : Math.min(steps, subsidy.duration().orElse(steps));
    counted = subsidy.horizon().isPresent() || aim.deadline().isPresent() ? 1 : 2;
    changes = new Changes(wiring.size);
  }

  /** How many layers it would keep. */
  static long steps(Subsidy subsidy, Aim aim) {
    return 1L
        + subsidy
            .horizon()
            .orElse(aim.deadline().orElse(subsidy.duration().orElse(0) + STEPS_UNAIDED));
  }

  @Override
  long cellsPerWord() {
    return (long) steps * worlds.cells();
  }

  @Override
  int countedStages() {
    return counted;
  }

  @Override
  boolean isCounted(int stage) {
    return stage >= steps - counted;
  }

  @Override
  int reachedStage() {
    return heldSteps - 1;
  }

  @Override
  Journal newJournal() {
    return new Layers();
  }

  private final class Layers extends Journal {
    /** By step: who is green, and the counts that decide it. */
    private final long[][] green = new long[steps][wiring.size];

    private final long[][] cells = new long[steps][worlds.cells()];

    @Override
    void start() {
      for (int step = 0; step < steps; step++) {
        Arrays.fill(green[step], 0);
        counters.copy(word.cells, cells[step], 0, wiring.size);
      }
      for (int step = 0; step < steps; step++) {
        for (int person = 0; person < wiring.size; person++) {
          turnGreen(step, person, Counters.enough(cells[step], person));
        }
        for (int index = 0; step < heldSteps && index < worlds.adopters.length; index++) {
          turnGreen(step, worlds.adopters[index], word.lanes());
        }
        counters.work += wiring.size / 4;
        passOn(step);
      }
      counters.askedCount = 0;
    }

    @Override
    void follow(int from, int to) {
      for (int step = 0; step < steps && (step < heldSteps || counters.askedCount > 0); step++) {
        for (int index = from; step < heldSteps && index < to; index++) {
          turnGreen(step, seeds[index], word.accepts(seeds[index]));
        }
        for (int index = 0; index < counters.askedCount; index++) {
          int person = counters.asked[index];
          turnGreen(step, person, Counters.enough(cells[step], person));
        }
        counters.work += counters.askedCount + 3;
        passOn(step);
      }
    }

    private void turnGreen(int step, int person, long wanted) {
      long gained = wanted & ~green[step][person];
      if (gained != 0) {
        green[step][person] |= gained;
        changes.add(person, gained);
      }
    }

    private void passOn(int step) {
      counters.askedCount = 0;
      for (int index = 0; step + 1 < steps && index < changes.size; index++) {
        int person = changes.people[index];
        counters.tell(cells[step + 1], person, changes.lanes[person], 0);
      }
      record(step, changes);
    }

    @Override
    void undo(int step, int person, long changed) {
      green[step][person] ^= changed;
      if (step + 1 < steps) {
        counters.tell(cells[step + 1], person, changed, -1);
      }
    }

    @Override
    long idle(int person) {
      return green[0][person];
    }
  }
}
