package org.stableinfluence.optimize.worlds;

import java.util.SplittableRandom;
import java.util.function.IntPredicate;
import org.stableinfluence.optimize.run.Meter;
import org.stableinfluence.worlds.engine.SeedStack;
import org.stableinfluence.worlds.engine.Wiring;

/**
 * Finds a good seed to add to a stack. Candidates are tried on one word, the best third on a
 * second, the better half of those on as many again, and so on, so that most of the work goes to
 * those who might win.
 */
final class Race {
  static final int NOBODY = -1;

  private static final int MOST_RUNNERS = 64;
  private static final double GO_ON = 0.5;
  private static final int LOOKS = 4;

  /** The latest winner's gain in score, less the price of their cost. */
  double gain;

  private final Piece piece;
  private final SeedStack stack;
  private final SplittableRandom random;
  private final Meter meter;
  private final int[] runners = new int[MOST_RUNNERS + 1];
  private final double[] gains = new double[MOST_RUNNERS + 1];
  private final long[] enteredIn;
  private long races;
  private int count;

  /** People who did well lately, and may do so in another's place. */
  private final int[] runnersUp = new int[32];

  private int runnerUpCount;

  Race(Piece piece, SeedStack stack, SplittableRandom random, Meter meter) {
    this.piece = piece;
    this.stack = stack;
    this.random = random;
    this.meter = meter;
    enteredIn = new long[piece.wiring.size];
  }

  /**
   * The best of some candidates; nobody if there are none.
   *
   * @param holder runs to the end, and loses ties so that a walk can drift; may be nobody
   * @param near whom the local candidates are near
   * @param price in score, of one unit of cost
   */
  int run(int holder, int near, int local, int afar, IntPredicate allowed, double price) {
    stack.mark();
    races++;
    count = 0;
    if (holder != NOBODY) {
      enteredIn[holder] = races;
      runners[count++] = holder;
    }
    int first = count;
    for (int draw = 0; draw < 2 * local && count < first + local; draw++) {
      enter(nearby(near), allowed);
    }
    for (int draw = 0; draw < afar; draw++) {
      boolean again = draw % 2 == 0 && runnerUpCount > 0;
      enter(
          again ? runnersUp[random.nextInt(Math.min(runnerUpCount, runnersUp.length))] : anyone(),
          allowed);
    }
    int done = 0;
    while (done < stack.words() && count > 0) {
      int next = Math.min(stack.words(), Math.max(1, 2 * done));
      double worlds = Math.min(stack.worlds(), Long.SIZE * next) - Long.SIZE * done;
      for (int index = 0; index < count; index++) {
        gains[index] = (done == 0 ? 0 : gains[index]) - price * piece.cost[runners[index]] * worlds;
        for (int word = done; word < next; word++) {
          gains[index] += stack.gain(runners[index], word);
        }
      }
      done = next;
      sort(first);
      count = Math.min(count, first + Math.max(1, (count - first) / (done == 1 ? 3 : 2)));
      while (first == 1 && count > 1 && gains[count - 1] < gains[0] / 2 && price == 0) {
        count--;
      }
    }
    if (count == 0) {
      return NOBODY;
    }
    int best = count > 1 && gains[1] >= gains[0] ? 1 : 0;
    if (count > 1) {
      runnersUp[runnerUpCount++ % runnersUp.length] = runners[1 - best];
    }
    gain = gains[best] / stack.worlds();
    return runners[best];
  }

  private void enter(int person, IntPredicate allowed) {
    if (piece.isOpen[person]
        && enteredIn[person] != races
        && !stack.contains(person)
        && isBrownish(person)
        && allowed.test(person)) {
      enteredIn[person] = races;
      runners[count++] = person;
    }
  }

  private void sort(int first) {
    for (int index = first + 1; index < count; index++) {
      int runner = runners[index];
      double its = gains[index];
      int place = index;
      for (; place > first && gains[place - 1] < its; place--) {
        runners[place] = runners[place - 1];
        gains[place] = gains[place - 1];
      }
      runners[place] = runner;
      gains[place] = its;
    }
    meter.charge(10L * count);
  }

  private boolean isBrownish(int person) {
    return stack.idleIn(person) < Long.SIZE;
  }

  /** Anyone open, the better connected far more often. */
  int anyone() {
    double place = random.nextDouble() * random.nextDouble() * random.nextDouble();
    return piece
        .open[(int) (piece.open.length * (random.nextInt(4) == 0 ? random.nextDouble() : place))];
  }

  /** The end of a short random walk that prefers those who are often brown. */
  int nearby(int start) {
    Wiring wiring = piece.wiring;
    int person = start;
    do {
      boolean onward = random.nextBoolean();
      int[] begin = onward ? wiring.begin : wiring.beginHeard;
      int degree = begin[person + 1] - begin[person];
      int other = person;
      for (int look = 0; look < LOOKS && degree > 0; look++) {
        other = (onward ? wiring.listener : wiring.speaker)[begin[person] + random.nextInt(degree)];
        meter.charge(8);
        if (stack.idleIn(other) <= random.nextInt(Long.SIZE)) {
          break;
        }
      }
      person = other;
    } while (random.nextDouble() < GO_ON);
    return person;
  }
}
