package org.stableinfluence.worlds.engine;

import java.util.Arrays;
import org.stableinfluence.dynamics.Aim;
import org.stableinfluence.optimize.run.Meter;

/**
 * For outcomes that do not depend on timing. More seeds carry growth on from where it stood. Those
 * who last are the largest set of green people who sustain one another, and anyone new in that set
 * is linked within it to someone newly green. So only such people are tried, and then peeled off.
 */
final class GrowthStack extends IncrementalStack {
  private static final int GREEN = 0;
  private static final int LASTING = 1;

  /** Converting everyone needs only growth, since the convertible then sustain one another. */
  private final boolean erodes;

  /** What the change under way has turned green, and whom it tries as lasting. */
  private final Changes grown;

  private final Changes tried;

  /** The lanes in which someone is tried, but their audience not yet. */
  private final long[] untold;

  private final int[] queue;
  private int tail;

  /** Where seeds are tried when copying a block is less work than taking them back. */
  private final Colours scratch;

  /** A running mean of the work of trying a seed. Taking it back adds about a third. */
  private long usualWork;

  /** Who is green and who lasts, with everyone's counts of each. */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  private record Colours(long[] green, long[] cells, long[] lasting, long[] lastingCells) {}

  GrowthStack(Worlds worlds, Aim aim, Meter meter) {
    super(worlds, aim, meter);
    erodes = !worlds.subsidy.irreversible() && !aim.everyone();
    grown = new Changes(wiring.size);
    tried = new Changes(wiring.size);
    untold = new long[wiring.size];
    queue = new int[2 * Integer.highestOneBit(wiring.size)];
    scratch = colours(new long[worlds.cells()]);
  }

  private Colours colours(long[] cells) {
    return new Colours(
        new long[wiring.size],
        cells,
        new long[erodes ? wiring.size : 0],
        new long[erodes ? cells.length : 0]);
  }

  @Override
  long cellsPerWord() {
    return 3L * worlds.cells();
  }

  @Override
  int countedStages() {
    return 1;
  }

  @Override
  boolean isCounted(int stage) {
    return stage == (erodes ? LASTING : GREEN);
  }

  @Override
  int reachedStage() {
    return GREEN;
  }

  @Override
  Journal newJournal() {
    return new Growth();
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
  private void spread(Colours colours) {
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

  private final class Growth extends Journal {
    private final Colours colours = colours(word.cells);

    @Override
    void start() {
      Arrays.fill(colours.green, 0);
      Arrays.fill(colours.lasting, 0);
      System.arraycopy(word.cells, 0, colours.lastingCells, 0, colours.lastingCells.length);
      for (int person = 0; person < wiring.size; person++) {
        turnGreen(colours, person, Counters.enough(word.cells, person));
      }
      for (int adopter : worlds.adopters) {
        turnGreen(colours, adopter, word.lanes());
      }
      counters.work += wiring.size;
      finish(colours);
    }

    @Override
    void follow(int from, int to) {
      for (int index = from; index < to; index++) {
        turnGreen(colours, seeds[index], word.accepts(seeds[index]));
      }
      finish(colours);
    }

    private void finish(Colours changed) {
      spread(changed);
      record(GREEN, grown);
      record(LASTING, tried);
    }

    @Override
    double gain(int person) {
      int from = wiring.blocks[wiring.blockOf[person]];
      int to = wiring.blocks[wiring.blockOf[person] + 1];
      Colours changed = usualWork > 2L * (to - from) ? copy(from, to) : colours;
      int first = events;
      long before = counters.work;
      turnGreen(changed, person, word.accepts(person));
      finish(changed);
      usualWork += (counters.work - before - usualWork) / 16;
      double gain = gainFrom(first);
      events = changed.equals(colours) ? events : first;
      undoFrom(first);
      return gain;
    }

    private Colours copy(int from, int to) {
      counters.copy(colours.cells, scratch.cells, from, to);
      System.arraycopy(colours.green, from, scratch.green, from, to - from);
      if (erodes) {
        counters.copy(colours.lastingCells, scratch.lastingCells, from, to);
        System.arraycopy(colours.lasting, from, scratch.lasting, from, to - from);
      }
      return scratch;
    }

    @Override
    void undo(int stage, int person, long changed) {
      (stage == GREEN ? colours.green : colours.lasting)[person] ^= changed;
      counters.tell(stage == GREEN ? colours.cells : colours.lastingCells, person, changed, -1);
    }

    @Override
    long idle(int person) {
      return colours.green[person];
    }
  }
}
