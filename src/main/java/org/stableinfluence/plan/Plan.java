package org.stableinfluence.plan;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.stableinfluence.dynamics.Outcome;
import org.stableinfluence.dynamics.Simulator;
import org.stableinfluence.model.Group;
import org.stableinfluence.model.Population;
import org.stableinfluence.model.Subsidy;
import org.stableinfluence.worlds.Forecast;

/**
 * An answer. The only way to make one replays its seeds on the simulator and checks them. Over
 * worlds that replay is at the recorded thresholds, and the {@link #forecast} says what to expect.
 */
public final class Plan {
  /** Why the search stopped. */
  public enum Ending {
    PROOF,
    TIME_LIMIT,
    WORK_LIMIT,
    CANCELLED,
    /** Nothing was left to search, but the budget was shared among components with rounding. */
    ROUNDING,
    /** Some seeds that it tried set off a cycle too long to follow. */
    LONG_CYCLE,
    /** Plans had stopped improving, and no proof was in reach: more time would not help. */
    SETTLED,
    /** It has not: this is the best plan so far. */
    RUNNING
  }

  /**
   * What the search spent.
   *
   * @param work as {@link Effort#workLimit}, it repeats the search exactly; 0 from a method that
   *     does not count work
   */
  public record Spent(double seconds, long work, Ending ending) {}

  private final Question question;
  private final Outcome outcome;
  private final double scoreBound;
  private final double bound;
  private final Spent spent;
  private final @Nullable Prospects prospects;

  private Plan(
      Question question,
      Group convertible,
      Group seeds,
      double scoreBound,
      Spent spent,
      @Nullable Prospects prospects) {
    this.question = question;
    this.prospects = prospects;
    Population population = question.population();
    Subsidy subsidy = question.subsidy();
    outcome =
        new Outcome(
            population, subsidy, seeds, Simulator.run(population, subsidy, seeds), convertible);
    double score = score(question, outcome, prospects);
    boolean sampled = prospects != null && !prospects.forecast().exact();
    boolean answers =
        prospects == null
            ? answers(question, outcome)
            : allows(question, seeds) && (sampled || meetsGoal(question, prospects.forecast()));
    if (!answers || Optimality.beats(question, score, scoreBound)) {
      throw new IllegalStateException(
          "A plan failed its replay (score %s, bound %s). This is a bug."
              .formatted(score, scoreBound));
    }
    boolean proved = !sampled && !Optimality.beats(question, scoreBound, score);
    this.scoreBound = proved ? score : scoreBound;
    this.bound = Optimality.shownBound(question, outcome.seeds(), score, scoreBound);
    this.spent = proved ? new Spent(spent.seconds(), spent.work(), Ending.PROOF) : spent;
  }

  /**
   * Replays the seeds.
   *
   * @throws IllegalStateException if they do not answer the question, or beat the bound
   */
  public static Plan replay(
      Question question, Group convertible, Group seeds, double bound, Spent spent) {
    if (question.spendsBudget()) {
      return scored(question, convertible, seeds, bound, spent);
    }
    double cost = question.population().cost(seeds);
    boolean reached = bound >= cost && cost >= Optimality.below(bound);
    double added = reached ? question.addedCost(seeds) : Math.max(0, bound - question.lockedCost());
    return scored(question, convertible, seeds, added, spent);
  }

  /** As {@link #replay}, with a bound on the {@linkplain Optimality#score score}. */
  public static Plan scored(
      Question question, Group convertible, Group seeds, double scoreBound, Spent spent) {
    return new Plan(question, convertible, seeds, scoreBound, spent, null);
  }

  /** As {@link #scored}, for a question with worlds. The prospects are taken on trust. */
  public static Plan overWorlds(
      Question question,
      Group convertible,
      Group seeds,
      double scoreBound,
      Spent spent,
      Prospects prospects) {
    return new Plan(question, convertible, seeds, scoreBound, spent, prospects);
  }

  private static double score(Question question, Outcome outcome, @Nullable Prospects prospects) {
    return prospects != null && question.spendsBudget()
        ? prospects.forecast().mean()
        : Optimality.score(question, outcome);
  }

  /** Whether the aim, if there is one, is met as often as the confidence asks. */
  public static boolean meetsGoal(Question question, Forecast forecast) {
    return !Optimality.exceeds(question.goal().confidence(), forecast.chance().orElse(1));
  }

  /** Whether the outcome keeps to the locks and the budget, or meets the aim. */
  public static boolean answers(Question question, Outcome outcome) {
    return allows(question, outcome.seeds()) && question.goal().aim().isMetBy(outcome);
  }

  private static boolean allows(Question question, Group seeds) {
    return question.candidates().containsAll(seeds)
        && seeds.containsAll(question.lockedIn())
        && question.affords(seeds);
  }

  public Question question() {
    return question;
  }

  public Outcome outcome() {
    return outcome;
  }

  public Group seeds() {
    return outcome.seeds();
  }

  /** Present when the question has worlds. */
  public Optional<Prospects> prospects() {
    return Optional.ofNullable(prospects);
  }

  public Optional<Forecast> forecast() {
    return prospects().map(Prospects::forecast);
  }

  /**
   * Whether it was judged on random worlds. Then nothing is proved: ignore the bound and the gap.
   */
  public boolean isSampled() {
    return prospects != null && !prospects.forecast().exact();
  }

  /** What was optimized: the cost of meeting the aim, or the mean adoption that a budget buys. */
  public double value() {
    return question.spendsBudget() ? score() : outcome.cost();
  }

  /** The {@link #value} as plans are compared: see {@link Optimality}. */
  public double score() {
    return score(question, outcome, prospects);
  }

  public double scoreBound() {
    return scoreBound;
  }

  /** Proved: no plan costs less (convert everyone) or converts more (budget). */
  public double bound() {
    return bound;
  }

  /** Whether the plan is proved best. Its value then equals its bound. */
  public boolean isOptimal() {
    return !isSampled() && bound == value();
  }

  /** The distance between the plan and its bound, as a share of the larger; 0 when optimal. */
  public double gap() {
    return gap(value(), bound);
  }

  public static double gap(double value, double bound) {
    return value == bound ? 0 : Math.abs(value - bound) / Math.max(value, bound);
  }

  public double seconds() {
    return spent.seconds();
  }

  public long work() {
    return spent.work();
  }

  public Ending ending() {
    return spent.ending();
  }
}
