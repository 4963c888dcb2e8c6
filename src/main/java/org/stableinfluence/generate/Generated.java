package org.stableinfluence.generate;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import org.stableinfluence.dynamics.Simulator;
import org.stableinfluence.model.Network;
import org.stableinfluence.model.Population;
import org.stableinfluence.model.Subsidy;
import org.stableinfluence.report.Json;
import org.stableinfluence.text.Words;

/**
 * A generated network, with the thresholds and costs that belong to it. Its ties work both ways and
 * its names are distinct.
 */
public record Generated(Recipe recipe, Population population, Layout layout, Structure structure) {
  public Network network() {
    return population.network();
  }

  public String summary() {
    return "%s has %s and %s. %s"
        .formatted(
            recipe.title(),
            Words.people(network().size()),
            Words.count(network().ties(), "tie", "ties"),
            structure.sentence());
  }

  /** The answer for scripts. */
  public ObjectNode json() {
    ObjectNode json =
        Json.header(population, Simulator.convertible(population, Subsidy.TEMPORARY), List.of())
            .put("summary", summary())
            .put("clustering", structure.clustering())
            .put("meanPathLength", structure.meanPathLength())
            .put("connected", structure.connected());
    ObjectNode settings =
        Json.settings(json).put("kind", recipe.family().keyword()).put("size", recipe.size());
    if (recipe.family().isRandom()) {
      settings.put("count", recipe.count()).put("p", recipe.p());
      settings.put("randomSeed", recipe.randomSeed());
    }
    return json;
  }
}
