package org.stableinfluence.worlds.engine;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.OptionalInt;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.stableinfluence.model.Population;
import org.stableinfluence.model.Subsidy;
import org.stableinfluence.model.Uncertainty;
import org.stableinfluence.optimize.run.Meter;

/**
 * All the worlds of a population. A draw is a function of the sample, the word and the person's
 * key, so any thread can make any of them in any order. Immutable.
 */
public final class Worlds {
  /** People who differ get no more than so many tables, of about a kilobyte each. */
  private static final int MOST_TABLES = 100_000;

  public final Population population;
  public final Subsidy subsidy;
  public final Wiring wiring;

  /** See {@link Counters#layOut}. */
  final int[] middle;

  /** See {@link Counters#links}. */
  final int[] links;

  final int[] adopters;

  /** By block. */
  final int[][] eligible;

  /** Given worlds without refusal, by word, once they have been put in digits. */
  private final Map<Integer, long[]> converted = new ConcurrentHashMap<>();

  /** In rising order, those who may adopt with nobody green. */
  final int[] willing;

  /** The counts of those whose need is the same in all worlds, and who the others are. */
  private final long[] fixed;

  private final int[] varying;
  private final Need[] needs;
  private final @Nullable NeedTable[] tables;

  /**
   * Some worlds.
   *
   * @param key samples with different keys are independent
   */
  public record Sample(long key, int size) {
    public int words() {
      return (size + Long.SIZE - 1) / Long.SIZE;
    }
  }

  public Worlds(Population population, Subsidy subsidy) {
    this.population = population;
    this.subsidy = subsidy;
    wiring = new Wiring(population);
    middle = Counters.layOut(wiring);
    links = Counters.links(wiring, middle);
    adopters = wiring.inward(population.adopters());
    eligible = wiring.byBlock(wiring.inward(population.eligible()));
    needs = new Need[wiring.size];
    tables = new NeedTable[wiring.size];
    fixed = new long[cells()];
    boolean given = population.uncertainty().thresholds() instanceof Uncertainty.Given;
    Map<Need, NeedTable> made = new HashMap<>();
    IntStream.Builder others = IntStream.builder();
    long[] digits = new long[Long.SIZE];
    for (int person = 0; person < wiring.size; person++) {
      Need need = Need.of(population, wiring.origin[person], wiring.heard[person]);
      needs[person] = need;
      int length = digits(person);
      long only = need.shape() == Need.Shape.EXACT ? need.draw(0) : -1;
      if (only < 0 && length <= NeedTable.MOST_DIGITS && made.size() < MOST_TABLES) {
        NeedTable table = made.computeIfAbsent(need, key -> new NeedTable(need, length));
        tables[person] = table;
        only = table.only;
      }
      if (only < 0) {
        others.add(person);
      } else {
        for (int place = 0; place <= length; place++) {
          digits[place] = -(((1L << length) - only) >>> place & 1);
        }
        store(digits, fixed, person, -1);
      }
    }
    varying = others.build().toArray();
    willing =
        IntStream.range(0, wiring.size)
            .filter(person -> given || Counters.enough(fixed, person) != 0)
            .toArray();
  }

  /** Whether nothing is random, so that every sample is all the worlds there are. */
  public boolean areExact() {
    return !population.uncertainty().isSampled();
  }

  /** So many worlds at random, or all of them if they are exact. Purposes never share a sample. */
  public Sample sample(long randomSeed, long purpose, int size) {
    if (areExact()) {
      Uncertainty.Thresholds thresholds = population.uncertainty().thresholds();
      return new Sample(0, thresholds instanceof Uncertainty.Given given ? given.count() : 1);
    }
    return new Sample(Keys.mix(Keys.scramble(randomSeed), purpose), size);
  }

  /** About what it takes to draw and run a word in which adoption is wide. */
  public long usualWork() {
    long passes = Run.isStepwise(subsidy, OptionalInt.empty()) ? 10 : 4;
    long weighted = wiring.strength == null ? 1 : cells() / wiring.size / 2;
    boolean picked =
        population.uncertainty().thresholds() instanceof Uncertainty.Given && !areExact();
    long untabled =
        picked
            ? wiring.size
            : Arrays.stream(varying).filter(person -> tables[person] == null).count();
    return 16L * wiring.size + 500 * untabled + 2 * passes * weighted * wiring.volume();
  }

  /** The length of an array of counts. */
  public int cells() {
    return middle[wiring.size];
  }

  private int digits(int person) {
    return Counters.LOW + middle[person + 1] - middle[person];
  }

  /** Puts a person's digits, from the lowest up, in their cells. */
  private void store(long[] digits, long[] cells, int person, long lanes) {
    System.arraycopy(digits, 0, cells, Counters.STRIDE * person, Counters.LOW);
    System.arraycopy(
        digits, Counters.LOW, cells, middle[person], middle[person + 1] - middle[person]);
    cells[Counters.STRIDE * person + Counters.LOW] = digits[digits(person)] & lanes;
  }

  /** Up to 64 worlds, drawn. */
  public final class Word {
    /** Everyone's counts while nobody is green. */
    final long[] cells = new long[cells()];

    private final long[] digits = new long[Long.SIZE];
    private long key;
    private long lanes;

    /** Becomes a word of the sample. */
    public Word draw(Sample sample, int word, Meter meter) {
      key = Keys.mix(sample.key, word);
      lanes = -1L >>> Math.max(0, Long.SIZE * (word + 1) - sample.size);
      if (population.uncertainty().thresholds() instanceof Uncertainty.Given given) {
        long[] known = converted.get(word);
        if (known == null) {
          convert(given, word);
        } else {
          System.arraycopy(known, 0, cells, 0, cells.length);
        }
        if (known == null && areExact()) {
          converted.put(word, cells.clone());
        }
        // Which thread comes first is chance, so all are charged alike.
        meter.charge((areExact() ? 2L : 600L) * wiring.size);
        return this;
      }
      System.arraycopy(fixed, 0, cells, 0, cells.length);
      for (int person : varying) {
        NeedTable table = tables[person];
        long own = key ^ wiring.keys[person];
        if (table != null) {
          table.draw(own, digits, cells, Counters.STRIDE * person, middle[person]);
        } else {
          for (int lane = 0; lane < Long.SIZE; lane++) {
            digits[lane] = (1L << digits(person)) - needs[person].draw(Keys.mix(own, lane));
          }
          transpose(digits);
          store(digits, cells, person, lanes);
          meter.charge(500);
        }
      }
      for (int person : willing) {
        cells[Counters.STRIDE * person + Counters.LOW] &= lanes;
      }
      meter.charge(wiring.size + 15L * varying.length);
      return this;
    }

    private void convert(Uncertainty.Given given, int word) {
      int[] chosen = new int[Long.bitCount(lanes)];
      Arrays.setAll(
          chosen,
          lane ->
              areExact()
                  ? Long.SIZE * word + lane
                  : (int) (Need.unit(Keys.mix(key, lane)) * given.count()));
      for (int person = 0; person < wiring.size; person++) {
        for (int lane = 0; lane < chosen.length; lane++) {
          double alpha = given.alpha(chosen[lane], wiring.origin[person]);
          digits[lane] =
              (1L << digits(person)) - Population.strengthNeeded(alpha, wiring.heard[person]);
        }
        transpose(digits);
        store(digits, cells, person, lanes);
      }
    }

    /** The lanes that hold a world. Nobody is ever green in the others. */
    public long lanes() {
      return lanes;
    }

    /** The lanes in which the person would not refuse to be a seed. */
    public long accepts(int person) {
      double chance = population.uncertainty().refusal();
      long refuses = 0;
      long undecided = chance == 0 ? 0 : lanes;
      // Compares a random number in each lane with the chance, digit by digit.
      for (int place = 0; undecided != 0; place++) {
        long ones = Keys.mix(Keys.scramble(key) ^ wiring.keys[person], place);
        chance *= 2;
        if (chance >= 1) {
          chance--;
          refuses |= undecided & ~ones;
          undecided &= ones;
        } else {
          undecided &= ~ones;
        }
      }
      return lanes & ~refuses;
    }

    /** A threshold with which the plain simulator gives the person their need in this lane. */
    public double alpha(int person, int lane) {
      long start = Counters.enough(cells, person) >>> lane & 1;
      for (int cell = middle[person + 1] - 1; cell >= middle[person]; cell--) {
        start = 2 * start + (cells[cell] >>> lane & 1);
      }
      for (int place = Counters.LOW - 1; place >= 0; place--) {
        start = 2 * start + (cells[Counters.STRIDE * person + place] >>> lane & 1);
      }
      long need = (1L << digits(person)) - start;
      return need == 0
          ? 0
          : need > wiring.heard[person] ? 2 : (double) need / (double) wiring.heard[person];
    }
  }

  /** Turns 64 numbers into their 64 digits. */
  private static void transpose(long[] rows) {
    long mask = 0xFFFFFFFFL;
    for (int shift = 32; shift > 0; shift /= 2, mask ^= mask << shift) {
      for (int row = 0; row < Long.SIZE; row = (row + shift + 1) & ~shift) {
        long moved = ((rows[row] >>> shift) ^ rows[row + shift]) & mask;
        rows[row + shift] ^= moved;
        rows[row] ^= moved << shift;
      }
    }
  }
}
