package org.stableinfluence.worlds.engine;

import java.util.ArrayList;
import java.util.List;
import org.stableinfluence.dynamics.Aim;
import org.stableinfluence.optimize.run.Meter;

/**
 * A stack of seeds and their outcome in a sample of worlds, for a search to try one seed more at
 * the cost of what that seed changes. An instance serves one thread.
 *
 * <p>The {@link #value} is what the question asks about. The {@link #score} is a smoother stand-in,
 * which still tells seeds apart where nothing lasts yet or no world changes its verdict.
 */
public abstract sealed class SeedStack permits IncrementalStack, ReplayStack {
  /** The memory for a sample, in numbers of eight bytes. */
  private static final long MOST_CELLS = 6_000_000;

  /** Smaller components are run again in less time than a change takes to pass through layers. */
  private static final int SMALLEST_LAYERED = 400;

  /** The most cells in all the layers of the fewest words that a search needs: 100 MB. */
  private static final long MOST_LAYERED = 12_500_000;

  final Worlds worlds;
  final Wiring wiring;
  final Aim aim;
  final boolean aimed;
  final Meter meter;
  final Run run;
  final int[] seeds;
  int depth;

  private final boolean[] seeded;
  private final List<State> states = new ArrayList<>();
  private Worlds.Sample sample = new Worlds.Sample(0, 0);
  private double softness = 1;

  /** What someone green only while the subsidy lasts adds to the score. */
  private double passing = 0.1;

  /** The outcome in one word. */
  abstract class State {
    final Worlds.Word word = worlds.new Word();

    /** The lanes in which each person must be converted, if everyone must. */
    final long[] targets = new long[aim.everyone() ? wiring.size : 0];

    /** With an aim: by how many people each lane exceeds it, or falls short. */
    final double[] surplus = new double[Long.SIZE];

    /** In all lanes together: adoption, and those green when the subsidy ends. */
    double adoption;

    double reached;

    /** Starts over with no seeds, in a word just drawn. */
    abstract void reset();

    /** See {@link SeedStack#gain}. */
    abstract double gain(int person);
  }

  SeedStack(Worlds worlds, Aim aim, Meter meter) {
    this.worlds = worlds;
    this.aim = aim;
    this.meter = meter;
    wiring = worlds.wiring;
    aimed = !aim.equals(Aim.NONE);
    run = new Run(worlds, aim.deadline(), meter);
    seeds = new int[wiring.size + 1];
    seeded = new boolean[wiring.size];
  }

  /** The quickest kind for this subsidy, which may be a little off. It has no worlds as yet. */
  public static SeedStack quick(Worlds worlds, Aim aim, Meter meter) {
    long cells =
        LayeredStack.steps(worlds.subsidy, aim) * worlds.cells() * worlds.sample(0, 0, 1).words();
    boolean layered =
        Run.isStepwise(worlds.subsidy, aim.deadline())
            && worlds.wiring.blocks[1] >= SMALLEST_LAYERED
            && cells <= MOST_LAYERED;
    return layered ? new LayeredStack(worlds, aim, meter) : exact(worlds, aim, meter);
  }

  /** The quickest kind whose value is exact. It has no worlds as yet. */
  public static SeedStack exact(Worlds worlds, Aim aim, Meter meter) {
    return Run.isStepwise(worlds.subsidy, aim.deadline())
        ? new ReplayStack(worlds, aim, meter)
        : new GrowthStack(worlds, aim, meter);
  }

  /** Moves to other worlds, with the same seeds. */
  public void load(Worlds.Sample next) {
    if (next.equals(sample)) {
      return;
    }
    sample = next;
    forget();
    for (int index = 0; index < words(); index++) {
      if (index == states.size()) {
        states.add(newState());
      }
      State state = states.get(index);
      state.word.draw(sample, index, meter);
      if (aim.everyone()) {
        run.findConvertible(state.word, state.targets);
      }
      state.reset();
    }
  }

  public int words() {
    return sample.words();
  }

  public int worlds() {
    return sample.size();
  }

  /** Takes no time until an outcome is asked for. The person must not be on the stack. */
  public void push(int person) {
    seeds[depth++] = person;
    seeded[person] = true;
  }

  public void popTo(int lower) {
    retract(lower);
    while (depth > lower) {
      seeded[seeds[--depth]] = false;
    }
  }

  public int depth() {
    return depth;
  }

  public boolean contains(int person) {
    return seeded[person];
  }

  /** The number of people by which a world must miss the aim to lose half of its score. */
  public void soften(double people) {
    softness = people;
  }

  /** Without an aim, makes the score the adoption itself. */
  public void countOnlyAdoption() {
    passing = 0;
  }

  /** As many of these words as there is memory for, and at least one. */
  public int fitting(int words) {
    return (int) Math.max(1, Math.min(words, MOST_CELLS / cellsPerWord()));
  }

  /** The share of worlds that meet the aim, or without one the mean adoption. */
  public double value() {
    update();
    double sum = 0;
    for (int index = 0; index < words(); index++) {
      State state = states.get(index);
      sum += aimed ? 0 : state.adoption;
      for (int lane = 0; aimed && lane < Long.bitCount(state.word.lanes()); lane++) {
        sum += state.surplus[lane] >= 0 ? 1 : 0;
      }
    }
    meter.charge(aimed ? 16L * words() : words());
    return sum / worlds();
  }

  /** The mean over the worlds. More seeds never lower it. */
  public double score() {
    update();
    double sum = 0;
    for (int index = 0; index < words(); index++) {
      State state = states.get(index);
      sum += aimed ? 0 : score(state.adoption, state.reached);
      for (int lane = 0; aimed && lane < Long.bitCount(state.word.lanes()); lane++) {
        sum += score(state.surplus[lane]);
      }
    }
    meter.charge(aimed ? 32L * words() : words());
    return sum / worlds();
  }

  /** What one more seed would add to the scores of a word's worlds together. */
  public double gain(int person, int word) {
    update();
    return states.get(word).gain(person);
  }

  final double score(double adoption, double reached) {
    return (1 - passing) * adoption + passing * reached;
  }

  /** Steepest where a world changes its verdict, and never flat. */
  final double score(double surplus) {
    return softness * surplus / (softness + Math.abs(surplus));
  }

  /** Says that the search will come back to the seeds now on the stack. */
  public abstract void mark();

  /**
   * In how many of the first 64 worlds it is known that seeding the person would change nothing.
   */
  public abstract int idleIn(int person);

  /** Whether that is known of every world. */
  public abstract boolean implies(int person);

  /** About the memory that it takes, in numbers of eight bytes. */
  abstract long cellsPerWord();

  abstract State newState();

  /** Brings the states up to the seeds on the stack. */
  abstract void update();

  /** The seeds from this depth up are about to go. */
  abstract void retract(int lower);

  /** The states are about to be reset. */
  abstract void forget();
}
