package org.stableinfluence.optimize.local;

import org.stableinfluence.optimize.part.Part;
import org.stableinfluence.optimize.part.Replay;
import org.stableinfluence.optimize.run.Meter;

/** Runs the dynamics again after every change: for small parts, long runs and long cycles. */
final class ScratchCascade extends Cascade {
  private record State(double adoption, boolean converted) {}

  private final Replay replay;

  private State state;
  private State before;

  ScratchCascade(Part part, int[] start, Meter meter) {
    super(part, start, meter);
    replay = Replay.of(part, meter);
    state = run();
    before = state;
  }

  private State run() {
    replay.run(seeds.members, seeds.size());
    return new State(replay.adoption(), replay.converted());
  }

  @Override
  boolean change(int drop, int add, double bearableLoss) {
    before = state;
    seeds.swap(drop, add);
    state = run();
    return true;
  }

  @Override
  void revert() {
    seeds.undoSwap();
    state = before;
  }

  @Override
  double adoption() {
    return state.adoption;
  }

  @Override
  boolean lasts(int person) {
    return false;
  }

  /** The run may have become short enough to keep in layers. */
  @Override
  long lifespan() {
    return 5000 * part.volume();
  }

  @Override
  int reach() {
    return 0;
  }

  @Override
  boolean converted() {
    return state.converted;
  }
}
