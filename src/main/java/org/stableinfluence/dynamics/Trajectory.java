package org.stableinfluence.dynamics;

import java.util.Arrays;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.stableinfluence.model.Group;

/**
 * One run of the dynamics, from step 0 to the end of the first pass through its final cycle. It is
 * kept as its changes. With a horizon it ends there, and that step stands for the cycle. Immutable.
 */
public final class Trajectory {
  private final ChangeLog log;
  private final int subsidizedSteps;
  private final int cycleStart;
  private final int period;
  private final int[] adopters;
  private final int[] firstAdoption;
  private final int[] lastChange;
  private final int[] greenInCycle;
  private final Group lasting;

  Trajectory(int size, ChangeLog log, int subsidizedSteps, int cycleStart, int period) {
    this.log = log;
    this.subsidizedSteps = subsidizedSteps;
    this.cycleStart = cycleStart;
    this.period = period;
    int steps = cycleStart + period;
    adopters = new int[steps];
    firstAdoption = new int[size];
    lastChange = new int[size];
    Arrays.fill(firstAdoption, -1);
    int[] greenSteps = new int[size];
    boolean[] green = new boolean[size];
    int count = 0;
    for (int step = 0; step < steps; step++) {
      int cycleStepsLeft = Math.min(period, steps - step);
      for (int change = log.begin(step); change < log.end(step); change++) {
        int person = log.person(change);
        green[person] = !green[person];
        count += green[person] ? 1 : -1;
        greenSteps[person] += green[person] ? cycleStepsLeft : -cycleStepsLeft;
        lastChange[person] = step;
        if (firstAdoption[person] < 0) {
          firstAdoption[person] = step;
        }
      }
      adopters[step] = count;
    }
    greenInCycle = greenSteps;
    lasting = Group.where(size, person -> greenSteps[person] == period);
  }

  /** The number of steps kept: 0 to {@code steps() - 1}. Later steps repeat the cycle. */
  public int steps() {
    return adopters.length;
  }

  /** Seeds were held green in steps 0 to {@code subsidizedSteps() - 1}. */
  public int subsidizedSteps() {
    return subsidizedSteps;
  }

  /** The first step of the final cycle; never before the last subsidized step. */
  public int cycleStart() {
    return cycleStart;
  }

  public int period() {
    return period;
  }

  public int[] adoptersPerStep() {
    return adopters.clone();
  }

  /** The mean number of adopters over the final cycle. */
  public double longTermAdoption() {
    return (double) Arrays.stream(adopters, cycleStart, steps()).asLongStream().sum() / period;
  }

  /** The share of the final cycle in which the person is green. */
  public double longTermAdoption(int person) {
    return (double) greenInCycle[person] / period;
  }

  /** Those green throughout the final cycle. */
  public Group lasting() {
    return lasting;
  }

  public OptionalInt firstAdoptionStep(int person) {
    return firstAdoption[person] < 0 ? OptionalInt.empty() : OptionalInt.of(firstAdoption[person]);
  }

  /** The step from which all these people stay green for good; absent if some do not last. */
  public OptionalInt greenFrom(Group people) {
    return lasting.containsAll(people)
        ? OptionalInt.of(people.stream().map(person -> lastChange[person]).max().orElse(0))
        : OptionalInt.empty();
  }

  /** Who is green at any step from 0 on, however late. */
  public Group greenAt(int step) {
    int kept = step < steps() ? step : cycleStart + (step - cycleStart) % period;
    return Group.of(log.flipped(0, log.end(kept)).stream());
  }

  /** Those whose colour at a kept step differs from the step before. */
  public IntStream changesAt(int step) {
    return IntStream.range(log.begin(step), log.end(step)).map(log::person);
  }
}
