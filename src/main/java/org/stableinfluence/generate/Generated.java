package org.stableinfluence.generate;

import org.stableinfluence.model.Network;
import org.stableinfluence.model.Population;

/**
 * A generated network, with the thresholds and costs that belong to it. Its ties work both ways and
 * its names are distinct.
 */
public record Generated(Recipe recipe, Population population, Layout layout) {
  public Network network() {
    return population.network();
  }

  /** Measures the network, in time proportional to its people times its ties. */
  public Structure structure() {
    return Structure.of(network());
  }
}
