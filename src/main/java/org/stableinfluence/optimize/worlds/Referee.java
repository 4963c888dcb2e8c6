package org.stableinfluence.optimize.worlds;

import java.util.Arrays;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.stableinfluence.optimize.run.Meter;
import org.stableinfluence.plan.Optimality;
import org.stableinfluence.worlds.engine.Judge;
import org.stableinfluence.worlds.engine.Worlds;

/**
 * Compares whole plans on one large sample that no walk fits itself to. It only picks among a few
 * plans, so its own figures run little above the truth. They are never shown.
 */
final class Referee {
  /** A plan is given up when it is behind by so many standard errors. */
  private static final double HOPELESS = 3;

  private static final int FIRST_LOOK = 8;

  /** Tells apart plans that meet the aim equally often, by adoption. */
  private static final double TIE_BREAK = 1e-3;

  /** A plan as the referee found it. Immutable. */
  static final class Verdict {
    /** In rising order, without those locked in. */
    final int[] seeds;

    final double cost;

    /** The mean adoption, or with an aim the share of worlds that meet it. */
    final double value;

    /** The mean adoption in each block. */
    final double[] adoptionIn;

    private final double[] scores;

    private Verdict(int[] seeds, double cost, double value, double[] adoptionIn, double[] scores) {
      this.adoptionIn = adoptionIn;
      this.seeds = seeds;
      this.cost = cost;
      this.value = value;
      this.scores = scores;
    }

    /** By score, and then by cost and number of seeds. */
    boolean beats(Verdict other) {
      double own = Arrays.stream(scores).sum();
      double others = Arrays.stream(other.scores).sum();
      return Optimality.exceeds(own, others)
          || (!Optimality.exceeds(others, own) && isLeaner(other));
    }

    boolean isLeaner(Verdict other) {
      return cost < Optimality.below(other.cost)
          || (cost <= other.cost && seeds.length < other.seeds.length);
    }
  }

  private final Piece piece;
  private final Worlds.Sample sample;
  private final Judge judge;

  Referee(Piece piece, Worlds.Sample sample, Meter meter) {
    this.piece = piece;
    this.sample = sample;
    judge = new Judge(piece.worlds, piece.aim, meter);
  }

  Verdict judge(int[] seeds) {
    return Objects.requireNonNull(challenge(seeds, null, 0));
  }

  /** Null as soon as the seeds are clearly behind the holder's, or short of the least chance. */
  @Nullable Verdict challenge(int[] seeds, @Nullable Verdict holder, double leastChance) {
    int[] sorted = IntStream.of(seeds).sorted().toArray();
    if (holder != null && Arrays.equals(sorted, holder.seeds)) {
      return holder;
    }
    int[][] byBlock =
        piece.wiring.byBlock(IntStream.of(Piece.joined(seeds, piece.locked)).sorted().toArray());
    double[] scores = new double[sample.words()];
    double[] adoptionIn = new double[byBlock.length];
    double value = 0;
    double lead = 0;
    double squares = 0;
    for (int word = 0; word < scores.length; word++) {
      judge.load(sample, word);
      judge.judge(byBlock, null, null);
      double adoption = Arrays.stream(judge.adoption).sum();
      Arrays.setAll(
          adoptionIn, block -> adoptionIn[block] + judge.adoptionIn[block] / sample.size());
      int met = Long.bitCount(judge.met());
      value += piece.spends ? adoption : met;
      scores[word] =
          piece.spends ? adoption : met + TIE_BREAK * adoption / piece.wiring.size / sample.size();
      double difference = holder == null ? 0 : scores[word] - holder.scores[word];
      lead += difference;
      squares += difference * difference;
      boolean behind =
          word + 1 >= FIRST_LOOK
              && !piece.worlds.areExact()
              && lead < -HOPELESS * Math.sqrt(Math.max(0, squares - lead * lead / (word + 1)));
      double seen = Math.min(sample.size(), Long.SIZE * (word + 1.0));
      double error = Math.sqrt(leastChance * (1 - leastChance) / seen);
      if (behind || (!piece.worlds.areExact() && value / seen < leastChance - HOPELESS * error)) {
        return null;
      }
    }
    return new Verdict(sorted, piece.cost(seeds), value / sample.size(), adoptionIn, scores);
  }
}
