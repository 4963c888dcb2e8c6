package org.stableinfluence.program;

import static org.stableinfluence.program.ProgramFormat.number;

import java.io.IOException;
import java.io.Writer;

/** Writes a program in CPLEX LP format, in lines short enough for every reader. */
final class LpWriter {
  private static final int LINE_WIDTH = 100;

  private final Program program;
  private final Writer out;
  private int column;

  LpWriter(Program program, Writer out) {
    this.program = program;
    this.out = out;
  }

  void write() throws IOException {
    section(program.maximizes() ? "Maximize" : "Minimize");
    put(program.maximizes() ? "adoption:" : "cost:");
    int people = program.question().population().size();
    for (int variable = 0; variable < program.variables(); variable++) {
      if (program.objective(variable) != 0 || (variable < people && !program.maximizes())) {
        term(program.objective(variable), variable);
      }
    }
    endLine();
    section("Subject To");
    for (Row row : program.rows()) {
      put(row.name() + ":");
      for (int term = 0; term < row.terms(); term++) {
        term(row.factor(term), row.variable(term));
      }
      put((row.isAtLeast() ? ">= " : "<= ") + number(row.limit()));
      endLine();
    }
    section("Binary");
    for (int variable = 0; variable < program.variables(); variable++) {
      put(program.name(variable));
    }
    endLine();
    section("End");
  }

  private void section(String title) throws IOException {
    out.write(title);
    endLine();
  }

  private void term(double factor, int variable) throws IOException {
    String size = Math.abs(factor) == 1 ? "" : number(Math.abs(factor)) + " ";
    put((factor < 0 ? "- " : "+ ") + size + program.name(variable));
  }

  private void put(String text) throws IOException {
    if (column + text.length() >= LINE_WIDTH) {
      endLine();
    }
    out.write(' ');
    out.write(text);
    column += text.length() + 1;
  }

  private void endLine() throws IOException {
    out.write('\n');
    column = 0;
  }
}
