package org.stableinfluence.worlds.engine;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.stableinfluence.dynamics.Aim;
import org.stableinfluence.optimize.run.Meter;

/** For outcomes that depend on timing: runs again each block whose seeds have changed. */
final class ReplayStack extends SeedStack {
  private final List<Replays> replays = new ArrayList<>();
  private final BitSet stale = new BitSet();
  private final int[][] seedsIn;
  private final Tally tally = new Tally();

  /** Of the latest run: adoption in each lane or less than none for each target missed. */
  private final double[] found = new double[Long.SIZE];

  ReplayStack(Worlds worlds, Aim aim, Meter meter) {
    super(worlds, aim, meter);
    seedsIn = new int[wiring.blocks.length - 1][0];
  }

  @Override
  long cellsPerWord() {
    return 2L * worlds.cells();
  }

  @Override
  State newState() {
    replays.add(new Replays());
    return replays.get(replays.size() - 1);
  }

  @Override
  public void push(int person) {
    super.push(person);
    stale.set(wiring.blockOf[person]);
  }

  @Override
  void retract(int lower) {
    for (int index = lower; index < depth; index++) {
      stale.set(wiring.blockOf[seeds[index]]);
    }
  }

  @Override
  void forget() {
    stale.set(0, seedsIn.length);
  }

  @Override
  void update() {
    if (stale.isEmpty()) {
      return;
    }
    int[] people =
        Arrays.stream(seeds, 0, depth)
            .filter(seed -> stale.get(wiring.blockOf[seed]))
            .sorted()
            .toArray();
    int[][] byBlock = wiring.byBlock(people);
    meter.charge(depth + 3L * seedsIn.length + 50);
    for (int block = stale.nextSetBit(0); block >= 0; block = stale.nextSetBit(block + 1)) {
      seedsIn[block] = byBlock[block];
      for (int word = 0; word < words(); word++) {
        replays.get(word).rerun(block);
      }
    }
    stale.clear();
  }

  @Override
  public void mark() {}

  @Override
  public int idleIn(int person) {
    return 0;
  }

  @Override
  public boolean implies(int person) {
    return false;
  }

  private final class Replays extends State {
    /** What each block adds, in units of which there are WHOLE to a person, so that none drifts. */
    private final long[][] byBlock = new long[seedsIn.length][Long.SIZE];

    private final long[] totals = new long[Long.SIZE];
    private final long[] reachedIn = new long[seedsIn.length];

    @Override
    void reset() {
      Arrays.stream(byBlock).forEach(lanes -> Arrays.fill(lanes, 0));
      Arrays.fill(totals, 0);
      Arrays.fill(reachedIn, 0);
      reached = 0;
    }

    void rerun(int block) {
      replay(block, seedsIn[block]);
      reached += (double) (run.reached - reachedIn[block]);
      reachedIn[block] = run.reached;
      adoption = 0;
      for (int lane = 0; lane < Long.SIZE; lane++) {
        long units = Math.round(found[lane] * Run.WHOLE);
        totals[lane] += units - byBlock[block][lane];
        byBlock[block][lane] = units;
        double total = (double) totals[lane] / Run.WHOLE;
        adoption += total;
        surplus[lane] = aim.everyone() ? total : total - aim.leastAdoption(wiring.size);
      }
    }

    @Override
    double gain(int person) {
      int block = wiring.blockOf[person];
      int[] more = Arrays.copyOf(seedsIn[block], seedsIn[block].length + 1);
      more[more.length - 1] = person;
      replay(block, more);
      double gain = 0;
      for (int lane = 0; lane < Long.SIZE; lane++) {
        double change = found[lane] - (double) byBlock[block][lane] / Run.WHOLE;
        gain += aimed ? score(surplus[lane] + change) - score(surplus[lane]) : change;
      }
      return aimed ? gain : score(gain, (double) (run.reached - reachedIn[block]));
    }

    private void replay(int block, int[] people) {
      run.run(word, block, people, null);
      System.arraycopy(run.adoption, 0, found, 0, Long.SIZE);
      if (aim.everyone()) {
        tally.clear();
        for (int person = wiring.blocks[block]; person < wiring.blocks[block + 1]; person++) {
          tally.add(targets[person] & ~run.inTime[person]);
        }
        int[] missed = tally.counts();
        Arrays.setAll(found, lane -> -missed[lane]);
      }
      meter.charge(50);
    }
  }
}
