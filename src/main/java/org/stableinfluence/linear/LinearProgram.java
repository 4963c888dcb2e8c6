package org.stableinfluence.linear;

import java.util.Arrays;
import java.util.List;
import org.ojalgo.optimisation.Optimisation;
import org.ojalgo.optimisation.linear.LinearSolver;
import org.ojalgo.structure.Mutate2D;

/**
 * Minimizes a loss over variables from 0 to 1 on ojAlgo, again from the last basis as variables are
 * fixed and freed. The solver's status is not trusted. Any multipliers of 0 or more prove a bound
 * when all variables are bounded (Neumaier and Shcherbina 2004), so the bound is worked out from
 * the solver's multipliers, and holds even if it was interrupted or lost precision.
 */
public final class LinearProgram {
  /** A constraint: the sum of its terms is at most its limit. */
  public interface Inequality {
    int terms();

    int variable(int term);

    double factor(int term);

    double limit();
  }

  /** Well above the rounding error of the bound, as a share of the size of its terms. */
  private static final double ROUNDING = 1e-11;

  private final List<? extends Inequality> rows;
  private final double[] loss;
  private final double lossScale;

  /** Makes the largest factor of each row about 1. */
  private final double[] scale;

  private final double[] limit;
  private final boolean[] lower;
  private final boolean[] upper;
  private final LinearSolver solver;
  private double[] values;

  public LinearProgram(double[] loss, List<? extends Inequality> rows) {
    this.rows = List.copyOf(rows);
    this.loss = loss.clone();
    lossScale = inverse(Arrays.stream(loss).map(Math::abs).max().orElse(0));
    scale = rows.stream().mapToDouble(LinearProgram::scaleOf).toArray();
    limit = new double[rows.size()];
    Arrays.setAll(limit, index -> scale[index] * rows.get(index).limit());
    lower = new boolean[loss.length];
    upper = new boolean[loss.length];
    Arrays.fill(upper, true);
    values = new double[loss.length];

    LinearSolver.Builder builder =
        LinearSolver.newBuilder(Arrays.stream(loss).map(factor -> factor * lossScale).toArray());
    Mutate2D body = builder.inequalities(limit.clone());
    for (int index = 0; index < rows.size(); index++) {
      Inequality row = rows.get(index);
      for (int term = 0; term < row.terms(); term++) {
        body.set(index, row.variable(term), scale[index] * row.factor(term));
      }
    }
    Optimisation.Options options = new Optimisation.Options();
    options.sparse = true;
    options.iterations_abort = 10 * (rows.size() + loss.length);
    solver = builder.lower(0.0).upper(1.0).build(options);
  }

  private static double scaleOf(Inequality row) {
    double largest = 0;
    for (int term = 0; term < row.terms(); term++) {
      largest = Math.max(largest, Math.abs(row.factor(term)));
    }
    return inverse(largest);
  }

  /** A power of two, so that scaling by it is exact. */
  private static double inverse(double size) {
    return size == 0 ? 1 : Math.scalb(1.0, -Math.getExponent(size));
  }

  /** A proved least loss of the solutions between two assignments. An interrupt cuts it short. */
  public double bound(boolean[] least, boolean[] most) {
    for (int variable = 0; variable < loss.length; variable++) {
      if (least[variable] != lower[variable] || most[variable] != upper[variable]) {
        lower[variable] = least[variable];
        upper[variable] = most[variable];
        solver.updateRange(variable, least[variable] ? 1 : 0, most[variable] ? 1 : 0);
      }
    }
    values = solver.solve().toRawCopy1D();

    double[] reduced = loss.clone();
    double bound = 0;
    double size = Arrays.stream(loss).map(Math::abs).sum();
    for (int index = 0; index < rows.size(); index++) {
      double multiplier = Math.abs(solver.getDualMultiplier(index)) / lossScale;
      Inequality row = rows.get(index);
      for (int term = 0; term < row.terms(); term++) {
        double change = multiplier * scale[index] * row.factor(term);
        reduced[row.variable(term)] += change;
        size += Math.abs(change);
      }
      bound -= multiplier * limit[index];
      size += Math.abs(multiplier * limit[index]);
    }
    for (int variable = 0; variable < loss.length; variable++) {
      if (reduced[variable] < 0 ? most[variable] : least[variable]) {
        bound += reduced[variable];
      }
    }
    bound -= ROUNDING * size;
    return Double.isFinite(bound) ? bound : Double.NEGATIVE_INFINITY;
  }

  /** The variable's value in the last solution. It should only guide a search. */
  public double value(int variable) {
    return values[variable];
  }
}
