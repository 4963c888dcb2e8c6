package org.stableinfluence.app.session;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Map;
import java.util.TreeMap;
import org.stableinfluence.input.Attribute;
import org.stableinfluence.option.OptionSet;
import org.stableinfluence.option.Options;
import org.stableinfluence.option.Settings;

/** {@link Settings} as saved: each option that is not absent, by name, as it could be typed. */
final class SavedSettings {
  private SavedSettings() {}

  static Map<String, String> of(Settings settings) {
    Map<String, String> typed = new TreeMap<>();
    settings.json().forEachEntry((name, value) -> typed.put(name, OptionSet.text(value)));
    // All cores stay all cores on another machine.
    typed.remove(Options.THREADS.name(), Options.THREADS.usual());
    return typed;
  }

  /** Version 1 had the columns and the search in objects of their own, and other names. */
  static void migrate(ObjectNode settings) {
    settings.set("thresholdUnit", settings.remove("unit"));
    settings.setAll((ObjectNode) settings.remove("search"));
    settings
        .remove("columns")
        .forEachEntry(
            (attribute, column) -> settings.set(Attribute.valueOf(attribute).optionName(), column));
  }
}
