package org.stableinfluence.study.search;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;
import org.stableinfluence.chart.Point;
import org.stableinfluence.dynamics.Aim;
import org.stableinfluence.model.Group;
import org.stableinfluence.plan.Goal;
import org.stableinfluence.plan.NoPlanException;
import org.stableinfluence.plan.Optimality;
import org.stableinfluence.plan.Plan;
import org.stableinfluence.plan.Question;
import org.stableinfluence.plan.Reachability;
import org.stableinfluence.report.NameOrder;
import org.stableinfluence.study.Proposal;
import org.stableinfluence.study.Table;
import org.stableinfluence.worlds.Draws;
import org.stableinfluence.worlds.Outcomes;

/**
 * The best seeds and the best bound so far for one question, by {@linkplain Optimality score}. Both
 * may come from its own searches or from those of related questions. It has an answer from the
 * start, however poor. Over random worlds nothing is proved, and seeds are compared on other worlds
 * than those from which the figures come.
 */
public final class BestKnown implements Schedule.Job {
  private static final Set<Plan.Ending> CUT_SHORT =
      Set.of(Plan.Ending.TIME_LIMIT, Plan.Ending.WORK_LIMIT, Plan.Ending.CANCELLED);

  private final Question question;
  private final Replays fresh;
  private final Replays choosing;
  private Group seeds;
  private double score;
  private double bound;
  private boolean examined;

  /** Whether a search has ended of its own accord, so that a longer one would not help. */
  private boolean exhausted;

  private @Nullable Trials judged;

  /** Throws {@link NoPlanException} if nothing answers the question. */
  public BestKnown(Question question, Draws draws) {
    this.question = question;
    Aim aim = question.goal().aim();
    fresh = new Replays(question, aim, draws, Reachability.check(question));
    choosing = isSampled() ? fresh.forChoosing(fresh.count()) : fresh;
    if (question.spendsBudget()) {
      seeds = question.lockedIn();
      score = choosing.of(seeds).adoption.mean();
      bound =
          isSampled()
              ? question.population().size()
              : fresh.of(question.candidates()).adoption.mean();
      return;
    }
    boolean nothingToDo = !question.hasWorlds() && aim.everyone() && fresh.convertible().isEmpty();
    seeds = nothingToDo ? question.lockedIn() : question.candidates();
    score = question.addedCost(seeds);
    if (question.hasWorlds()) {
      Outcomes best = fresh.forecaster().run(List.of(seeds)).get(0);
      if (!Plan.meetsGoal(question, best.forecast())) {
        throw Reachability.beyond(question, best);
      }
    }
  }

  /** The same start under another budget. It spares a long curve the first replays. */
  public BestKnown(BestKnown start, Goal.SpendBudget budget) {
    question = start.question.withGoal(budget);
    fresh = start.fresh;
    choosing = start.choosing;
    seeds = start.seeds;
    score = start.score;
    bound = start.bound;
  }

  public Question question() {
    return question;
  }

  /** At the recorded thresholds. */
  public Group convertible() {
    return fresh.convertible();
  }

  public Group seeds() {
    return seeds;
  }

  /** The cost of meeting the aim, or the mean adoption that the budget buys. */
  public double value() {
    if (!question.spendsBudget()) {
      return question.population().cost(seeds);
    }
    return isSampled() ? trials().adoption.mean() : score;
  }

  /** What the seeds do in fresh worlds. */
  public Trials trials() {
    if (judged == null || !judged.seeds.equals(seeds)) {
      judged = fresh.of(seeds);
    }
    return judged;
  }

  /** On the {@link #value}. */
  public double bound() {
    return Optimality.shownBound(question, seeds, score, bound);
  }

  /** Whether the answer is more than the one it started with: searched for, or proved. */
  public boolean examined() {
    return examined || isProved();
  }

  /** Seeds that cost nothing would pass as optimal unexamined, however many were needless. */
  public boolean isProved() {
    return !isSampled()
        && !Optimality.beats(question, bound, score)
        && (examined || seeds.equals(question.lockedIn()));
  }

  @Override
  public boolean settled() {
    return exhausted || isProved();
  }

  @Override
  public boolean isSampled() {
    return question.population().uncertainty().isSampled();
  }

  @Override
  public int size() {
    return Schedule.size(question.population().network());
  }

  @Override
  public void attempt(Schedule schedule) {
    Plan plan =
        schedule.search(question, (found, proved) -> !Optimality.beats(question, bound, found));
    exhausted = !CUT_SHORT.contains(plan.ending());
    if (!isSampled()) {
      tighten(plan.scoreBound());
    }
    if (question.spendsBudget()) {
      take(plan.seeds());
    } else if (isSampled()) {
      // The search has seen to the confidence, which other worlds might just miss.
      examined = true;
      seeds = plan.seeds();
      score = plan.score();
    } else {
      trimmed(plan.seeds(), Group.NOBODY, schedule).ifPresent(this::take);
    }
  }

  /** The score of seeds that keep to the locks; absent if they do not answer the question. */
  public OptionalDouble scoreOf(Group people) {
    Trials trials = choosing.of(people);
    if (question.spendsBudget()) {
      return question.affords(people)
          ? OptionalDouble.of(trials.adoption.mean())
          : OptionalDouble.empty();
    }
    return Optimality.exceeds(question.goal().confidence(), trials.success.mean())
            || trials.success.mean() == 0
        ? OptionalDouble.empty()
        : OptionalDouble.of(question.addedCost(people));
  }

  public boolean beats(BestKnown other) {
    return beats(other.score);
  }

  /** Whether the best so far is better than this score, or than all that this bound allows. */
  public boolean beats(double other) {
    return Optimality.beats(question, score, other);
  }

  /** Whether the seeds answer the question exactly as well as the best so far. */
  public boolean isAsGood(Group people) {
    return scoreOf(people).stream()
        .anyMatch(theirs -> !beats(theirs) && !Optimality.beats(question, theirs, score));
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
        NameOrder.sorted(question.population(), doubtful.minus(question.lockedIn()).stream())) {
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
    if (!isSampled() && harder.beats(this) && scoreOf(harder.seeds).isPresent()) {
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
    return new Proposal(
        label, question, seeds, OptionalDouble.of(bound()), Optional.of(fresh.draws()));
  }

  /** The answer, with its proof or its gap. Its seeds were replayed before they were taken. */
  public Table.Row row(String label) {
    Table.Row row = question.hasWorlds() ? trials().row() : new Table.Row();
    boolean known = question.spendsBudget() && !question.hasWorlds();
    row.showing(proposal(label))
        .with(Table.SEEDS, seeds.size())
        .with(Table.COST, question.population().cost(seeds))
        .with(Table.ADOPTION, known ? score : fresh.once(seeds).longTermAdoption());
    return withProof(row);
  }

  /** Adds the status, the bound and the gap, unless the worlds are random. */
  public Table.Row withProof(Table.Row row) {
    return isSampled()
        ? row
        : row.with(Table.STATUS, isProved() ? "optimal" : "feasible")
            .with(Table.BOUND, bound())
            .with(Table.GAP, Plan.gap(value(), bound()));
  }

  public Point point(double x, int row) {
    return Point.at(x, value()).boundedBy(isSampled() ? value() : bound()).inRow(row);
  }
}
