package org.stableinfluence.plan;

/**
 * It is proved that no seeds meet the reach, the deadline or the locks. The message says what
 * would.
 */
public final class NoPlanException extends RuntimeException {
  public NoPlanException(String message) {
    super(message);
  }
}
