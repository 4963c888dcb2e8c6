package org.stableinfluence.worlds.engine;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;
import org.stableinfluence.model.BadInputException;
import org.stableinfluence.model.Subsidy;
import org.stableinfluence.optimize.run.Meter;

/**
 * Runs the dynamics from nothing on one block in one word of worlds. Where only the end matters and
 * the order of changes cannot alter it, they are passed on as they come. Otherwise all decide at
 * once, step by step. The results stand until the next run. An instance serves one thread.
 */
public final class Run {
  /** One person's whole adoption, in {@link #addAlternation}. Whole numbers add up in any order. */
  public static final long WHOLE = 720_720L << 10;

  private static final int NEVER = Integer.MAX_VALUE;
  private static final int MOST_STEPS = 4_000_000;
  private static final int FIRST_CHECKPOINT = 16;

  /** The lanes in which each person is green throughout the final cycle, and from the deadline. */
  public final long[] lasting;

  public final long[] inTime;

  /** In each lane, the mean number of adopters over the final cycle. */
  public final double[] adoption = new double[Long.SIZE];

  /** In all lanes together, those green in the last step of a fixed duration or at the horizon. */
  long reached;

  private final Worlds worlds;
  private final Meter meter;
  private final Counters counters;
  private final int duration;
  private final int horizon;
  private final int deadline;
  private final boolean erodes;
  private final boolean stepwise;
  private final long[] cells;
  private final long[] green;
  private final long[] held;
  private final int[] holders;
  private int holderCount;
  private int from;
  private int to;

  /** The next step, and the lanes in which seeds are held in it. */
  private int step;

  private long holding;

  /** Who changed in the last step and in the one before, and in which lanes. */
  private int[] changed;

  private int[] changedBefore;
  private long[] flips;
  private long[] flipsBefore;
  private int changes;
  private int changesBefore;

  /** Those who changed since the checkpoint, and the lanes in which they differ from it. */
  private final int[] restless;

  private final boolean[] isRestless;
  private final long[] drift;
  private int restlessCount;
  private boolean watching;
  private final int[] periods = new int[Long.SIZE];
  private final long[] shares;
  private final Tally tally = new Tally();
  private final Tally losses = new Tally();
  private @Nullable List<int[]> curve;

  public Run(Worlds worlds, OptionalInt deadline, Meter meter) {
    this.worlds = worlds;
    this.meter = meter;
    this.deadline = deadline.orElse(NEVER);
    Subsidy subsidy = worlds.subsidy;
    erodes = !subsidy.onlyGrows();
    duration = erodes ? subsidy.duration().orElse(NEVER) : NEVER;
    horizon = subsidy.horizon().orElse(NEVER);
    stepwise = isStepwise(subsidy, deadline);
    counters = new Counters(worlds);
    int size = worlds.wiring.size;
    cells = new long[worlds.cells()];
    green = new long[size];
    lasting = stepwise ? new long[size] : green;
    inTime = deadline.isPresent() ? new long[size] : lasting;
    held = new long[size];
    holders = new int[size];
    changed = new int[size + 1];
    changedBefore = new int[size + 1];
    flips = new long[size];
    flipsBefore = new long[size];
    restless = new int[size];
    isRestless = new boolean[size];
    drift = new long[size];
    shares = new long[size];
  }

  /** Whether the outcome depends on when people change. */
  static boolean isStepwise(Subsidy subsidy, OptionalInt deadline) {
    return deadline.isPresent()
        || subsidy.horizon().isPresent()
        || !(subsidy.isTemporary() || subsidy.irreversible());
  }

  /**
   * Runs a block with the seeds in it.
   *
   * @param offered the lanes in which each person is a seed, if not all
   */
  public void run(Worlds.Word word, int block, int[] seeds, long @Nullable [] offered) {
    start(word, worlds.wiring.blocks[block], worlds.wiring.blocks[block + 1], seeds, offered);
    if (stepwise) {
      stepToEnd(NEVER);
    } else {
      spread();
    }
    measure();
    meter.charge(counters.takeWork() + (to - from) + 150);
  }

  /** Fills in the lanes in which each person of the whole network is convertible. */
  void findConvertible(Worlds.Word word, long[] convertible) {
    for (int block = 0; block < worlds.eligible.length; block++) {
      run(word, block, worlds.eligible[block], null);
      System.arraycopy(lasting, from, convertible, from, to - from);
    }
  }

  /**
   * The adopters in each lane of the whole network at each step, until every lane repeats itself.
   * {@link #period} then tells how.
   */
  public List<int[]> curve(Worlds.Word word, int[] seeds, int mostSteps) {
    List<int[]> steps = new ArrayList<>();
    curve = steps;
    start(word, 0, worlds.wiring.size, seeds, null);
    tally.clear();
    losses.clear();
    stepToEnd(mostSteps);
    curve = null;
    return steps;
  }

  /** The length of the lane's final cycle, or a multiple of it. */
  public int period(int lane) {
    return periods[lane];
  }

  /** Adds, in units of WHOLE, each person's share of the cycles in which they do not last. */
  void addAlternation(long[] sums) {
    for (int index = 0; index < restlessCount; index++) {
      int person = restless[index];
      sums[person] += shares[person] - WHOLE * Long.bitCount(lasting[person]);
    }
  }

  private void start(Worlds.Word word, int first, int end, int[] seeds, long @Nullable [] offered) {
    from = first;
    to = end;
    counters.askedCount = 0;
    counters.copy(word.cells, cells, from, to);
    Arrays.fill(green, from, to, 0);
    Arrays.fill(periods, 1);
    checkpoint();
    watching = false;
    while (holderCount > 0) {
      held[holders[--holderCount]] = 0;
    }
    for (int index = firstOf(worlds.adopters);
        index < worlds.adopters.length && worlds.adopters[index] < to;
        index++) {
      hold(worlds.adopters[index], word.lanes());
    }
    for (int seed : seeds) {
      if (held[seed] == 0) {
        hold(seed, word.accepts(seed) & (offered == null ? -1 : offered[seed]));
      }
    }
    for (int index = firstOf(worlds.willing);
        index < worlds.willing.length && worlds.willing[index] < to;
        index++) {
      counters.ask(worlds.willing[index]);
    }
  }

  /** Where the block begins among some people in rising order. */
  private int firstOf(int[] people) {
    int found = Arrays.binarySearch(people, from);
    return found < 0 ? ~found : found;
  }

  private void hold(int person, long lanes) {
    held[person] = lanes;
    holders[holderCount++] = person;
    counters.ask(person);
  }

  private void release(long lanes) {
    if ((holding & lanes) != 0) {
      holding &= ~lanes;
      for (int index = 0; index < holderCount; index++) {
        counters.ask(holders[index]);
      }
    }
  }

  private void spread() {
    for (int index = 0; index < holderCount; index++) {
      int person = holders[index];
      green[person] = held[person];
      counters.tell(cells, person, held[person], 0);
    }
    counters.grow(cells, green, null);
    holding = -1;
    release(erodes ? -1 : 0);
    counters.erode(cells, green);
  }

  /** Stops at the horizon, or once every lane is in its final cycle. */
  private void stepToEnd(int mostSteps) {
    step = 0;
    holding = -1;
    while (step <= horizon && step < mostSteps) {
      release(step == duration ? -1 : 0);
      if (holding == 0) {
        break;
      }
      long moved = step();
      if (duration == NEVER && erodes) {
        release(~moved);
      } else if (moved == 0 && !erodes) {
        break;
      } else if (moved == 0 && curve == null) {
        passDeadline(duration);
        step = duration;
      }
    }
    reached = 0;
    for (int person = from; person < to; person++) {
      reached += Long.bitCount(green[person]);
    }
    if (holding == 0) {
      stepUnaided(mostSteps);
    }
  }

  /** Cycles of one and two steps are seen at once, and longer ones by Brent's moving checkpoint. */
  private void stepUnaided(int mostSteps) {
    long known = 0;
    int checkpointAge = 0;
    for (int age = 1; step <= horizon && step < mostSteps; age++) {
      long moved = step();
      long repeating = age > 1 ? ~differingFromLastButOne() : ~moved;
      if (moved == 0) {
        return;
      } else if (horizon != NEVER) {
        step += repeating == -1 && curve == null ? (horizon + 1 - step) / 2 * 2 : 0;
        continue;
      }
      setPeriod(repeating & moved & ~known, 2);
      known |= repeating | ~moved;
      if (watching) {
        long away = 0;
        for (int index = 0; index < restlessCount; index++) {
          away |= drift[restless[index]];
        }
        counters.work += restlessCount / 4;
        setPeriod(~away & ~known, age - checkpointAge);
        known |= ~away;
      }
      if (known == -1) {
        return;
      } else if (age > MOST_STEPS) {
        throw new BadInputException(
            "In some worlds adoption did not settle into a cycle within 4,000,000 steps. Use a temporary subsidy or a horizon, or ignore the direction of ties.");
      } else if (worlds.wiring.directed && age >= FIRST_CHECKPOINT && Integer.bitCount(age) == 1) {
        checkpoint();
        checkpointAge = age;
      }
    }
  }

  private long differingFromLastButOne() {
    long lanes = 0;
    for (int index = 0; index < changes; index++) {
      lanes |= flips[changed[index]] ^ flipsBefore[changed[index]];
    }
    for (int index = 0; index < changesBefore; index++) {
      lanes |= flips[changedBefore[index]] ^ flipsBefore[changedBefore[index]];
    }
    return lanes;
  }

  private void setPeriod(long lanes, int period) {
    for (long left = lanes; left != 0; left &= left - 1) {
      periods[Long.numberOfTrailingZeros(left)] = period;
    }
  }

  private void checkpoint() {
    while (restlessCount > 0) {
      int person = restless[--restlessCount];
      isRestless[person] = false;
      drift[person] = 0;
    }
    watching = true;
  }

  /** Returns the lanes in which anyone changed. */
  private long step() {
    int[] people = changedBefore;
    long[] lanes = flipsBefore;
    for (int index = 0; index < changesBefore; index++) {
      lanes[people[index]] = 0;
    }
    changedBefore = changed;
    flipsBefore = flips;
    changesBefore = changes;
    changed = people;
    flips = lanes;
    int count = 0;
    long moved = 0;
    for (int index = 0; index < counters.askedCount; index++) {
      int person = counters.asked[index];
      long flip = (Counters.enough(cells, person) | (held[person] & holding)) ^ green[person];
      green[person] ^= flip;
      lanes[person] |= flip;
      moved |= flip;
      people[count] = person;
      count += Counters.any(flip);
    }
    counters.work += counters.askedCount / 2;
    counters.askedCount = 0;
    changes = count;
    for (int index = 0; index < count && step < horizon; index++) {
      int person = people[index];
      counters.tell(cells, person, lanes[person], ~green[person]);
    }
    if (watching || step > deadline || curve != null) {
      noteChanges();
    }
    passDeadline(step + 1);
    step++;
    meter.charge(counters.takeWork() + 15);
    return moved;
  }

  /** If the deadline comes before this step and has not passed, the present state stands there. */
  private void passDeadline(int next) {
    if (step <= deadline && deadline < next) {
      System.arraycopy(green, from, inTime, from, to - from);
    }
  }

  private void noteChanges() {
    for (int index = 0; index < changes; index++) {
      int person = changed[index];
      if (step > deadline) {
        inTime[person] &= green[person];
      }
      if (watching) {
        drift[person] ^= flips[person];
        if (!isRestless[person]) {
          isRestless[person] = true;
          restless[restlessCount++] = person;
        }
      }
      if (curve != null) {
        tally.add(flips[person] & green[person]);
        losses.add(flips[person] & ~green[person]);
      }
    }
    if (curve != null) {
      int[] adopters = tally.counts().clone();
      int[] lost = losses.counts();
      Arrays.setAll(adopters, lane -> adopters[lane] - lost[lane]);
      curve.add(adopters);
    }
  }

  /** Goes once round the final cycle. */
  private void measure() {
    tally.clear();
    tally.addAll(green, from, to);
    int[] counts = tally.counts();
    int longest = 1;
    for (int lane = 0; lane < Long.SIZE; lane++) {
      adoption[lane] = counts[lane];
      longest = Math.max(longest, periods[lane]);
    }
    if (stepwise) {
      System.arraycopy(green, from, lasting, from, to - from);
      checkpoint();
      boolean deadlineAhead = step <= deadline;
      if (longest > 1) {
        measureCycles(longest);
      }
      for (int person = from; deadline != NEVER && person < to; person++) {
        inTime[person] = lasting[person] & (deadlineAhead ? -1 : inTime[person]);
      }
    }
  }

  /** A change at step s of a cycle of p steps stands for p - s of them. */
  private void measureCycles(int longest) {
    long[] gained = new long[Long.SIZE];
    int[] lengths = Arrays.stream(periods).filter(period -> period > 1).distinct().toArray();
    long[] lanesOf = new long[lengths.length];
    for (int kind = 0; kind < lengths.length; kind++) {
      for (int lane = 0; lane < Long.SIZE; lane++) {
        lanesOf[kind] |= periods[lane] == lengths[kind] ? 1L << lane : 0;
      }
    }
    for (int person = from; person < to; person++) {
      shares[person] = WHOLE * Long.bitCount(green[person]);
    }
    for (int turn = 1; turn < longest; turn++) {
      step();
      tally.clear();
      losses.clear();
      for (int index = 0; index < changes; index++) {
        int person = changed[index];
        long up = flips[person] & green[person];
        long down = flips[person] & ~green[person];
        lasting[person] &= green[person];
        tally.add(up);
        losses.add(down);
        for (int kind = 0; kind < lengths.length; kind++) {
          int net = Long.bitCount(up & lanesOf[kind]) - Long.bitCount(down & lanesOf[kind]);
          shares[person] += net * (WHOLE * Math.max(0, lengths[kind] - turn) / lengths[kind]);
        }
      }
      counters.work += (long) changes * (3 + lengths.length) + 40;
      int[] ups = tally.counts();
      int[] downs = losses.counts();
      for (int lane = 0; lane < Long.SIZE; lane++) {
        gained[lane] += (long) (ups[lane] - downs[lane]) * Math.max(0, periods[lane] - turn);
      }
    }
    for (int lane = 0; lane < Long.SIZE; lane++) {
      adoption[lane] = (adoption[lane] * periods[lane] + (double) gained[lane]) / periods[lane];
    }
  }
}
