package org.stableinfluence.study.search;

import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.IntPredicate;
import org.stableinfluence.chart.Point;
import org.stableinfluence.dynamics.Outcome;
import org.stableinfluence.dynamics.Simulator;
import org.stableinfluence.dynamics.Trajectory;
import org.stableinfluence.model.Group;
import org.stableinfluence.model.Population;
import org.stableinfluence.plan.Goal;
import org.stableinfluence.plan.Optimality;
import org.stableinfluence.plan.Plan;
import org.stableinfluence.plan.Question;
import org.stableinfluence.plan.Reachability;
import org.stableinfluence.study.Proposal;
import org.stableinfluence.study.Table;

/**
 * The best seeds and the best bound so far for one question, by {@linkplain Optimality score}. Both
 * may come from its own searches or from those of related questions. It has an answer from the
 * start, however poor.
 */
public final class BestKnown implements Schedule.Job {
  private final Question question;
  private final Group convertible;
  private Group seeds;
  private double score;
  private double bound;
  private boolean examined;

  /** Throws {@link org.stableinfluence.plan.NoPlanException} if nothing answers the question. */
  public BestKnown(Question question) {
    this.question = question;
    convertible = Reachability.check(question);
    boolean budgeted = question.spendsBudget();
    seeds = budgeted || convertible.isEmpty() ? question.lockedIn() : question.candidates();
    score = Optimality.score(question, replay(seeds));
    bound = budgeted ? replay(question.candidates()).longTermAdoption() : 0;
  }

  /** The same knowledge under a larger budget. It spares a long curve the first replays. */
  public BestKnown(BestKnown fresh, double budget) {
    question = withGoal(fresh.question, new Goal.SpendBudget(budget));
    convertible = fresh.convertible;
    seeds = fresh.seeds;
    score = fresh.score;
    bound = fresh.bound;
  }

  public static Question withGoal(Question question, Goal goal) {
    return new Question(
        question.population(), question.subsidy(), goal, question.lockedIn(), question.lockedOut());
  }

  public Question question() {
    return question;
  }

  public Group convertible() {
    return convertible;
  }

  public Group seeds() {
    return seeds;
  }

  /** The cost of converting everyone, or the adoption that the budget buys. */
  public double value() {
    return question.spendsBudget() ? score : question.population().cost(seeds);
  }

  /** On the {@link #value}. */
  public double bound() {
    return Optimality.shownBound(question, seeds, score, bound);
  }

  /** Whether the answer is more than the one it started with: searched for, or proved. */
  public boolean examined() {
    return examined || settled();
  }

  /** Seeds that cost nothing would pass as optimal unexamined, however many were needless. */
  @Override
  public boolean settled() {
    return !Optimality.beats(question, bound, score)
        && (examined || seeds.equals(question.lockedIn()));
  }

  @Override
  public int size() {
    return Schedule.size(question.population().network());
  }

  @Override
  public void attempt(Schedule schedule) {
    Plan plan =
        schedule.search(question, (found, proved) -> !Optimality.beats(question, bound, found));
    tighten(plan.scoreBound());
    if (question.spendsBudget()) {
      take(plan.seeds());
    } else {
      trimmed(plan.seeds(), Group.NOBODY, schedule).ifPresent(this::take);
    }
  }

  public Outcome replay(Group people) {
    Population population = question.population();
    Trajectory run = Simulator.run(population, question.subsidy(), people);
    return new Outcome(population, question.subsidy(), people, run, convertible);
  }

  /** The score of the seeds; absent if they do not answer the question. */
  public OptionalDouble scoreOf(Group people) {
    Outcome outcome = replay(people);
    return Plan.answers(question, outcome)
        ? OptionalDouble.of(Optimality.score(question, outcome))
        : OptionalDouble.empty();
  }

  /** Whether the best so far is better than this score, or than all that this bound allows. */
  public boolean beats(double other) {
    return Optimality.beats(question, score, other);
  }

  /** Whether the seeds answer the question exactly as well as the best so far. */
  public boolean isAsGood(Group people) {
    return scoreOf(people).stream()
        .anyMatch(other -> !beats(other) && !Optimality.beats(question, other, score));
  }

  /**
   * Drops the needless seeds, but for the spared, from a plan as good as the best. A cheapest plan
   * can lose only those who cost nothing. Absent if the time ends first.
   */
  public Optional<Group> trimmed(Group people, Group spared, Schedule schedule) {
    IntPredicate free = seed -> question.spendsBudget() || question.population().cost(seed) == 0;
    return pruned(people, Group.of(people.minus(spared).stream().filter(free)), schedule);
  }

  /** More seeds never hurt, so one pass finds all of the doubtful who are needless. */
  private Optional<Group> pruned(Group people, Group doubtful, Schedule schedule) {
    Group kept = people;
    for (int seed :
        Subproblem.sorted(question.population(), doubtful.minus(question.lockedIn()).stream())) {
      if (schedule.isOver()) {
        return Optional.empty();
      }
      Group fewer = kept.minus(Group.of(seed));
      kept = scoreOf(fewer).stream().anyMatch(other -> !beats(other)) ? fewer : kept;
    }
    return Optional.of(kept);
  }

  /** Takes seeds of whom none is needless, if they do no worse than the best so far. */
  public void take(Group people) {
    examined = true;
    OptionalDouble achieved = scoreOf(people);
    if (achieved.isPresent() && !beats(achieved.getAsDouble())) {
      seeds = people;
      score = achieved.getAsDouble();
    }
  }

  /** Tries the seeds of a harder question, if they are cheaper. Here some may be needless. */
  public void borrow(BestKnown harder, Schedule schedule) {
    if (harder.beats(score) && scoreOf(harder.seeds).isPresent()) {
      pruned(harder.seeds, harder.seeds, schedule).ifPresent(this::take);
    }
  }

  /** Takes the seeds found for another budget, if this one covers them and they do no worse. */
  public void share(BestKnown other) {
    if (!beats(other.score) && !other.seeds.equals(seeds) && question.affords(other.seeds)) {
      seeds = other.seeds;
      score = other.score;
    }
  }

  /** Takes the bound of a question that every answer to this one also answers. */
  public void tighten(BestKnown relaxed) {
    tighten(relaxed.bound);
  }

  public void tighten(double proved) {
    bound = question.spendsBudget() ? Math.min(bound, proved) : Math.max(bound, proved);
  }

  public Proposal proposal(String label) {
    return new Proposal(label, question, seeds, OptionalDouble.of(bound()));
  }

  /** The answer, with its proof or its gap. Its seeds were replayed before they were taken. */
  public Table.Row row(String label) {
    return new Table.Row()
        .showing(proposal(label))
        .with(Table.SEEDS, seeds.size())
        .with(Table.COST, question.population().cost(seeds))
        .with(Table.ADOPTION, question.spendsBudget() ? score : replay(seeds).longTermAdoption())
        .with(Table.STATUS, settled() ? "optimal" : "feasible")
        .with(Table.BOUND, bound())
        .with(Table.GAP, Plan.gap(value(), bound()));
  }

  public Point point(double x, int row) {
    return Point.at(x, value()).boundedBy(bound()).inRow(row);
  }
}
