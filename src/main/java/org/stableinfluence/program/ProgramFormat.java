package org.stableinfluence.program;

import java.io.IOException;
import java.io.Writer;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.stableinfluence.model.BadInputException;
import org.stableinfluence.model.Group;
import org.stableinfluence.model.Network;

/** The files in which other solvers take a program. Both are plain ASCII, whatever the names. */
public enum ProgramFormat {
  /** CPLEX LP. */
  LP,
  /** Free MPS. It always minimizes, so adoption is negated. */
  MPS;

  private static final int COMMENT_WIDTH = 200;

  /** The format that a file's name asks for. */
  public static ProgramFormat of(String fileName) {
    for (ProgramFormat format : values()) {
      if (fileName.toUpperCase(Locale.ROOT).endsWith("." + format.name())) {
        return format;
      }
    }
    throw new BadInputException(
        "The program cannot be written to \"" + fileName + "\". End the name in .lp or .mps.");
  }

  public void write(Program program, Writer out) throws IOException {
    for (String line : preface(program)) {
      out.write((this == LP ? "\\ " : "* ") + line + "\n");
    }
    if (this == LP) {
      new LpWriter(program, out).write();
    } else {
      new MpsWriter(program, out).write();
    }
  }

  /** What whoever solves the program elsewhere should know; empty in most cases. */
  public static List<String> cautions(Program program) {
    Group delicate = program.delicate();
    return delicate.isEmpty()
        ? List.of()
        : List.of(
            "The rows of "
                + delicate.size()
                + " of the people need weights finer than most solvers' tolerances. Simulate the"
                + " seeds that the solver finds, or round the weights.");
  }

  private List<String> preface(Program program) {
    Horizon horizon = program.horizon();
    List<String> lines = new ArrayList<>();
    lines.add(
        "Spencer and Howarth's time-indexed program "
            + (program.question().subsidy().isTemporary() ? "temp" : "fd")
            + (program.maximizes() ? "BMC" : "MCC")
            + ", written by Stable Influence.");
    lines.add(
        "y_I_NAME = 1: person I is a seed, green in steps 0 to "
            + (horizon.subsidized() - 1)
            + ".");
    lines.add("x_I_T = 1: person I is green at step T, from 0 to " + (int) horizon.last() + ".");
    if (this == MPS && program.maximizes()) {
      lines.add("The objective is minimized: it is the long-term adoption negated.");
    }
    lines.addAll(cautions(program));
    Network network = program.question().population().network();
    for (int person = 0; person < network.size(); person++) {
      lines.add("Person " + (person + 1) + ": " + printable(network.name(person)));
    }
    return lines;
  }

  private static String printable(String name) {
    StringBuilder text = new StringBuilder();
    for (int index = 0; index < name.length() && text.length() < COMMENT_WIDTH; index++) {
      char letter = name.charAt(index);
      if (letter >= ' ' && letter <= '~' && letter != '\\') {
        text.append(letter);
      } else {
        text.append(String.format(Locale.ROOT, "<U+%04X>", (int) letter));
      }
    }
    return text.toString();
  }

  /** The number exactly, and whole numbers without a point. */
  static String number(double value) {
    return value == Math.rint(value) && Math.abs(value) < 0x1p53
        ? Long.toString((long) value)
        : BigDecimal.valueOf(value).stripTrailingZeros().toString();
  }
}
