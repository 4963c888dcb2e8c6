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

  private static final double RELATIVE_SLACK = 1e-11;

  private final Question question;
  private final Outcome outcome;
  private final double bound;
  private final Spent spent;

  private Plan(Question question, Outcome outcome, double bound, Spent spent) {
    this.question = question;
    this.outcome = outcome;
    this.bound = bound;
    this.spent = spent;
  }

  /**
   * Replays the seeds.
   *
   * @throws IllegalStateException if they do not answer the question, or beat the bound
   */
  public static Plan replay(
      Question question, Group convertible, Group seeds, double bound, Spent spent) {
    Population population = question.population();
    Outcome outcome =
        new Outcome(
            population,
            question.subsidy(),
            seeds,
            Simulator.run(population, question.subsidy(), seeds),
            convertible);
    double value = valueOf(question, outcome);
    boolean reached = Math.abs(value - bound) <= RELATIVE_SLACK * value;
    boolean spendsBudget = question.goal() instanceof Goal.SpendBudget;
    if (!answers(question, outcome) || !(reached || (spendsBudget == (bound > value)))) {
      throw new IllegalStateException(
          "A plan failed its replay (value " + value + ", bound " + bound + "). This is a bug.");
    }
    return reached
        ? new Plan(question, outcome, value, new Spent(spent.seconds(), spent.work(), Ending.PROOF))
        : new Plan(question, outcome, bound, spent);
  }

  /** Whether the outcome keeps to the locks and the budget, or converts everyone in time. */
  public static boolean answers(Question question, Outcome outcome) {
    if (!question.candidates().containsAll(outcome.seeds())
        || !outcome.seeds().containsAll(question.lockedIn())) {
      return false;
    }
    if (question.goal() instanceof Goal.SpendBudget goal) {
      return outcome.cost() <= goal.limit() * (1 + RELATIVE_SLACK);
    }
    int deadline = ((Goal.ConvertEveryone) question.goal()).deadline().orElse(Integer.MAX_VALUE);
    return outcome.trajectory().greenFrom(outcome.convertible()).stream()
        .anyMatch(step -> step <= deadline);
  }

  private static double valueOf(Question question, Outcome outcome) {
    return question.goal() instanceof Goal.SpendBudget
        ? outcome.longTermAdoption()
        : outcome.cost();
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
    return valueOf(question, outcome);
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
