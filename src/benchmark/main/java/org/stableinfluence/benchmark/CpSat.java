package org.stableinfluence.benchmark;

import com.google.ortools.Loader;
import com.google.ortools.sat.BoolVar;
import com.google.ortools.sat.CpModel;
import com.google.ortools.sat.CpSolver;
import com.google.ortools.sat.CpSolverStatus;
import com.google.ortools.sat.LinearExpr;
import com.google.ortools.sat.LinearExprBuilder;
import java.util.OptionalDouble;
import org.stableinfluence.program.Program;
import org.stableinfluence.program.Row;

/**
 * What OR-Tools CP-SAT made of one of the paper's programs.
 *
 * @param value of its best plan, if it found one
 * @param seconds in the solver alone, and never more than the cap
 */
record CpSat(OptionalDouble value, boolean proved, double seconds) {
  /** Adoption counts each of the last two steps by half, and CP-SAT wants whole numbers. */
  private static final int SCALE = 2;

  /** The costs and the budget must be whole. */
  static CpSat solve(Program program, int workers, double cap) {
    Loader.loadNativeLibraries();
    CpModel model = new CpModel();
    BoolVar[] variables = new BoolVar[program.variables()];
    LinearExprBuilder objective = LinearExpr.newBuilder();
    for (int variable = 0; variable < variables.length; variable++) {
      variables[variable] = model.newBoolVar("");
      if (program.objective(variable) != 0) {
        objective.addTerm(variables[variable], Math.round(SCALE * program.objective(variable)));
      }
    }
    for (Row row : program.rows()) {
      LinearExprBuilder sum = LinearExpr.newBuilder();
      for (int term = 0; term < row.terms(); term++) {
        sum.addTerm(variables[row.variable(term)], Math.round(row.factor(term)));
      }
      if (row.isAtLeast()) {
        model.addGreaterOrEqual(sum, Math.round(row.limit()));
      } else {
        model.addLessOrEqual(sum, Math.round(row.limit()));
      }
    }
    if (program.maximizes()) {
      model.maximize(objective);
    } else {
      model.minimize(objective);
    }

    CpSolver solver = new CpSolver();
    solver.getParameters().setNumWorkers(workers).setMaxTimeInSeconds(cap);
    CpSolverStatus status = solver.solve(model);
    boolean proved = status == CpSolverStatus.OPTIMAL;
    if (status == CpSolverStatus.INFEASIBLE || status == CpSolverStatus.MODEL_INVALID) {
      throw new IllegalStateException("CP-SAT calls the program " + status + ".");
    }
    return new CpSat(
        proved || status == CpSolverStatus.FEASIBLE
            ? OptionalDouble.of(solver.objectiveValue() / SCALE)
            : OptionalDouble.empty(),
        proved,
        Math.min(cap, solver.wallTime()));
  }
}
