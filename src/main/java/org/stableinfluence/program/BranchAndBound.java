package org.stableinfluence.program;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.stream.IntStream;
import org.stableinfluence.model.Group;
import org.stableinfluence.model.Population;
import org.stableinfluence.plan.Question;

/**
 * Solves a program by branching on its seeds, which settle all other variables, with bounds from
 * ojAlgo's simplex method. ojAlgo's own branching is not used: it gives no bound when cut short,
 * takes a relaxation that it failed to solve for an infeasible one, and leaves threads running.
 *
 * <p>Values are losses: an added cost, or adoption negated. One thread runs the search, and ends it
 * when interrupted; any thread may read its {@link #standing}.
 */
final class BranchAndBound implements Runnable {
  /** The best seeds so far, and the least loss that any seeds can have. */
  record Standing(Group seeds, double loss, double bound) {}

  /** The plans that hold all of {@code chosen} and any of {@code open}. */
  private record Branch(Group chosen, Group open, double bound, long number) {}

  private static final double IMPOSSIBLE = Double.POSITIVE_INFINITY;

  private final Program program;
  private final Question question;
  private final Population population;
  private final double budget;

  /** Every loss is a multiple of this; 0 if there is no such unit. */
  private final double unit;

  private final PriorityQueue<Branch> branches =
      new PriorityQueue<>(
          Comparator.comparingDouble(Branch::bound)
              .thenComparing(Comparator.comparingLong(Branch::number).reversed()));
  private long branchesMade;
  private volatile Standing standing;

  /** Starts with a plan of the best connected people. */
  BranchAndBound(Program program) {
    this.program = program;
    question = program.question();
    population = question.population();
    budget = question.spendable();
    Group chosen = question.lockedIn();
    Group open = question.candidates().minus(chosen);
    boolean wholeCosts = open.stream().allMatch(p -> population.cost(p) % 1 == 0);
    unit = program.maximizes() ? 1.0 / program.horizon().cycle() : wholeCosts ? 1 : 0;
    double bound = program.maximizes() ? loss(question.candidates()) : 0;
    standing = new Standing(chosen, IMPOSSIBLE, bound);
    fill(chosen, ranked(open, Comparator.comparingInt(population.network().audience()::degree)));
    branches.add(new Branch(chosen, open, bound, branchesMade++));
  }

  Standing standing() {
    return standing;
  }

  @Override
  public void run() {
    if (!isUnfinished()) {
      return;
    }
    ProgramRelaxation relaxation = new ProgramRelaxation(program);
    while (isUnfinished() && !Thread.currentThread().isInterrupted()) {
      explore(branches.remove(), relaxation);
      double bound = isUnfinished() ? branches.element().bound() : standing.loss();
      standing = new Standing(standing.seeds(), standing.loss(), bound);
    }
  }

  private boolean isUnfinished() {
    return !branches.isEmpty() && branches.element().bound() < standing.loss();
  }

  private void explore(Branch branch, ProgramRelaxation relaxation) {
    Group chosen = branch.chosen();
    Group open = Group.of(branch.open().stream().filter(p -> fits(chosen.plus(Group.of(p)))));
    Group all = chosen.plus(open);
    Optional<boolean[]> most = program.solution(all);
    if (most.isEmpty()) {
      return;
    }
    // More seeds never hurt, so one end of the branch is its best plan if that end is a plan at
    // all.
    Group end = program.maximizes() ? all : chosen;
    if (fits(end) && loss(end) < IMPOSSIBLE) {
      offer(end, end.stream().boxed().toList());
      return;
    }
    double bound =
        Math.max(
            branch.bound(),
            program.maximizes()
                ? loss(all)
                : question.addedCost(chosen)
                    + open.stream().mapToDouble(population::cost).min().orElseThrow());
    if (bound >= standing.loss()) {
      return;
    }
    double relaxed = relaxation.bound(chosen, most.get());
    bound = Math.max(bound, unit == 0 ? relaxed : Math.ceil(relaxed / unit) * unit);

    List<Integer> ranking = ranked(open, Comparator.comparingDouble(relaxation::value));
    fill(chosen, ranking);
    Group next = Group.of(ranking.get(0));
    branches.add(new Branch(chosen, open.minus(next), bound, branchesMade++));
    branches.add(new Branch(chosen.plus(next), open.minus(next), bound, branchesMade++));
  }

  private static List<Integer> ranked(Group people, Comparator<Integer> merit) {
    return people.stream().boxed().sorted(merit.reversed()).toList();
  }

  /** Offers the plan that takes people from the top of a ranking while they fit the budget. */
  private void fill(Group chosen, List<Integer> ranking) {
    Group seeds = chosen;
    for (int person : ranking) {
      Group more = seeds.plus(Group.of(person));
      seeds = fits(more) ? more : seeds;
    }
    offer(
        seeds,
        IntStream.concat(chosen.stream(), ranking.stream().mapToInt(p -> p)).boxed().toList());
  }

  /** Drops the seeds that do nothing, the last in rank first, and keeps the plan if it is best. */
  private void offer(Group seeds, List<Integer> ranking) {
    Group kept = seeds;
    double loss = loss(seeds);
    if (program.maximizes() && loss >= standing.loss()) {
      return;
    }
    for (int rank = ranking.size() - 1; rank >= 0; rank--) {
      if (kept.contains(ranking.get(rank))) {
        Group fewer = kept.minus(Group.of(ranking.get(rank)));
        double without = loss(fewer);
        if (without <= loss) {
          kept = fewer;
          loss = without;
        }
      }
    }
    if (loss < standing.loss()) {
      standing = new Standing(kept, loss, Math.min(loss, standing.bound()));
    }
  }

  private boolean fits(Group seeds) {
    return question.addedCost(seeds) <= budget;
  }

  private double loss(Group seeds) {
    return program
        .solution(seeds)
        .map(values -> program.maximizes() ? lossOf(values) : question.addedCost(seeds))
        .orElse(IMPOSSIBLE);
  }

  private double lossOf(boolean[] values) {
    return IntStream.range(0, values.length)
        .filter(v -> values[v])
        .mapToDouble(program::loss)
        .sum();
  }
}
