package org.stableinfluence.optimize.exact;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;
import org.stableinfluence.optimize.part.Part;
import org.stableinfluence.optimize.part.Searcher;
import org.stableinfluence.optimize.run.Meter;

/**
 * The covering program's linear relaxation, re-solved in a few pivots as the search fixes people
 * and adds rows. A basis is one tight constraint per person, so a pivot costs the square of the
 * people however many rows there are.
 *
 * <p>It only proposes prices (duals) for the rows. {@link #bound} is worked out afresh from those
 * prices and holds for any that are not negative, so rounding here can weaken a bound but not
 * falsify it.
 */
final class DualSimplex extends Searcher {
  private static final double TOLERANCE = 1e-6;
  private static final double PERTURBATION = 1e-5;
  private static final int PIVOTS_PER_BASIS = 4000;
  private static final int SHORTLIST = 48;

  private final int size;
  private final double[] perturbedCost;
  private final double[] lower;
  private final double[] upper;

  /** How each person's share responds to slack in each tight constraint. */
  private final double[][] response;

  private final double[] shares;
  private final double[] duals;

  /** Each tight constraint is a row or, where this is null, a bound on {@link #tightPerson}. */
  private final @Nullable CoverRow[] tightRow;

  private final int[] tightPerson;
  private final int[] placeOf;
  private final double[] entering;
  private final double[] reducedCost;
  private final CoverRow[] shortlist = new CoverRow[SHORTLIST];
  private final double[] urgency = new double[SHORTLIST];
  private int listed;
  private int pivots;

  DualSimplex(Part part, SplittableRandom random, Meter meter) {
    super(part, random, meter);
    size = part.size;
    perturbedCost = new double[size];
    Arrays.setAll(
        perturbedCost, person -> part.cost[person] * (1 + PERTURBATION * random.nextDouble()));
    lower = new double[size];
    upper = new double[size];
    response = new double[size][size];
    shares = new double[size];
    duals = new double[size];
    tightRow = new CoverRow[size];
    tightPerson = new int[size];
    placeOf = new int[size];
    entering = new double[size];
    reducedCost = new double[size];
    startAfresh();
  }

  private void startAfresh() {
    for (int person = 0; person < size; person++) {
      Arrays.fill(response[person], 0);
      response[person][person] = 1;
      shares[person] = lower[person];
      duals[person] = perturbedCost[person];
      tightRow[person] = null;
      tightPerson[person] = person;
      placeOf[person] = person;
    }
    pivots = 0;
    meter.charge((long) size * size / 8);
  }

  /** Fixes the chosen people at 1 and all but the free ones at 0. */
  void restrict(long[] chosen, long[] free) {
    if (pivots > PIVOTS_PER_BASIS) {
      startAfresh();
    }
    for (int person = 0; person < size; person++) {
      lower[person] = Bits.has(chosen, person) ? 1 : 0;
      upper[person] = Bits.has(free, person) ? 1 : lower[person];
      int place = placeOf[person];
      if (place < 0) {
        continue;
      }
      if (duals[place] < 0 && lower[person] < upper[person]) {
        duals[place] = -duals[place];
        for (double[] responses : response) {
          responses[place] = -responses[place];
        }
      }
      double sign = response[person][place];
      double shift = ((sign > 0 ? lower[person] : upper[person]) - shares[person]) * sign;
      if (shift != 0) {
        for (int other = 0; other < size; other++) {
          shares[other] += response[other][place] * shift;
        }
        meter.charge(size);
      }
    }
    meter.charge(4L * size);
  }

  /** Pivots until no row is violated or the cost is past the limit. */
  void solve(RowList rows, double limit) {
    int allowed = pivots + 20 * size;
    do {
      while (pivotOnWorst()) {
        if (pivots > allowed || cost() > limit * (1 + 2 * PERTURBATION)) {
          return;
        }
      }
    } while (listViolated(rows) && pivotOnWorst());
  }

  private double cost() {
    double cost = 0;
    for (int person = 0; person < size; person++) {
      cost += perturbedCost[person] * shares[person];
    }
    return cost;
  }

  private boolean listViolated(RowList rows) {
    listed = 0;
    int mildest = 0;
    long work = 0;
    for (int index = 0; index < rows.size(); index++) {
      CoverRow row = rows.get(index);
      work += row.members.length / 2 + 4;
      double score = urgency(row);
      if (score > 0 && (listed < SHORTLIST || score > urgency[mildest])) {
        int place = listed < SHORTLIST ? listed++ : mildest;
        shortlist[place] = row;
        urgency[place] = score;
        for (int other = 0; other < listed; other++) {
          mildest = urgency[other] < urgency[mildest] ? other : mildest;
        }
        work += listed / 2;
      }
    }
    meter.charge(work);
    return listed > 0;
  }

  /** The squared distance from the shares to the row, if they violate it. */
  private double urgency(CoverRow row) {
    double gap = row.seeds - row.sum(shares);
    return gap > TOLERANCE ? gap * gap / row.members.length : 0;
  }

  private boolean pivotOnWorst() {
    double worst = 0;
    int person = -1;
    for (int other = 0; other < size; other++) {
      double gap = Math.max(lower[other] - shares[other], shares[other] - upper[other]);
      if (gap > TOLERANCE && gap * gap > worst) {
        worst = gap * gap;
        person = other;
      }
    }
    CoverRow row = null;
    long work = 4L * size;
    for (int index = 0; index < listed; index++) {
      double score = urgency(shortlist[index]);
      work += shortlist[index].members.length / 2 + 4;
      if (score > worst) {
        worst = score;
        row = shortlist[index];
      }
    }
    meter.charge(work);
    if (row != null) {
      return enter(row);
    }
    return person >= 0 && enterBound(person);
  }

  private boolean enter(CoverRow row) {
    Arrays.fill(entering, 0);
    for (int member : row.members) {
      if (placeOf[member] >= 0) {
        entering[placeOf[member]] += response[member][placeOf[member]];
      } else {
        addMultiple(entering, response[member], 1);
      }
    }
    int place = pivot(row.seeds - row.sum(shares));
    if (place >= 0) {
      tightRow[place] = row;
    }
    return place >= 0;
  }

  private boolean enterBound(int person) {
    double sign = shares[person] < lower[person] ? 1 : -1;
    double bound = sign > 0 ? lower[person] : upper[person];
    Arrays.fill(entering, 0);
    addMultiple(entering, response[person], sign);
    int place = pivot(sign * (bound - shares[person]));
    if (place >= 0) {
      tightRow[place] = null;
      tightPerson[place] = person;
      placeOf[person] = place;
      Arrays.fill(response[person], 0);
      response[person][place] = sign;
      shares[person] = bound;
    }
    return place >= 0;
  }

  /** Makes the entering constraint tight, and returns the place it took; -1 if none can yield. */
  private int pivot(double gap) {
    int place = leaving();
    if (place < 0) {
      return -1;
    }
    if (tightRow[place] == null) {
      placeOf[tightPerson[place]] = -1;
    }
    double pivot = entering[place];
    for (int person = 0; person < size; person++) {
      double[] responses = response[person];
      if (placeOf[person] < 0 && Math.abs(responses[place]) > 1e-12) {
        double factor = responses[place] / pivot;
        addMultiple(responses, entering, -factor);
        responses[place] = factor;
        shares[person] += factor * gap;
      }
    }
    double price = Math.max(0, duals[place]) / pivot;
    addMultiple(duals, entering, -price);
    duals[place] = price;
    pivots++;
    return place;
  }

  private int leaving() {
    int best = -1;
    double bestRatio = Double.POSITIVE_INFINITY;
    for (int place = 0; place < size; place++) {
      if (entering[place] > TOLERANCE
          && (tightRow[place] != null || lower[tightPerson[place]] < upper[tightPerson[place]])) {
        double ratio = (Math.max(0, duals[place]) + 1e-9 * perturbedCost[place]) / entering[place];
        if (ratio < bestRatio) {
          bestRatio = ratio;
          best = place;
        }
      }
    }
    meter.charge(4L * size);
    return best;
  }

  private void addMultiple(double[] sum, double[] term, double factor) {
    for (int index = 0; index < sum.length; index++) {
      sum[index] += factor * term[index];
    }
    meter.charge(size / 8 + 4);
  }

  /** The Lagrangian bound of the present prices on the cost of any plan within the restriction. */
  double bound() {
    System.arraycopy(part.cost, 0, reducedCost, 0, size);
    double bound = 0;
    double magnitude = 0;
    for (int place = 0; place < size; place++) {
      CoverRow row = tightRow[place];
      if (row != null && duals[place] > 0) {
        row.lastUsed = meter.spent();
        bound += duals[place] * row.seeds;
        magnitude += duals[place] * row.members.length;
        for (int member : row.members) {
          reducedCost[member] -= duals[place];
        }
        meter.charge(row.members.length);
      }
    }
    for (int person = 0; person < size; person++) {
      bound += reducedCost[person] * (reducedCost[person] > 0 ? lower[person] : upper[person]);
    }
    return Double.isFinite(bound)
        ? bound - 1e-11 * (magnitude + Math.abs(bound))
        : Double.NEGATIVE_INFINITY;
  }

  /**
   * After {@link #bound}: what it rises by if a free person is seeded, or falls short of if
   * negative.
   */
  double reducedCost(int person) {
    return reducedCost[person];
  }

  /** The fractional seeds. Not a copy. */
  double[] shares() {
    return shares;
  }
}
