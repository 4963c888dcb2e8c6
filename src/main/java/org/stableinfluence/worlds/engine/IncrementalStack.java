package org.stableinfluence.worlds.engine;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.stableinfluence.dynamics.Aim;
import org.stableinfluence.optimize.run.Meter;

/**
 * A stack that follows only what new seeds change. More seeds only turn more people green, so each
 * batch of them leaves a journal of such events, by which it is taken back.
 */
abstract sealed class IncrementalStack extends SeedStack permits GrowthStack, LayeredStack {
  final Counters counters;

  private final List<Journal> journals = new ArrayList<>();
  private final Tally tally = new Tally();

  /** The depth of the stack at each batch of seeds that has been applied. */
  private final int[] depths;

  private int batches;

  /** Of the events last summed up: the lanes that count as adoption, and as reached. */
  private long adopted;

  private long turned;

  IncrementalStack(Worlds worlds, Aim aim, Meter meter) {
    super(worlds, aim, meter);
    counters = new Counters(worlds);
    depths = new int[wiring.size + 1];
  }

  /** The number of stages whose events count as adoption. They share its weight. */
  abstract int countedStages();

  abstract boolean isCounted(int stage);

  /** The stage at which the subsidy ends. */
  abstract int reachedStage();

  abstract Journal newJournal();

  @Override
  final State newState() {
    journals.add(newJournal());
    return journals.get(journals.size() - 1);
  }

  @Override
  public final void mark() {
    update();
  }

  @Override
  final void update() {
    if (depths[batches] < depth) {
      for (int word = 0; word < words(); word++) {
        journals.get(word).apply(depths[batches], depth);
      }
      depths[++batches] = depth;
    }
  }

  @Override
  final void retract(int lower) {
    while (depths[batches] > lower) {
      batches--;
      for (int word = 0; word < words(); word++) {
        journals.get(word).takeBack();
      }
    }
  }

  @Override
  final void forget() {
    batches = 0;
  }

  @Override
  public final int idleIn(int person) {
    Journal first = journals.get(0);
    return Long.bitCount(first.idle(person)) * Long.SIZE / Long.bitCount(first.word.lanes());
  }

  @Override
  public final boolean implies(int person) {
    update();
    return journals.stream().limit(words()).allMatch(one -> one.idle(person) == one.word.lanes());
  }

  /** A word's outcome as events: at some stage of the run, someone is green in more lanes. */
  abstract class Journal extends State {
    private int[] stages = new int[64];
    private int[] people = new int[64];
    private long[] lanes = new long[64];
    private int[] eventsBefore = new int[16];
    int events;

    /** Starts from nobody green, and follows those who need no subsidy. */
    abstract void start();

    /** Follows the seeds from one depth of the stack to another. */
    abstract void follow(int from, int to);

    abstract void undo(int stage, int person, long changed);

    /** The lanes in which seeding the person would change nothing. */
    abstract long idle(int person);

    /** Makes events of the changes, and empties them. */
    final void record(int stage, Changes changes) {
      if (people.length <= events + changes.size) {
        people = Arrays.copyOf(people, 3 * (events + changes.size) / 2);
        stages = Arrays.copyOf(stages, people.length);
        lanes = Arrays.copyOf(lanes, people.length);
      }
      for (int index = 0; index < changes.size; index++) {
        int person = changes.people[index];
        stages[events] = stage;
        people[events] = person;
        lanes[events] = changes.lanes[person];
        events += Counters.any(changes.lanes[person]);
        changes.lanes[person] = 0;
      }
      changes.size = 0;
    }

    @Override
    final void reset() {
      events = 0;
      adoption = 0;
      reached = 0;
      tally.clear();
      tally.addAll(targets, 0, targets.length);
      int[] wanted = tally.counts();
      double least = aim.everyone() ? 0 : Math.ceil(aim.leastAdoption(wiring.size));
      Arrays.setAll(surplus, lane -> -wanted[lane] - least);
      start();
      enter(0, 1);
    }

    private void apply(int from, int to) {
      if (batches == eventsBefore.length) {
        eventsBefore = Arrays.copyOf(eventsBefore, 2 * batches);
      }
      eventsBefore[batches] = events;
      follow(from, to);
      enter(eventsBefore[batches], 1);
    }

    private void takeBack() {
      enter(eventsBefore[batches], -1);
      undoFrom(eventsBefore[batches]);
    }

    @Override
    double gain(int person) {
      int first = events;
      seeds[depth] = person;
      follow(depth, depth + 1);
      double gain = gainFrom(first);
      undoFrom(first);
      return gain;
    }

    final double gainFrom(int first) {
      sumUp(first);
      double gain = aimed ? 0 : score((double) adopted / countedStages(), (double) turned);
      if (aimed && adopted > 0) {
        int[] counts = tally.counts();
        for (int lane = 0; lane < Long.SIZE; lane++) {
          if (counts[lane] > 0) {
            gain +=
                score(surplus[lane] + (double) counts[lane] / countedStages())
                    - score(surplus[lane]);
          }
        }
        counters.work += 40;
      }
      return gain;
    }

    private void sumUp(int first) {
      adopted = 0;
      turned = 0;
      if (aimed) {
        tally.clear();
      }
      for (int event = first; event < events; event++) {
        long counted = isCounted(stages[event]) ? lanes[event] : 0;
        counted &= aim.everyone() ? targets[people[event]] : -1;
        turned += stages[event] == reachedStage() ? Long.bitCount(lanes[event]) : 0;
        adopted += Long.bitCount(counted);
        if (aimed && counted != 0) {
          tally.add(counted);
        }
      }
      counters.work += (events - first) * (aimed ? 2L : 1) + 10;
    }

    private void enter(int first, int sign) {
      sumUp(first);
      double weight = (double) sign / countedStages();
      adoption += weight * (double) adopted;
      reached += (double) (sign * turned);
      if (aimed) {
        int[] counts = tally.counts();
        Arrays.setAll(surplus, lane -> surplus[lane] + weight * counts[lane]);
        counters.work += 30;
      }
      meter.charge(counters.takeWork());
    }

    final void undoFrom(int first) {
      while (events > first) {
        events--;
        undo(stages[events], people[events], lanes[events]);
        counters.askedCount = 0;
      }
      meter.charge(counters.takeWork());
    }
  }
}
