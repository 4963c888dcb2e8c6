package org.stableinfluence.worlds.engine;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.stableinfluence.dynamics.Aim;
import org.stableinfluence.optimize.run.Meter;

/** Runs whole plans on one word of worlds after another. An instance serves one thread. */
public final class Judge {
  /** For each person, the worlds in which they last, and their shares of other final cycles. */
  public static final class Sums {
    public final long[] lasting;
    public final long[] alternating;

    public Sums(int size) {
      lasting = new long[size];
      alternating = new long[size];
    }
  }

  /** In each lane, under the latest plan. */
  public final double[] adoption = new double[Long.SIZE];

  /** In each block and all lanes together. */
  public final double[] adoptionIn;

  public final Run run;
  public final Worlds.Word word;
  private final Worlds worlds;
  private final Aim aim;
  private final Meter meter;

  /** The lanes in which each person must be converted. */
  private final long[] targets;

  private long met;

  public Judge(Worlds worlds, Aim aim, Meter meter) {
    this.worlds = worlds;
    this.aim = aim;
    this.meter = meter;
    run = new Run(worlds, aim.deadline(), meter);
    word = worlds.new Word();
    adoptionIn = new double[worlds.wiring.blocks.length - 1];
    targets = new long[worlds.wiring.size];
  }

  /** Moves to a word of the sample. */
  public void load(Worlds.Sample sample, int index) {
    word.draw(sample, index, meter);
    if (aim.everyone()) {
      run.findConvertible(word, targets);
    }
  }

  /**
   * Runs a plan.
   *
   * @param seeds as {@link Wiring#byBlock} has them
   * @param offered the lanes in which each person is a seed, if not all
   */
  public void judge(int[][] seeds, long @Nullable [] offered, @Nullable Sums sums) {
    Arrays.fill(adoption, 0);
    met = word.lanes();
    int[] blocks = worlds.wiring.blocks;
    for (int block = 0; block < seeds.length; block++) {
      run.run(word, block, seeds[block], offered);
      adoptionIn[block] = 0;
      for (int lane = 0; lane < Long.SIZE; lane++) {
        adoption[lane] += run.adoption[lane];
        adoptionIn[block] += run.adoption[lane];
      }
      for (int person = blocks[block]; aim.everyone() && person < blocks[block + 1]; person++) {
        met &= ~targets[person] | run.inTime[person];
      }
      if (sums != null) {
        run.addAlternation(sums.alternating);
        for (int person = blocks[block]; person < blocks[block + 1]; person++) {
          sums.lasting[person] += Long.bitCount(run.lasting[person]);
        }
      }
    }
    double least = aim.leastAdoption(worlds.wiring.size);
    for (int lane = 0; lane < Long.SIZE; lane++) {
      met &= adoption[lane] < least ? ~(1L << lane) : -1;
    }
  }

  /** The lanes in which the latest plan met the aim. */
  public long met() {
    return met;
  }
}
