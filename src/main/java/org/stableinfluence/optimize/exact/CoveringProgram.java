package org.stableinfluence.optimize.exact;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;
import org.stableinfluence.linear.LinearProgram;
import org.stableinfluence.optimize.part.Part;
import org.stableinfluence.optimize.part.Searcher;
import org.stableinfluence.optimize.part.Trial;
import org.stableinfluence.optimize.run.Meter;

/**
 * The integer program on ojAlgo: the cheapest seeds that meet a demand, with one binary per person
 * and rows generated on demand. It branches best bound first, so that its bound rises steadily.
 */
public final class CoveringProgram extends Searcher {
  /** Beyond this one relaxation can take longer than a user should wait for Cancel. */
  public static final int MOST_PEOPLE = 150;

  private static final int ROWS_PER_ROUND = 20;
  private static final int ROUNDS_PER_BRANCH = 8;
  private static final double TOLERANCE = 1e-6;

  /**
   * The plans between two sets of seeds, with the rows that were tight in them.
   *
   * @param rounds how often it has been solved again with more rows
   */
  @SuppressWarnings("ArrayRecordComponent") // Never compared for equality.
  private record Branch(
      boolean[] least,
      boolean[] most,
      List<CoverRow> rows,
      double bound,
      int rounds,
      long number) {}

  private final Trial trial;
  private final RowFinder finder;
  private final RowList known = new RowList();
  private final PriorityQueue<Branch> branches =
      new PriorityQueue<>(
          Comparator.comparingDouble(Branch::bound).thenComparingLong(branch -> -branch.number));
  private long branchesMade;
  private int @Nullable [] best;
  private double bestCost = Double.POSITIVE_INFINITY;

  CoveringProgram(Part part, Demand demand, RowList rows, SplittableRandom random, Meter meter) {
    super(part, random, meter);
    trial = demand.trial(part, meter);
    finder = new RowFinder(part, demand, random, meter);
    known.copyFrom(rows);
    boolean[] open = new boolean[part.size];
    Arrays.stream(part.open).forEach(person -> open[person] = true);
    branches.add(new Branch(new boolean[part.size], open, List.of(), 0, 0, branchesMade++));
  }

  /** No seeds that meet the demand cost less. */
  double bound() {
    return branches.isEmpty() ? bestCost : Math.min(bestCost, branches.element().bound);
  }

  int @Nullable [] best() {
    return best;
  }

  /** Works until it has seeds within the limit, or proof that there are none. */
  void search(double limit) {
    while (bestCost > limit && bound() <= limit && !meter.turnOver()) {
      explore(branches.remove());
    }
  }

  private void explore(Branch branch) {
    if (!passes(part.where(person -> branch.most[person]))
        || offer(part.where(person -> branch.least[person]))) {
      return;
    }
    double[] shares = new double[part.size];
    double bound = Math.max(branch.bound, relax(branch, shares));
    offer(part.where(person -> shares[person] > 0.5));
    List<CoverRow> rows = new ArrayList<>(branch.rows);
    rows.removeIf(row -> row.sum(shares) > row.seeds + 0.1);
    List<CoverRow> violated = violatedRows(shares);
    rows.addAll(violated);

    if (!violated.isEmpty()
        && branch.rounds + 1 < (branch.number == 0 ? part.size : ROUNDS_PER_BRANCH)) {
      branches.add(
          new Branch(branch.least, branch.most, rows, bound, branch.rounds + 1, branch.number));
      return;
    }
    int person =
        Arrays.stream(part.where(other -> branch.most[other] && !branch.least[other]))
            .boxed()
            .min(Comparator.comparingDouble(other -> Math.abs(shares[other] - 0.6)))
            .orElseThrow();
    boolean[] with = branch.least.clone();
    boolean[] without = branch.most.clone();
    with[person] = true;
    without[person] = false;
    branches.add(new Branch(branch.least, without, rows, bound, 0, branchesMade++));
    branches.add(new Branch(with, branch.most, rows, bound, 0, branchesMade++));
  }

  /** Returns a bound on the branch, and fills in the fractional seeds behind it. */
  private double relax(Branch branch, double[] shares) {
    double spent = part.cost(part.where(person -> branch.least[person]));

    if (branch.rows.isEmpty()) {
      Arrays.setAll(shares, person -> branch.least[person] ? 1 : 0);
      return spent;
    }
    LinearProgram program = new LinearProgram(part.cost, branch.rows);
    double bound = Math.max(spent, program.bound(branch.least, branch.most));
    Arrays.setAll(
        shares,
        person ->
            branch.most[person] && program.value(person) > 0
                ? Math.min(1, program.value(person))
                : 0);
    long rows = branch.rows.size();
    meter.charge(50_000 + 5 * rows * rows * (rows + part.size));
    return bound;
  }

  private List<CoverRow> violatedRows(double[] shares) {
    finder.separate(trial, shares, known::add);
    List<CoverRow> violated = new ArrayList<>();
    for (int index = 0; index < known.size(); index++) {
      CoverRow row = known.get(index);
      meter.charge(row.members.length);
      if (row.sum(shares) < row.seeds - TOLERANCE) {
        row.lastUsed = meter.spent();
        violated.add(row);
      }
    }
    violated.sort(Comparator.comparingDouble(row -> row.sum(shares) / row.seeds));
    return violated.subList(0, Math.min(ROWS_PER_ROUND, violated.size()));
  }

  private boolean offer(int[] seeds) {
    boolean passes = passes(seeds);
    if (passes && part.cost(seeds) < bestCost) {
      best = seeds;
      bestCost = part.cost(seeds);
    }
    return passes;
  }

  private boolean passes(int[] seeds) {
    Arrays.stream(seeds).forEach(trial::push);
    boolean passes = trial.passes();
    trial.popTo(0);
    meter.charge(20L * part.size);
    return passes;
  }
}
