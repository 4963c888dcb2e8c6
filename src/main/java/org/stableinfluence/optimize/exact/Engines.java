package org.stableinfluence.optimize.exact;

/** Which exact searches run. Users always get both; tests and benchmarks take them one by one. */
public enum Engines {
  BOTH,
  /** The integer program on ojAlgo alone. */
  OJALGO,
  /** The purpose-built branch and cut alone. */
  BRANCH_AND_CUT
}
