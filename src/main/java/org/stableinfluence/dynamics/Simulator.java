package org.stableinfluence.dynamics;

import org.stableinfluence.model.Adjacency;
import org.stableinfluence.model.Group;
import org.stableinfluence.model.Population;
import org.stableinfluence.model.Subsidy;

/**
 * Runs Spencer and Howarth's dynamics. After step 0 only those whose threshold was crossed are
 * asked again, so the work is in proportion to the ties of those who change.
 */
public final class Simulator {
  /** After more than one in this many changed, asking all in order is kinder to the cache. */
  private static final int SWEEP_SHARE = 16;

  private final Adjacency audience;
  private final Subsidy subsidy;

  /** The seeds, and those who have adopted already. */
  private final Group held;

  private final Shortfalls missing;
  private final boolean[] green;
  private final boolean[] waiting;
  private final int[] toAsk;
  private int toAskCount;
  private boolean askEveryone = true;
  private final ChangeLog log = new ChangeLog();

  private Simulator(Population population, Subsidy subsidy, Group seeds) {
    int size = population.size();
    this.audience = population.network().audience();
    this.subsidy = subsidy;
    this.held = seeds.plus(population.adopters());
    this.missing = Shortfalls.of(population);
    this.green = new boolean[size];
    this.waiting = new boolean[size];
    this.toAsk = new int[size];
  }

  /** At the recorded thresholds, with no seed refusing. */
  public static Trajectory run(Population population, Subsidy subsidy, Group seeds) {
    Simulator simulator = new Simulator(population, subsidy, seeds);
    return subsidy.horizon().isPresent()
        ? simulator.runTo(subsidy.horizon().getAsInt())
        : simulator.runToCycle();
  }

  /** Those green throughout the final cycle when every eligible person is subsidized. */
  public static Group convertible(Population population, Subsidy subsidy) {
    return run(population, subsidy, population.eligible()).lasting();
  }

  private Trajectory runTo(int horizon) {
    int subsidized = Math.min(horizon + 1, subsidy.duration().orElse(Integer.MAX_VALUE));
    while (log.steps() < subsidized) {
      step(true);
    }
    held.stream().forEach(this::ask);
    while (log.steps() <= horizon) {
      step(false);
    }
    return new Trajectory(green.length, log, subsidized, horizon, 1);
  }

  private Trajectory runToCycle() {
    boolean changed;
    do {
      changed = step(true);
    } while (subsidy.isTemporary() ? changed : log.steps() < subsidy.duration().getAsInt());
    int subsidized = log.steps();
    held.stream().forEach(this::ask);

    int period = stepToRepeat(subsidized - 1);
    int cycleStart = log.steps() - 1 - period;
    while (cycleStart >= subsidized && log.sameHash(cycleStart - 1, cycleStart - 1 + period)) {
      cycleStart--;
    }
    return new Trajectory(green.length, log, subsidized, cycleStart, period);
  }

  /** Returns the period: 1 and 2 are seen at once, longer ones by Brent's moving checkpoint. */
  private int stepToRepeat(int first) {
    int checkpoint = first;
    while (true) {
      if (!step(false)) {
        return 1;
      }
      int now = log.steps() - 1;
      if (now - 2 >= first && log.sameState(now - 2, now)) {
        return 2;
      }
      if (log.sameState(checkpoint, now)) {
        return now - checkpoint;
      }
      if (Integer.bitCount(now - first) == 1) {
        checkpoint = now;
      }
    }
  }

  private boolean step(boolean subsidized) {
    for (int person = 0; askEveryone && person < green.length; person++) {
      decide(person, subsidized);
    }
    for (int index = 0; index < toAskCount; index++) {
      waiting[toAsk[index]] = false;
      decide(toAsk[index], subsidized);
    }
    toAskCount = 0;
    log.endStep();
    int step = log.steps() - 1;
    askEveryone = log.end(step) - log.begin(step) > green.length / SWEEP_SHARE;
    for (int change = log.begin(step); change < log.end(step); change++) {
      tellAudience(log.person(change));
    }
    return log.begin(step) < log.end(step);
  }

  private void decide(int person, boolean subsidized) {
    boolean adopts = missing.get(person) <= 0 || (subsidized && held.contains(person));
    if (adopts != green[person] && (adopts || !subsidy.irreversible())) {
      green[person] = adopts;
      log.flip(person);
    }
  }

  private void tellAudience(int person) {
    long sign = green[person] ? -1 : 1;
    for (int slot = audience.begin(person), end = audience.end(person); slot < end; slot++) {
      int listener = audience.person(slot);
      long change = sign * audience.strength(slot);
      missing.add(listener, change);
      if (!askEveryone && (missing.get(listener) <= 0) != (missing.get(listener) <= change)) {
        ask(listener);
      }
    }
  }

  private void ask(int person) {
    if (!waiting[person]) {
      waiting[person] = true;
      toAsk[toAskCount++] = person;
    }
  }
}
