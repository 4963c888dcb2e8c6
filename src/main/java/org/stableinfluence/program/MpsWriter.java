package org.stableinfluence.program;

import static org.stableinfluence.program.ProgramFormat.number;

import java.io.IOException;
import java.io.Writer;
import java.util.List;

/** Writes a program in free MPS format, which lists its terms by variable rather than by row. */
final class MpsWriter {
  private final Program program;
  private final List<Row> rows;
  private final Writer out;

  MpsWriter(Program program, Writer out) {
    this.program = program;
    this.rows = program.rows();
    this.out = out;
  }

  void write() throws IOException {
    out.write("NAME stable_influence FREE\nROWS\n N objective\n");
    for (Row row : rows) {
      line(row.isAtLeast() ? "G" : "L", row.name());
    }
    out.write("COLUMNS\n");
    line("MARKER", "'MARKER'", "'INTORG'");
    columns();
    line("MARKER", "'MARKER'", "'INTEND'");
    out.write("RHS\n");
    for (Row row : rows) {
      if (row.limit() != 0) {
        line("limit", row.name(), number(row.limit()));
      }
    }
    out.write("BOUNDS\n");
    for (int variable = 0; variable < program.variables(); variable++) {
      line("UP", "bound", program.name(variable), "1");
    }
    out.write("ENDATA\n");
  }

  private void columns() throws IOException {
    int[] begin = new int[program.variables() + 1];
    for (Row row : rows) {
      for (int term = 0; term < row.terms(); term++) {
        begin[row.variable(term) + 1]++;
      }
    }
    for (int variable = 0; variable < program.variables(); variable++) {
      begin[variable + 1] += begin[variable];
    }
    int[] next = begin.clone();
    Row[] rowAt = new Row[begin[program.variables()]];
    int[] termAt = new int[rowAt.length];
    for (Row row : rows) {
      for (int term = 0; term < row.terms(); term++) {
        int place = next[row.variable(term)]++;
        rowAt[place] = row;
        termAt[place] = term;
      }
    }
    for (int variable = 0; variable < program.variables(); variable++) {
      String name = program.name(variable);
      if (program.loss(variable) != 0 || begin[variable] == begin[variable + 1]) {
        line(name, "objective", number(program.loss(variable)));
      }
      for (int place = begin[variable]; place < begin[variable + 1]; place++) {
        line(name, rowAt[place].name(), number(rowAt[place].factor(termAt[place])));
      }
    }
  }

  private void line(String... fields) throws IOException {
    out.write(" " + String.join(" ", fields) + "\n");
  }
}
