package org.stableinfluence.optimize.local;

import java.util.SplittableRandom;
import java.util.function.IntPredicate;
import org.stableinfluence.optimize.part.Part;
import org.stableinfluence.optimize.part.PartTies;
import org.stableinfluence.optimize.part.Searcher;
import org.stableinfluence.optimize.run.Meter;

/** Picks someone near a person by a short random walk. */
final class Nearby extends Searcher {
  private static final double GO_ON = 0.55;
  private static final int LOOKS = 6;

  Nearby(Part part, SplittableRandom random, Meter meter) {
    super(part, random, meter);
  }

  /** Anyone open, the better connected more often. */
  static int anyone(Part part, SplittableRandom random) {
    return part.open[(int) (part.open.length * random.nextDouble() * random.nextDouble())];
  }

  /** The walk keeps to people who pass the test, and may end where it began. */
  int from(int start, IntPredicate allowed) {
    int person = start;
    do {
      PartTies ties = random.nextBoolean() ? part.audience : part.influencers;
      int degree = ties.degree(person);
      int looks = 0;
      while (looks++ < LOOKS && degree > 0) {
        int other = ties.other[ties.begin[person] + random.nextInt(degree)];
        if (allowed.test(other)) {
          person = other;
          break;
        }
      }
      meter.charge(10L * looks + 10);
    } while (random.nextDouble() < GO_ON);
    return person;
  }
}
