package org.stableinfluence.worlds.engine;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.stableinfluence.dynamics.Aim;
import org.stableinfluence.optimize.run.Meter;

/**
 * For outcomes that do not depend on timing. More seeds carry growth on from where it stood. Those
 * who last are the largest set of green people who sustain one another, and anyone new in that set is
 * linked within it to someone newly green. So only such people are tried, and then peeled off.
 */
final class GrowthStack extends SeedStack {
  private final Counters counters;

  /** Converting everyone needs only growth, since the convertible then sustain one another. */
  private final boolean erodes;

  private final List<Growth> growths = new ArrayList<>();
  private final Tally tally = new Tally();

  /** The depth of the stack at each batch of seeds that has been applied. */
  private final int[] depths;

  private int batches;

  /** The people being tried as lasting, in which lanes, and those lanes not yet passed on. */
  private final int[] tried;

  private final long[] triedIn;
  private final long[] untold;
  private final int[] queue;
  private int triedCount;
  private int tail;

  GrowthStack(Worlds worlds, Aim aim, Meter meter) {
    super(worlds, aim, meter);
    counters = new Counters(worlds);
    erodes = !worlds.subsidy.irreversible() && !aim.everyone();
    depths = new int[wiring.size + 1];
    tried = new int[wiring.size];
    triedIn = new long[wiring.size];
    untold = new long[wiring.size];
    queue = new int[2 * Integer.highestOneBit(wiring.size)];
  }

  @Override
  State newState() {
    growths.add(new Growth());
    return growths.get(growths.size() - 1);
  }

  @Override
  public void mark() {
    update();
  }

  @Override
  void update() {
    if (depths[batches] < depth) {
      for (int word = 0; word < words(); word++) {
        growths.get(word).apply(depths[batches], depth);
      }
      depths[++batches] = depth;
    }
  }

  @Override
  void retract(int lower) {
    while (depths[batches] > lower) {
      batches--;
      for (int word = 0; word < words(); word++) {
        growths.get(word).takeBack();
      }
    }
  }

  @Override
  void forget() {
    batches = 0;
  }

  @Override
  public int idleIn(int person) {
    Growth first = growths.get(0);
    return Long.bitCount(first.green[person]) * Long.SIZE / Long.bitCount(first.word.lanes());
  }

  @Override
  public boolean implies(int person) {
    update();
    for (int word = 0; word < words(); word++) {
      if (growths.get(word).green[person] != growths.get(word).word.lanes()) {
        return false;
      }
    }
    return true;
  }

  private final class Growth extends State {
    final long[] green = new long[wiring.size];
    private final long[] cells = word.cells;
    private final long[] lasting = new long[erodes ? wiring.size : 0];
    private final long[] lastingCells = new long[erodes ? cells.length : 0];

    /** Who turned green, or as a complement who came to last. */
    private final Changes events = new Changes();

    private int[] eventsBefore = new int[16];

    /** Of the events last summed up. */
    private long adopted;

    private long grown;

    @Override
    void reset() {
      Arrays.fill(green, 0);
      Arrays.fill(lasting, 0);
      System.arraycopy(cells, 0, lastingCells, 0, lastingCells.length);
      events.size = 0;
      adoption = 0;
      reached = 0;
      tally.clear();
      Arrays.stream(targets).forEach(tally::add);
      int[] wanted = tally.counts();
      double least = aim.everyone() ? 0 : Math.ceil(aim.leastAdoption(wiring.size));
      Arrays.setAll(surplus, lane -> -wanted[lane] - least);
      for (int person = 0; person < wiring.size; person++) {
        turnGreen(person, Counters.enough(cells, person));
      }
      for (int adopter : worlds.adopters) {
        turnGreen(adopter, word.lanes());
      }
      counters.work += wiring.size;
      follow(0);
      enter(0, 1);
    }

    void apply(int from, int to) {
      if (batches == eventsBefore.length) {
        eventsBefore = Arrays.copyOf(eventsBefore, 2 * batches);
      }
      eventsBefore[batches] = events.size;
      for (int index = from; index < to; index++) {
        turnGreen(seeds[index], word.accepts(seeds[index]));
      }
      follow(eventsBefore[batches]);
      enter(eventsBefore[batches], 1);
    }

    void takeBack() {
      enter(eventsBefore[batches], -1);
      undo(eventsBefore[batches]);
    }

    @Override
    double gain(int person) {
      int first = events.size;
      turnGreen(person, word.accepts(person));
      follow(first);
      sumUp(first);
      double gain = aimed ? 0 : score((double) adopted, (double) grown);
      if (aimed && adopted > 0) {
        int[] counts = tally.counts();
        for (int lane = 0; lane < Long.SIZE; lane++) {
          gain += counts[lane] == 0 ? 0 : score(surplus[lane] + counts[lane]) - score(surplus[lane]);
        }
        counters.work += 40;
      }
      undo(first);
      return gain;
    }

    private void turnGreen(int person, long wanted) {
      long gained = wanted & ~green[person];
      if (gained != 0) {
        green[person] |= gained;
        events.add(person, gained);
        counters.tell(cells, person, gained, 0);
      }
    }

    /** Works out all that follows from the events from this one on. */
    private void follow(int first) {
      counters.grow(cells, green, events);
      if (erodes) {
        tryLasting(first);
        peel();
      }
    }

    private void tryLasting(int first) {
      tail = 0;
      for (int event = first; event < events.size; event++) {
        propose(events.people[event], events.lanes[event]);
      }
      int[] listener = wiring.listener;
      for (int head = 0; head != tail; head++) {
        int person = queue[head & (queue.length - 1)];
        long fresh = untold[person];
        untold[person] = 0;
        if (triedIn[person] == 0) {
          tried[triedCount++] = person;
        }
        triedIn[person] |= fresh;
        for (int slot = wiring.begin[person], end = wiring.begin[person + 1]; slot < end; slot++) {
          propose(listener[slot], fresh);
        }
        counters.work += wiring.degree(person) / 2 + 2;
      }
      for (int index = 0; index < triedCount; index++) {
        counters.tell(lastingCells, tried[index], triedIn[tried[index]], 0);
        counters.ask(tried[index]);
      }
    }

    private void propose(int person, long among) {
      long fresh = among & Counters.enough(cells, person) & ~lasting[person];
      if (fresh != 0) {
        lasting[person] |= fresh;
        if (untold[person] == 0) {
          queue[tail++ & (queue.length - 1)] = person;
        }
        untold[person] |= fresh;
      }
    }

    private void peel() {
      counters.erode(lastingCells, lasting);
      while (triedCount > 0) {
        int person = tried[--triedCount];
        if ((triedIn[person] & lasting[person]) != 0) {
          events.add(~person, triedIn[person] & lasting[person]);
        }
        triedIn[person] = 0;
      }
    }

    private void sumUp(int first) {
      adopted = 0;
      grown = 0;
      if (aimed) {
        tally.clear();
      }
      for (int event = first; event < events.size; event++) {
        boolean growth = events.people[event] >= 0;
        long counted = growth == erodes ? 0 : events.lanes[event];
        counted &= aim.everyone() ? targets[events.people[event]] : -1;
        grown += growth ? Long.bitCount(events.lanes[event]) : 0;
        adopted += Long.bitCount(counted);
        if (aimed && counted != 0) {
          tally.add(counted);
        }
      }
      counters.work += (events.size - first) * (aimed ? 2L : 1) + 10;
    }

    private void enter(int first, int sign) {
      sumUp(first);
      adoption += (double) (sign * adopted);
      reached += (double) (sign * grown);
      if (aimed) {
        int[] counts = tally.counts();
        Arrays.setAll(surplus, lane -> surplus[lane] + sign * counts[lane]);
        counters.work += 30;
      }
      meter.charge(counters.takeWork());
    }

    private void undo(int first) {
      while (events.size > first) {
        int entry = events.people[--events.size];
        if (entry >= 0) {
          green[entry] ^= events.lanes[events.size];
          counters.tell(cells, entry, events.lanes[events.size], -1);
        } else {
          lasting[~entry] ^= events.lanes[events.size];
          counters.tell(lastingCells, ~entry, events.lanes[events.size], -1);
        }
      }
      counters.askedCount = 0;
      meter.charge(counters.takeWork());
    }
  }
}
