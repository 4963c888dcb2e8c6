package org.stableinfluence.program;

import java.util.stream.IntStream;
import org.stableinfluence.linear.LinearProgram;
import org.stableinfluence.model.Group;
import org.stableinfluence.model.Population;

/** A program's linear relaxation. The rows that fix a variable become bounds, which cost less. */
final class Relaxation {
  private record AtMost(Row row) implements LinearProgram.Inequality {
    @Override
    public int terms() {
      return row.terms();
    }

    @Override
    public int variable(int term) {
      return row.variable(term);
    }

    @Override
    public double factor(int term) {
      return row.factor(term);
    }

    @Override
    public double limit() {
      return row.kind == Row.Kind.BUDGET ? row.limit() + Population.TOLERANCE : row.limit();
    }
  }

  private final LinearProgram linear;
  private final boolean[] required;

  Relaxation(Program program) {
    linear =
        new LinearProgram(
            IntStream.range(0, program.variables()).mapToDouble(program::loss).toArray(),
            program.rows().stream().filter(row -> !row.fixesVariable()).map(AtMost::new).toList());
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
