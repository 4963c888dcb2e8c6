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

  /** What the change under way has turned green, and whom it tries as lasting. */
  private final Changes grown;

  private final Changes tried;

  /** The lanes in which someone is tried, but their audience not yet. */
  private final long[] untold;

  private final int[] queue;
  private int tail;

  /** Where seeds are tried when copying a block is less work than taking them back. */
  private final Colours scratch;

  /** A running mean of the work that taking back a tried seed comes to, or would. */
  private long usualUndoing;

  /** Who is green and who lasts, with everyone's counts of each. */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  private record Colours(long[] green, long[] cells, long[] lasting, long[] lastingCells) {}

  GrowthStack(Worlds worlds, Aim aim, Meter meter) {
    super(worlds, aim, meter);
    counters = new Counters(worlds);
    erodes = !worlds.subsidy.irreversible() && !aim.everyone();
    depths = new int[wiring.size + 1];
    grown = new Changes(wiring.size);
    tried = new Changes(wiring.size);
    untold = new long[wiring.size];
    queue = new int[2 * Integer.highestOneBit(wiring.size)];
    scratch = colours(new long[worlds.cells()]);
  }

  private Colours colours(long[] cells) {
    return new Colours(
        new long[wiring.size], cells, new long[erodes ? wiring.size : 0], new long[erodes ? cells.length : 0]);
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
    return Long.bitCount(first.colours.green[person]) * Long.SIZE / Long.bitCount(first.word.lanes());
  }

  @Override
  public boolean implies(int person) {
    update();
    for (int word = 0; word < words(); word++) {
      if (growths.get(word).colours.green[person] != growths.get(word).word.lanes()) {
        return false;
      }
    }
    return true;
  }

  private void turnGreen(Colours colours, int person, long wanted) {
    long gained = wanted & ~colours.green[person];
    if (gained != 0) {
      colours.green[person] |= gained;
      grown.add(person, gained);
      counters.tell(colours.cells, person, gained, 0);
    }
  }

  /** Works out all that follows from those who have turned green. */
  private void follow(Colours colours) {
    counters.grow(colours.cells, colours.green, grown);
    if (!erodes) {
      return;
    }
    tail = 0;
    for (int index = 0; index < grown.size; index++) {
      propose(colours, grown.people[index], grown.lanes[grown.people[index]]);
    }
    int[] listener = wiring.listener;
    for (int head = 0; head != tail; head++) {
      int person = queue[head & (queue.length - 1)];
      long fresh = untold[person];
      untold[person] = 0;
      tried.add(person, fresh);
      for (int slot = wiring.begin[person], end = wiring.begin[person + 1]; slot != end; slot++) {
        propose(colours, listener[slot], fresh);
      }
      counters.work += wiring.degree(person) / 2 + 2;
    }
    for (int index = 0; index < tried.size; index++) {
      counters.tell(colours.lastingCells, tried.people[index], tried.lanes[tried.people[index]], 0);
    }
    counters.askedCount = 0;
    for (int index = 0; index < tried.size; index++) {
      counters.ask(tried.people[index]);
    }
    counters.erode(colours.lastingCells, colours.lasting);
    for (int index = 0; index < tried.size; index++) {
      tried.lanes[tried.people[index]] &= colours.lasting[tried.people[index]];
    }
  }

  private void propose(Colours colours, int person, long among) {
    long fresh = among & Counters.enough(colours.cells, person) & ~colours.lasting[person];
    if (fresh != 0) {
      colours.lasting[person] |= fresh;
      if (untold[person] == 0) {
        queue[tail++ & (queue.length - 1)] = person;
      }
      untold[person] |= fresh;
    }
  }

  private final class Growth extends State {
    final Colours colours = colours(word.cells);

    /** Who turned green, or as a complement who came to last, and in which lanes. */
    private int[] people = new int[64];

    private long[] lanes = new long[64];
    private int events;
    private int[] eventsBefore = new int[16];

    /** Of the events last summed up. */
    private long adopted;

    private long turned;
    private long ties;

    @Override
    void reset() {
      Arrays.fill(colours.green, 0);
      Arrays.fill(colours.lasting, 0);
      System.arraycopy(word.cells, 0, colours.lastingCells, 0, colours.lastingCells.length);
      events = 0;
      adoption = 0;
      reached = 0;
      tally.clear();
      Arrays.stream(targets).forEach(tally::add);
      int[] wanted = tally.counts();
      double least = aim.everyone() ? 0 : Math.ceil(aim.leastAdoption(wiring.size));
      Arrays.setAll(surplus, lane -> -wanted[lane] - least);
      for (int person = 0; person < wiring.size; person++) {
        turnGreen(colours, person, Counters.enough(word.cells, person));
      }
      for (int adopter : worlds.adopters) {
        turnGreen(colours, adopter, word.lanes());
      }
      counters.work += wiring.size;
      record(colours);
      enter(0, 1);
    }

    void apply(int from, int to) {
      if (batches == eventsBefore.length) {
        eventsBefore = Arrays.copyOf(eventsBefore, 2 * batches);
      }
      eventsBefore[batches] = events;
      for (int index = from; index < to; index++) {
        turnGreen(colours, seeds[index], word.accepts(seeds[index]));
      }
      record(colours);
      enter(eventsBefore[batches], 1);
    }

    void takeBack() {
      enter(eventsBefore[batches], -1);
      undo(eventsBefore[batches]);
    }

    @Override
    double gain(int person) {
      int from = wiring.blocks[wiring.blockOf[person]];
      int to = wiring.blocks[wiring.blockOf[person] + 1];
      boolean copied = usualUndoing > (to - from) / 2;
      if (copied) {
        copyToScratch(from, to);
      }
      int first = events;
      turnGreen(copied ? scratch : colours, person, word.accepts(person));
      record(copied ? scratch : colours);
      sumUp(first);
      usualUndoing += (ties - usualUndoing) / 16;
      double gain = aimed ? 0 : score((double) adopted, (double) turned);
      if (aimed && adopted > 0) {
        int[] counts = tally.counts();
        for (int lane = 0; lane < Long.SIZE; lane++) {
          gain += counts[lane] == 0 ? 0 : score(surplus[lane] + counts[lane]) - score(surplus[lane]);
        }
        counters.work += 40;
      }
      events = copied ? first : events;
      undo(first);
      return gain;
    }

    private void copyToScratch(int from, int to) {
      counters.copy(colours.cells, scratch.cells, from, to);
      System.arraycopy(colours.green, from, scratch.green, from, to - from);
      if (erodes) {
        counters.copy(colours.lastingCells, scratch.lastingCells, from, to);
        System.arraycopy(colours.lasting, from, scratch.lasting, from, to - from);
      }
    }

    /** Follows the change under way to its end, and adds it to the events. */
    private void record(Colours changed) {
      follow(changed);
      if (people.length < events + grown.size + tried.size) {
        people = Arrays.copyOf(people, 2 * (events + grown.size + tried.size));
        lanes = Arrays.copyOf(lanes, people.length);
      }
      record(grown, 0);
      record(tried, -1);
    }

    private void record(Changes changes, int complement) {
      for (int index = 0; index < changes.size; index++) {
        int person = changes.people[index];
        people[events] = person ^ complement;
        lanes[events] = changes.lanes[person];
        events += Counters.any(changes.lanes[person]);
        changes.lanes[person] = 0;
      }
      changes.size = 0;
    }

    private void sumUp(int first) {
      adopted = 0;
      turned = 0;
      ties = 0;
      if (aimed) {
        tally.clear();
      }
      for (int event = first; event < events; event++) {
        boolean growth = people[event] >= 0;
        long counted = growth == erodes ? 0 : lanes[event];
        counted &= aim.everyone() ? targets[people[event]] : -1;
        turned += growth ? Long.bitCount(lanes[event]) : 0;
        adopted += Long.bitCount(counted);
        ties += wiring.degree(growth ? people[event] : ~people[event]) + 3;
        if (aimed && counted != 0) {
          tally.add(counted);
        }
      }
      counters.work += (events - first) * (aimed ? 2L : 1) + 10;
    }

    private void enter(int first, int sign) {
      sumUp(first);
      adoption += (double) (sign * adopted);
      reached += (double) (sign * turned);
      if (aimed) {
        int[] counts = tally.counts();
        Arrays.setAll(surplus, lane -> surplus[lane] + sign * counts[lane]);
        counters.work += 30;
      }
      meter.charge(counters.takeWork());
    }

    private void undo(int first) {
      while (events > first) {
        int entry = people[--events];
        boolean growth = entry >= 0;
        int person = growth ? entry : ~entry;
        (growth ? colours.green : colours.lasting)[person] ^= lanes[events];
        counters.tell(growth ? colours.cells : colours.lastingCells, person, lanes[events], -1);
        counters.askedCount = 0;
      }
      meter.charge(counters.takeWork());
    }
  }
}
