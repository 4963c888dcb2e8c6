package org.stableinfluence.optimize.local;

import org.stableinfluence.optimize.part.Part;
import org.stableinfluence.optimize.part.Replay;
import org.stableinfluence.optimize.run.Meter;

/** Runs the dynamics again after every change: for small parts, long runs and long cycles. */
final class ScratchCascade implements Cascade {
  private record State(double adoption, boolean converted, int dropped, int added) {}

  private final SeedSet seeds;
  private final Replay replay;
  private final long volume;
  private State state;
  private State before;

  ScratchCascade(Part part, int[] start, Meter meter) {
    seeds = new SeedSet(part, start);
    volume = part.volume();
    replay = Replay.of(part, meter);
    state = run(SeedSet.NOBODY, SeedSet.NOBODY);
    before = state;
  }

  private State run(int drop, int add) {
    seeds.swap(drop, add);
    replay.run(seeds.members, seeds.size());
    return new State(replay.adoption(), replay.converted(), drop, add);
  }

  @Override
  public SeedSet seeds() {
    return seeds;
  }

  @Override
  public boolean change(int drop, int add, double bearableLoss) {
    before = state;
    state = run(drop, add);
    return true;
  }

  @Override
  public void revert() {
    seeds.swap(state.added, state.dropped);
    state = before;
  }

  @Override
  public double adoption() {
    return state.adoption;
  }

  @Override
  public boolean lasts(int person) {
    return false;
  }

  /** The run may have become short enough to keep in layers. */
  @Override
  public boolean isWorthRenewing(long workSinceMade) {
    return workSinceMade > 5000 * volume;
  }

  @Override
  public int reach() {
    return 0;
  }

  @Override
  public boolean converted() {
    return state.converted;
  }
}
