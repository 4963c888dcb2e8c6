package org.stableinfluence.plan;

import org.stableinfluence.dynamics.Outcome;
import org.stableinfluence.dynamics.Simulator;
import org.stableinfluence.model.Group;
import org.stableinfluence.model.Population;

/** An answer. The only way to make one replays its seeds on the simulator and checks them. */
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

  private Plan(Question question, Outcome outcome, double scoreBound, Spent spent) {
    this.question = question;
    this.outcome = outcome;
    double score = Optimality.score(question, outcome);
    if (!answers(question, outcome) || Optimality.beats(question, score, scoreBound)) {
      throw new IllegalStateException(
          "A plan failed its replay (score %s, bound %s). This is a bug."
              .formatted(score, scoreBound));
    }
    boolean proved = !Optimality.beats(question, scoreBound, score);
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
    Population population = question.population();
    Outcome outcome =
        new Outcome(
            population,
            question.subsidy(),
            seeds,
            Simulator.run(population, question.subsidy(), seeds),
            convertible);
    return new Plan(question, outcome, scoreBound, spent);
  }

  /** Whether the outcome keeps to the locks and the budget, or converts everyone in time. */
  public static boolean answers(Question question, Outcome outcome) {
    if (!question.candidates().containsAll(outcome.seeds())
        || !outcome.seeds().containsAll(question.lockedIn())) {
      return false;
    }
    if (question.spendsBudget()) {
      return question.affords(outcome.seeds());
    }
    int deadline = ((Goal.ConvertEveryone) question.goal()).deadline().orElse(Integer.MAX_VALUE);
    return outcome.trajectory().greenFrom(outcome.convertible()).stream()
        .anyMatch(step -> step <= deadline);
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

  /** What was optimized: the cost of converting everyone, or the adoption that a budget buys. */
  public double value() {
    return question.spendsBudget() ? outcome.longTermAdoption() : outcome.cost();
  }

  /** The {@link #value} as plans are compared: see {@link Optimality}. */
  public double score() {
    return Optimality.score(question, outcome);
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
    return bound == value();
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
