package org.stableinfluence.app.platform;

import java.lang.reflect.Field;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.cytoscape.work.ContainsTunables;
import org.cytoscape.work.Tunable;
import org.stableinfluence.model.BadInputException;

/**
 * CyREST drops an option that a command does not have, without a word. So each command has the
 * usual wrong spellings of its options too, as options that its help does not list, and refuses
 * them.
 */
public final class Misspellings {
  static final Misspellings NONE = new Misspellings(List.of());

  /** From each wrong spelling to the right one. */
  private final Map<String, String> meant = new TreeMap<>();

  @ContainsTunables public final Object fields;

  private Misspellings(List<String> names) {
    for (String name : names) {
      Stream.of(
              name,
              name.toLowerCase(Locale.ROOT),
              name.toUpperCase(Locale.ROOT),
              name.substring(0, 1).toUpperCase(Locale.ROOT) + name.substring(1),
              name.replaceAll("[A-Z]", "_$0").toLowerCase(Locale.ROOT),
              name.replaceAll("[A-Z]", "-$0").toLowerCase(Locale.ROOT))
          .forEach(spelling -> meant.put(spelling, name));
    }
    Map<String, Map<String, String>> annotations = new TreeMap<>();
    meant.keySet().forEach(spelling -> annotations.put(spelling, Map.of("context", "gui")));
    fields = Tunables.withFields(annotations);
  }

  static Misspellings of(Object task) {
    return new Misspellings(names(task));
  }

  private static List<String> names(Object holder) {
    List<String> names = new ArrayList<>();
    for (Field field : holder.getClass().getFields()) {
      try {
        if (field.isAnnotationPresent(Tunable.class)) {
          names.add(field.getName());
        } else if (field.isAnnotationPresent(ContainsTunables.class)) {
          names.addAll(names(field.get(holder)));
        }
      } catch (IllegalAccessException e) {
        throw new IllegalStateException(e);
      }
    }
    return names;
  }

  /**
   * Cytoscape sets Budget along with budget, so a wrong spelling counts only if it stands alone.
   */
  void refuse() {
    meant.forEach(
        (spelling, name) -> {
          if (Tunables.text(fields, spelling).isPresent()
              && Tunables.text(fields, name).isEmpty()) {
            throw new BadInputException(
                "There is no option %s. Write it as %s.".formatted(spelling, name));
          }
        });
  }
}
