package org.stableinfluence.app.network;

import java.util.Locale;

/** What the optimizer must do with a person. */
public enum Lock {
  /** A seed in every plan. */
  IN,
  /** A seed in no plan. */
  OUT,
  /** The optimizer chooses. */
  FREE;

  /** The value in {@link NodeColumn#LOCK}, where an empty cell also means free. */
  public String label() {
    return name().toLowerCase(Locale.ROOT);
  }
}
