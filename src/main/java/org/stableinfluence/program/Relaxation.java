package org.stableinfluence.program;

import java.util.stream.IntStream;
import org.stableinfluence.linear.LinearProgram;
import org.stableinfluence.model.Group;

/** A program's linear relaxation. The rows that fix a variable become bounds, which cost less. */
final class Relaxation {
  private final LinearProgram linear;
  private final boolean[] required;

  Relaxation(Program program) {
    linear =
        new LinearProgram(
            IntStream.range(0, program.variables()).mapToDouble(program::loss).toArray(),
            program.rows().stream()
                .filter(row -> !row.fixesVariable())
                .map(row -> row.kind == Row.Kind.BUDGET ? beyondLocks(row, program) : row)
                .toList());
    required = new boolean[program.variables()];
    program.rows().stream().filter(Row::isAtLeast).forEach(row -> required[row.variable(0)] = true);
  }

  private static Row beyondLocks(Row budget, Program program) {
    int[] people = IntStream.range(0, budget.terms()).toArray();
    double[] costs = IntStream.of(people).mapToDouble(program::addedCost).toArray();
    return new Row(budget.kind, budget.name(), people, costs, program.question().spendable());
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
