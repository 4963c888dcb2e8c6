package org.stableinfluence.testing;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import org.stableinfluence.model.Direction;
import org.stableinfluence.model.Group;
import org.stableinfluence.model.Network;
import org.stableinfluence.model.NetworkBuilder;
import org.stableinfluence.model.Population;

/** Networks written out in a line: "A-B B-C D", with weights "A-B:2", directed "A>B". */
public final class Drawn {
  private Drawn() {}

  public static Network network(String drawing) {
    NetworkBuilder builder =
        new NetworkBuilder(
            drawing.contains(">") ? Direction.FORWARD : Direction.IGNORE, drawing.contains(":"));
    Map<String, Integer> people = new HashMap<>();
    for (String item : drawing.strip().split(" +")) {
      String[] parts = item.split("[-:>]", 3);
      int source = people.computeIfAbsent(parts[0], builder::addPerson);
      if (parts.length > 1) {
        builder.addEdge(
            source,
            people.computeIfAbsent(parts[1], builder::addPerson),
            parts.length > 2 ? Double.parseDouble(parts[2]) : 1);
      }
    }
    return builder.build();
  }

  /** With the threshold 1/2. */
  public static Population population(String drawing) {
    return Population.of(network(drawing), 0.5);
  }

  public static Group group(Population population, String... names) {
    return Group.of(Arrays.stream(names).mapToInt(population.network().names()::indexOf));
  }
}
