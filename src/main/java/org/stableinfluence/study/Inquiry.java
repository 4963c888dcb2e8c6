package org.stableinfluence.study;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.stableinfluence.chart.Point;
import org.stableinfluence.dynamics.Outcome;
import org.stableinfluence.dynamics.Simulator;
import org.stableinfluence.model.Group;
import org.stableinfluence.model.Network;
import org.stableinfluence.model.Population;
import org.stableinfluence.plan.Goal;
import org.stableinfluence.plan.Plan;
import org.stableinfluence.plan.Question;
import org.stableinfluence.plan.Reachability;

/**
 * The best seeds and the best bound so far for one question. Both may come from its own searches or
 * from those of related questions. It has an answer from the start, however poor.
 */
final class Inquiry implements Stage.Job {
  /** Values this close, relative to their size, are the same but for rounding. */
  private static final double SLACK = 1e-12;

  private final Question question;
  private final Group convertible;
  private Group seeds;
  private double cost;
  private double value;
  private double bound;
  private boolean searched;

  /** Throws {@link org.stableinfluence.plan.NoPlanException} if nothing answers the question. */
  Inquiry(Question question) {
    this.question = question;
    convertible = Reachability.check(question);
    Population population = question.population();
    if (spendsBudget()) {
      seeds = question.lockedIn();
      value = replay(seeds).longTermAdoption();
      bound = replay(question.candidates()).longTermAdoption();
    } else {
      seeds = convertible.isEmpty() ? question.lockedIn() : question.candidates();
      value = population.cost(seeds);
      bound = population.cost(question.lockedIn());
      // Seeds that cost nothing would pass as optimal unsearched, however many are needless.
      bound = value == bound && !seeds.equals(question.lockedIn()) ? -1 : bound;
    }
    cost = population.cost(seeds);
  }

  /** A fresh inquiry into a budget, at another budget. It spares a long curve the first replays. */
  Inquiry(Inquiry fresh, double budget) {
    question = BudgetLadder.withGoal(fresh.question, new Goal.SpendBudget(budget));
    convertible = fresh.convertible;
    seeds = fresh.seeds;
    cost = fresh.cost;
    value = fresh.value;
    bound = fresh.bound;
  }

  static boolean allSettled(List<Inquiry> points) {
    return points.stream().allMatch(Inquiry::settled);
  }

  Question question() {
    return question;
  }

  Group convertible() {
    return convertible;
  }

  Group seeds() {
    return seeds;
  }

  /** The cost of converting everyone, or the adoption that the budget buys. */
  double value() {
    return value;
  }

  double bound() {
    return settled() ? value : Math.max(0, bound);
  }

  double cost() {
    return cost;
  }

  /** Whether the answer is more than the one it started with: searched for, or proved. */
  boolean examined() {
    return searched || settled();
  }

  boolean spendsBudget() {
    return question.goal() instanceof Goal.SpendBudget;
  }

  /** Whether the first value is better than the second by more than rounding. */
  boolean beats(double one, double other) {
    double slack = SLACK * Math.max(Math.abs(one), Math.abs(other));
    return spendsBudget() ? one > other + slack : one < other - slack;
  }

  @Override
  public boolean settled() {
    return !beats(bound, value);
  }

  @Override
  public Network network() {
    return question.population().network();
  }

  @Override
  public void attempt(Stage stage) {
    Plan plan = stage.search(question, best -> !beats(bound, best.value()));
    found(plan.seeds(), plan.value());
    tighten(plan.bound());
    if (!spendsBudget()) {
      seeds = trimmed(seeds, Group.NOBODY, stage).orElse(seeds);
    }
  }

  Outcome replay(Group people) {
    Population population = question.population();
    return new Outcome(
        population,
        question.subsidy(),
        people,
        Simulator.run(population, question.subsidy(), people),
        convertible);
  }

  /** What the seeds achieve; absent if they do not answer the question. */
  OptionalDouble valueOf(Group people) {
    Outcome outcome = replay(people);
    return Plan.answers(question, outcome)
        ? OptionalDouble.of(spendsBudget() ? outcome.longTermAdoption() : outcome.cost())
        : OptionalDouble.empty();
  }

  boolean isWorse(double other) {
    return beats(value, other);
  }

  /** Whether the seeds answer the question exactly as well as the best so far. */
  boolean isAsGood(Group people) {
    return valueOf(people).stream().anyMatch(other -> !isWorse(other) && !beats(other, value));
  }

  /**
   * Drops the needless seeds, but for the spared, from a plan as good as the best. More seeds never
   * hurt, so one pass finds them all. Absent if the stage ends first.
   */
  Optional<Group> trimmed(Group people, Group spared, Stage stage) {
    Group kept = people;
    for (int seed : people.minus(spared).minus(question.lockedIn()).toArray()) {
      // A cheapest plan cannot lose a seed that costs something.
      if (spendsBudget() || !isWorse(value + question.population().cost(seed))) {
        if (stage.isOver()) {
          return Optional.empty();
        }
        Group fewer = kept.minus(Group.of(seed));
        kept = isAsGood(fewer) ? fewer : kept;
      }
    }
    return Optional.of(kept);
  }

  /** Takes the seeds if they answer the question no worse than the best so far. */
  void offer(Group people) {
    if (!people.equals(seeds)) {
      valueOf(people).ifPresent(achieved -> adopt(people, achieved));
    }
  }

  /** As {@link #offer}, for seeds that are known to answer the question with this value. */
  void adopt(Group people, double achieved) {
    if (!beats(value, achieved) && !people.equals(seeds)) {
      seeds = people;
      cost = question.population().cost(people);
      value = achieved;
    }
  }

  /** As {@link #adopt}, for the result of a search that was made for this very question. */
  void found(Group people, double achieved) {
    searched = true;
    adopt(people, achieved);
  }

  void tighten(double proved) {
    bound = spendsBudget() ? Math.min(bound, proved) : Math.max(bound, proved);
  }

  Proposal proposal(String label) {
    return new Proposal(label, question, seeds, OptionalDouble.of(bound()));
  }

  /** The answer, with its proof or its gap. Its seeds were replayed before they were taken. */
  Table.Row row(String label) {
    return new Table.Row()
        .showing(proposal(label))
        .with(Table.SEEDS, seeds.size())
        .with(Table.COST, cost)
        .with(Table.ADOPTION, spendsBudget() ? value : replay(seeds).longTermAdoption())
        .with(Table.STATUS, settled() ? "optimal" : "feasible")
        .with(Table.BOUND, bound())
        .with(Table.GAP, Plan.gap(value, bound()));
  }

  Point point(double x, int row) {
    return Point.at(x, value).boundedBy(bound()).inRow(row);
  }
}
