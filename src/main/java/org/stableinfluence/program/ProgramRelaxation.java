package org.stableinfluence.program;

import java.util.stream.IntStream;
import org.stableinfluence.linear.LinearProgram;
import org.stableinfluence.model.Group;
import org.stableinfluence.plan.Question;

/** A program's linear relaxation. The rows that fix a variable become bounds, which cost less. */
final class ProgramRelaxation {
  private final LinearProgram linear;
  private final boolean[] required;

  ProgramRelaxation(Program program) {
    Question question = program.question();
    Group open = question.candidates().minus(question.lockedIn());
    // The costs of those not open to choice are left out, lest an enormous one blur the rest.
    double[] costs = new double[program.variables()];
    open.stream().forEach(person -> costs[person] = question.population().cost(person));

    Row budget =
        new Row(
            Row.Kind.BUDGET,
            "budget",
            open.toArray(),
            open.stream().mapToDouble(person -> costs[person]).toArray(),
            question.spendable());
    linear =
        new LinearProgram(
            program.maximizes()
                ? IntStream.range(0, costs.length).mapToDouble(program::loss).toArray()
                : costs,
            program.rows().stream()
                .filter(row -> !row.fixesVariable())
                .map(row -> row.kind == Row.Kind.BUDGET ? budget : row)
                .toList());
    required = new boolean[program.variables()];
    program.rows().stream().filter(Row::isAtLeast).forEach(row -> required[row.variable(0)] = true);
  }

  /** A proved least loss of the solutions that have these seeds and lie within {@code most}. */
  double bound(Group chosen, boolean[] most) {
    boolean[] least = required.clone();
    chosen.stream().forEach(person -> least[person] = true);
    return linear.bound(least, most);
  }

  /** How far the last relaxation solved makes the person a seed. */
  double value(int person) {
    return linear.value(person);
  }
}
