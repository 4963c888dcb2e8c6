package org.stableinfluence.optimize;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;
import org.stableinfluence.dynamics.Simulator;
import org.stableinfluence.model.Group;
import org.stableinfluence.model.Population;
import org.stableinfluence.optimize.budget.BudgetSearch;
import org.stableinfluence.optimize.convert.ConversionSearch;
import org.stableinfluence.optimize.exact.Engines;
import org.stableinfluence.optimize.part.Canonical;
import org.stableinfluence.optimize.part.Part;
import org.stableinfluence.optimize.part.Pruning;
import org.stableinfluence.optimize.part.Replay;
import org.stableinfluence.optimize.part.Trial;
import org.stableinfluence.optimize.run.Meter;
import org.stableinfluence.optimize.run.RoundSearch;
import org.stableinfluence.optimize.run.Turn;
import org.stableinfluence.optimize.run.Workers;
import org.stableinfluence.plan.Effort;
import org.stableinfluence.plan.Monitor;
import org.stableinfluence.plan.Optimality;
import org.stableinfluence.plan.Plan;
import org.stableinfluence.plan.Question;
import org.stableinfluence.plan.Reachability;

/**
 * The default method: one anytime optimizer for all four problems. Local search finds plans while
 * exact search raises the bound, until they meet or the effort is spent.
 *
 * <p>The clock and Cancel only decide when to stop: a round that they cut short is thrown away, so
 * the answer is always the standing after a whole number of rounds, and the work done by then
 * repeats it.
 */
public final class Optimizer {
  private static final long SMALLEST_ROUND = 20_000;
  private static final long LARGEST_ROUND = 120_000_000;

  /** From this much work on, each further pair of threads gets a search of its own for plans. */
  private static final long SPARE_SEARCHES_FROM = 1_000_000_000;

  private static final int MOST_SEARCHES = 4;
  private static final long WORK_ON_FREE_SEEDS = 60_000_000;
  private static final double SECONDS_BETWEEN_REPORTS = 0.25;

  private final long start = System.nanoTime();
  private final Thread caller = Thread.currentThread();
  private final Question question;
  private final Effort effort;
  private final Monitor monitor;
  private final Engines engines;
  private final Group convertible;
  private final SplittableRandom random;
  private final Meter meter = new Meter(this::mustStop);

  /** Leaves time for the final replay, which takes about as long as the first. */
  private final double lastSecond;

  private @Nullable Part whole;
  private RoundSearch.Standing standing;
  private long work;
  private double nextReport;

  private Optimizer(Question question, Effort effort, Monitor monitor, Engines engines) {
    this.question = question;
    this.effort = effort;
    this.monitor = monitor;
    this.engines = engines;
    random = new SplittableRandom(effort.randomSeed());
    convertible = Reachability.check(question);
    lastSecond =
        effort.workLimit().isPresent()
            ? Double.POSITIVE_INFINITY
            : effort.timeLimit() - Math.min(seconds(), effort.timeLimit() / 4);
    Population population = question.population();
    standing =
        question.spendsBudget()
            ? new RoundSearch.Standing(question.lockedIn(), -1, population.size())
            : new RoundSearch.Standing(question.candidates(), Double.POSITIVE_INFINITY, 0);
  }

  /**
   * Returns the best plan found, replayed and with a proved bound, even when cancelled. No thread
   * outlives the call.
   *
   * @throws org.stableinfluence.plan.NoPlanException if no seeds meet the deadline or the locks
   */
  public static Plan optimize(Question question, Effort effort, Monitor monitor) {
    return optimize(question, effort, monitor, Engines.BOTH);
  }

  /** With one exact search alone: for a second opinion, or to measure it. */
  public static Plan optimize(Question question, Effort effort, Monitor monitor, Engines engines) {
    return new Optimizer(question, effort, monitor, engines).run();
  }

  private Plan run() {
    Plan.Ending ending;
    try {
      if (wantsMore()) {
        takeRounds();
      }
      // Only a knapsack that rounds can leave a gap with nothing to search.
      ending = wantsMore() ? Plan.Ending.ROUNDING : Plan.Ending.WORK_LIMIT;
    } catch (Meter.Stopped stopped) {
      Plan.Ending limit =
          effort.workLimit().isPresent() ? Plan.Ending.WORK_LIMIT : Plan.Ending.TIME_LIMIT;
      ending = cancelled() ? Plan.Ending.CANCELLED : limit;
    } catch (Replay.Endless endless) {
      ending = Plan.Ending.LONG_CYCLE;
    }
    return plan(withoutIdleFreeSeeds(standing.seeds()), ending);
  }

  private void takeRounds() {
    Part part = Canonical.of(question, targets(), meter);
    List<RoundSearch> searches = new ArrayList<>(List.of(search(part, true)));
    whole = part;
    // A turn longer than the whole work limit was in no round that the limit is to repeat.
    long limit = Math.min(effort.workLimit().orElse(Long.MAX_VALUE), Long.MAX_VALUE / 4);
    Workers workers =
        new Workers(effort.threads(), limit + 2 * LARGEST_ROUND + 1000 * part.volume());
    standing = searches.get(0).standing();
    work = 1;
    while (wantsMore()) {
      if (mustStop()) {
        throw new Meter.Stopped();
      }
      if (work > SPARE_SEARCHES_FROM
          && searches.size() < Math.min(MOST_SEARCHES, effort.threads() / 2)) {
        searches.add(search(part, false));
      }
      long quota = Math.min(LARGEST_ROUND, Math.max(SMALLEST_ROUND + 10 * part.volume(), work / 4));
      List<Turn> main = searches.get(0).turns(quota);
      if (main.isEmpty()) {
        return;
      }
      List<Turn> turns = new ArrayList<>(main);
      searches.stream().skip(1).forEach(spare -> turns.addAll(spare.turns(quota)));
      long before = spentBy(main);
      workers.take(turns);
      searches.forEach(RoundSearch::endRound);
      standing = best(question, searches.stream().map(RoundSearch::standing).toList());
      work += spentBy(main) - before + 1;
      report();
    }
  }

  private static long spentBy(List<Turn> turns) {
    return turns.stream().mapToLong(turn -> turn.meter().spent()).sum();
  }

  /**
   * The first standing, with the best plan of any. Spare searches never feed the main one, and
   * their plans never meet its bound, so a proof is the same on any number of threads.
   */
  static RoundSearch.Standing best(Question question, List<RoundSearch.Standing> standings) {
    RoundSearch.Standing best = standings.get(0);
    for (RoundSearch.Standing spare : standings) {
      if (Optimality.beats(question, spare.score(), best.score())
          && Optimality.beats(question, best.bound(), spare.score())) {
        best = new RoundSearch.Standing(spare.seeds(), spare.score(), best.bound());
      }
    }
    return best;
  }

  /** Under a budget, those whom the best of all plans would convert. */
  private Group targets() {
    return question.spendsBudget() && !question.lockedOut().isEmpty()
        ? Simulator.run(question.population(), question.subsidy(), question.candidates()).lasting()
        : convertible;
  }

  private RoundSearch search(Part part, boolean proving) {
    if (question.spendsBudget()) {
      return new BudgetSearch(
          part, question.lockedIn(), question.spendable(), engines, proving, random.split(), meter);
    }
    return new ConversionSearch(part, engines, proving, random.split(), meter);
  }

  /** The search holds everyone who costs nothing. This lets go of those who are not needed. */
  private Group withoutIdleFreeSeeds(Group seeds) {
    Part part = whole;
    if (part == null || question.spendsBudget()) {
      return seeds;
    }
    int[] free = part.where(part::isFree);
    if (free.length == 0) {
      return seeds;
    }
    Group others = seeds.minus(Group.of(part.origins(free)));
    Meter unstoppable = new Meter(() -> false);
    unstoppable.startTurn(WORK_ON_FREE_SEEDS);
    Part choice =
        part.choosingAmong(free, part.where(person -> others.contains(part.origin[person])));
    try {
      int[] needed = Pruning.needed(Trial.converting(choice, unstoppable), free, unstoppable);
      return others.plus(Group.of(part.origins(needed)));
    } catch (Replay.Endless endless) {
      return seeds;
    }
  }

  private void report() {
    double now = seconds();
    if (now >= nextReport && isUnproved() && !Monitor.NONE.equals(monitor)) {
      monitor.progress(plan(standing.seeds(), Plan.Ending.RUNNING));
      nextReport = now + Math.max(SECONDS_BETWEEN_REPORTS, 20 * (seconds() - now));
    }
  }

  private Plan plan(Group seeds, Plan.Ending ending) {
    return Plan.scored(
        question, convertible, seeds, standing.bound(), new Plan.Spent(seconds(), work, ending));
  }

  private boolean isUnproved() {
    return Optimality.beats(question, standing.bound(), standing.score());
  }

  private boolean wantsMore() {
    return isUnproved()
        && work < effort.workLimit().orElse(Long.MAX_VALUE)
        && !(work > 1 && monitor.suffices(standing.score(), standing.bound()));
  }

  private boolean cancelled() {
    return monitor.cancelled() || caller.isInterrupted();
  }

  private boolean mustStop() {
    return cancelled() || seconds() >= lastSecond;
  }

  private double seconds() {
    return (System.nanoTime() - start) / 1e9;
  }
}
