package org.stableinfluence.report;

import java.util.OptionalDouble;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;
import org.stableinfluence.dynamics.Outcome;
import org.stableinfluence.explain.Threshold;

/** The per-person results, as columns in Cytoscape and in files. Scripts rely on the labels. */
public enum ResultColumn {
  SEED("seed", Boolean.class),
  ROLE("role", String.class),
  /** The number (or weight) of green contacts needed; empty for one who never adopts unaided. */
  THRESHOLD("threshold", Double.class),
  /** Empty for one who is never green. */
  FIRST_ADOPTION_STEP("first adoption step", Integer.class),
  /** The share of the final cycle spent green. */
  LONG_TERM_ADOPTION("long-term adoption", Double.class);

  private final String label;
  private final Class<?> type;

  ResultColumn(String label, Class<?> type) {
    this.label = label;
    this.type = type;
  }

  /** The column's name, without a namespace. */
  public String label() {
    return label;
  }

  public Class<?> type() {
    return type;
  }

  /** The person's value, of this column's {@link #type}; null for an empty cell. */
  public @Nullable Object value(Outcome outcome, int person) {
    return switch (this) {
      case SEED -> outcome.seeds().contains(person);
      case ROLE -> outcome.role(person).label();
      case THRESHOLD -> {
        OptionalDouble needed = Threshold.of(outcome.population(), person);
        yield needed.isPresent() ? needed.getAsDouble() : null;
      }
      case FIRST_ADOPTION_STEP -> {
        OptionalInt step = outcome.trajectory().firstAdoptionStep(person);
        yield step.isPresent() ? step.getAsInt() : null;
      }
      case LONG_TERM_ADOPTION -> outcome.trajectory().longTermAdoption(person);
    };
  }
}
