package org.stableinfluence.optimize.part;

import java.util.function.Predicate;
import org.stableinfluence.optimize.run.Meter;

/** A trial that runs the dynamics from scratch whenever it is asked. */
public final class ReplayTrial implements Trial {
  private final Replay replay;
  private final Predicate<Replay> test;
  private final int[] seeds;
  private final boolean[] seeded;
  private int depth;

  public ReplayTrial(Part part, Meter meter, Predicate<Replay> test) {
    this.replay = Replay.of(part, meter);
    this.test = test;
    this.seeds = new int[part.size];
    this.seeded = new boolean[part.size];
  }

  @Override
  public void push(int seed) {
    seeds[depth++] = seed;
    seeded[seed] = true;
  }

  @Override
  public void popTo(int newDepth) {
    while (depth > newDepth) {
      seeded[seeds[--depth]] = false;
    }
  }

  @Override
  public int depth() {
    return depth;
  }

  @Override
  public boolean passes() {
    return test.test(replay.run(seeds, depth));
  }

  @Override
  public boolean implies(int person) {
    return seeded[person];
  }
}
