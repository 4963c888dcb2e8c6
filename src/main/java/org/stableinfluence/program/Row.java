package org.stableinfluence.program;

import org.stableinfluence.linear.LinearProgram;

/** A linear constraint: the sum of its terms is at most, or at least, its limit. */
public final class Row implements LinearProgram.Inequality {
  /** What a row is there for. */
  enum Kind {
    /** Lets its first variable be 1 only if the others justify it. */
    ADOPTION,
    BUDGET,
    /** Forces a variable to 0. */
    BARRED,
    /** Forces a variable to 1. */
    REQUIRED
  }

  final Kind kind;
  private final String name;
  private final int[] variables;
  private final double[] factors;
  private final double limit;

  Row(Kind kind, String name, int[] variables, double[] factors, double limit) {
    this.kind = kind;
    this.name = name;
    this.variables = variables;
    this.factors = factors;
    this.limit = limit;
  }

  String name() {
    return name;
  }

  @Override
  public int terms() {
    return variables.length;
  }

  @Override
  public int variable(int term) {
    return variables[term];
  }

  @Override
  public double factor(int term) {
    return factors[term];
  }

  /** Whether the limit is a lower one. */
  public boolean isAtLeast() {
    return kind == Kind.REQUIRED;
  }

  boolean fixesVariable() {
    return kind == Kind.REQUIRED || kind == Kind.BARRED;
  }

  @Override
  public double limit() {
    return limit;
  }

  /** Exact but for the budget: all other factors are whole, and their sums stay below 2^53. */
  boolean holds(boolean[] values) {
    double sum = 0;
    for (int term = 0; term < variables.length; term++) {
      if (values[variables[term]]) {
        sum += factors[term];
      }
    }
    return isAtLeast() ? sum >= limit : sum <= limit;
  }
}
