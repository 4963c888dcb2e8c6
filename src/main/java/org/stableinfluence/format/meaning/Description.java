package org.stableinfluence.format.meaning;

import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.TreeMap;

/** What a file means, in whole or in part, in the words of the options. Immutable. */
public record Description(Map<Aspect, List<String>> aspects) {
  public static final Description EMPTY = new Description(Map.of());

  /** Says that there is no such column, or no further code. */
  public static final String NONE = "none";

  public Description {
    aspects = Collections.unmodifiableMap(new TreeMap<>(aspects));
  }

  public boolean has(Aspect aspect) {
    return aspects.containsKey(aspect);
  }

  public List<String> get(Aspect aspect) {
    return aspects.getOrDefault(aspect, List.of());
  }

  /** The values parted by semicolons; empty if nothing is said. */
  public String text(Aspect aspect) {
    return String.join("; ", get(aspect));
  }

  public boolean is(Aspect aspect, String word) {
    return text(aspect).equalsIgnoreCase(word);
  }

  /** Replaces what is said on the aspect. Blank values say nothing. */
  public Description with(Aspect aspect, Collection<String> values) {
    Map<Aspect, List<String>> all = new HashMap<>(aspects);
    all.put(aspect, values.stream().map(String::strip).filter(value -> !value.isEmpty()).toList());
    all.remove(aspect, List.of());
    return new Description(all);
  }

  public Description with(Aspect aspect, String... values) {
    return with(aspect, List.of(values));
  }

  public Description with(Description other) {
    Map<Aspect, List<String>> all = new HashMap<>(aspects);
    all.putAll(other.aspects);
    return new Description(all);
  }

  /** As typed on the command line. */
  @Override
  public String toString() {
    StringJoiner flags = new StringJoiner(" ");
    aspects.forEach(
        (aspect, values) -> {
          for (String value :
              aspect == Aspect.NOMINATION_COLUMNS ? List.of(String.join(",", values)) : values) {
            flags
                .add("--" + aspect.option())
                .add(
                    value.matches("[\\w.,:=+-]+")
                        ? value
                        : '"' + value.replaceAll("[\"$`\\\\]", "\\\\$0") + '"');
          }
        });
    return flags.toString();
  }
}
