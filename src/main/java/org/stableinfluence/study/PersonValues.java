package org.stableinfluence.study;

import java.util.List;

/**
 * A value for each person, by number: a column for Cytoscape or a file.
 *
 * @param column its name, without a namespace
 * @param type of the values
 */
public record PersonValues(String column, Class<?> type, List<?> values) {
  /** Each person's {@link Membership#label}. */
  public static final String MEMBERSHIP = "membership";

  /** The share of the noisy copies of the network in which the person stays green. */
  public static final String CHANCE_OF_LASTING = "chance of lasting";

  public PersonValues {
    values = List.copyOf(values);
  }
}
