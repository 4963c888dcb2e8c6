package org.stableinfluence.optimize.exact;

/** Which exact searches run. */
public enum Engines {
  BOTH,
  /** The integer program on ojAlgo alone, with no other source of bounds. */
  OJALGO,
  /** The purpose-built branch and cut alone. */
  BRANCH_AND_CUT
}
