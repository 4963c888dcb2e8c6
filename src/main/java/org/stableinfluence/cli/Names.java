package org.stableinfluence.cli;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.stableinfluence.input.Cells;
import org.stableinfluence.model.BadInputException;
import org.stableinfluence.model.Group;
import org.stableinfluence.model.Network;
import org.stableinfluence.text.NaturalOrder;
import org.stableinfluence.text.Words;

/** People as they are named in options, and listed in summaries. */
final class Names {
  private static final int SHARED = -1;
  private static final int MOST_LISTED = 50;

  private Names() {}

  /** Each value is one name, commas and all, or else names with commas between them. */
  static Group find(Network network, List<String> values, String option) {
    if (values.isEmpty()) {
      return Group.NOBODY;
    }
    Map<String, Integer> people = new HashMap<>();
    for (int person = 0; person < network.size(); person++) {
      people.merge(network.name(person), person, (first, second) -> SHARED);
    }
    List<Integer> found = new ArrayList<>();
    for (String value : values) {
      for (String piece : people.containsKey(value) ? new String[] {value} : value.split(",", -1)) {
        String name = people.containsKey(piece) ? piece : Cells.trimmed(piece);
        Integer person = people.get(name);
        if (person != null && person != SHARED) {
          found.add(person);
        } else if (!name.isEmpty()) {
          throw new BadInputException(
              "%s names %s, %s"
                  .formatted(
                      option,
                      Cells.quoted(name),
                      person == null
                          ? "who is not in the network. " + hint(network, name)
                          : "a name that several people have. Give them names of their own."));
        }
      }
    }
    return Group.of(found.stream().mapToInt(person -> person));
  }

  private static String hint(Network network, String unknown) {
    String key = Cells.key(unknown);
    Optional<String> alike =
        network.names().stream().filter(name -> Cells.key(name).equals(key)).findFirst();
    return alike
        .map(name -> "Did you mean " + Cells.quoted(name) + "?")
        .orElseGet(() -> "Its people are " + Words.examples(network.names()) + ".");
  }

  /** The names, with numbers in their natural order, cut short if there are many. */
  static String list(Network network, Group people) {
    List<String> names =
        people.stream()
            .mapToObj(network::name)
            .sorted(new NaturalOrder())
            .limit(MOST_LISTED)
            .map(name -> name.contains(",") ? Cells.quoted(name) : name)
            .toList();
    int more = people.size() - names.size();
    return String.join(", ", names)
        + (more == 0 ? "" : " and " + Words.number(more) + " more (--json gives them all)");
  }
}
