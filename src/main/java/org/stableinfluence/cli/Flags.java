package org.stableinfluence.cli;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.stableinfluence.option.Option;
import org.stableinfluence.option.OptionType;
import org.stableinfluence.option.Options;
import org.stableinfluence.option.Settings;
import org.stableinfluence.plan.Effort;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Spec;

/** Offers declared options as flags: a mixin that hands back what was typed. */
@Command
final class Flags {
  private final Map<String, OptionSpec> flags = new LinkedHashMap<>();

  /** Options that share a name share a flag. */
  Flags(List<Option> options) {
    for (Option option : options) {
      flags.computeIfAbsent(option.name(), name -> flag(option, options));
    }
  }

  private static OptionSpec flag(Option option, List<Option> all) {
    OptionSpec.Builder flag =
        OptionSpec.builder(option.flag())
            .description(
                all.stream()
                    .filter(other -> other.name().equals(option.name()))
                    .map(other -> other.help().replace("%", "%%"))
                    .toArray(String[]::new));
    return option.type().equals(OptionType.SWITCH)
        ? flag.type(Boolean.class).build()
        : flag.type(option.type().isList() ? String[].class : String.class)
            .paramLabel(option.type().placeholder())
            // Read once here as well, so that picocli names the flag of a mistyped value.
            .converters(
                text -> {
                  Converters.read(text, option.type().reader());
                  return text;
                })
            .build();
  }

  @Spec(Spec.Target.MIXEE)
  void addTo(CommandSpec command) {
    flags.values().forEach(command::addOption);
  }

  Map<String, String> typed() {
    Map<String, String> typed = new HashMap<>();
    flags.forEach(
        (name, flag) -> {
          Object value = flag.getValue();
          String separator = flag.paramLabel().endsWith(";...") ? ";" : ",";
          if (value != null) {
            typed.put(
                name,
                value instanceof String[] all ? String.join(separator, all) : value.toString());
          }
        });
    return typed;
  }

  /** With this time limit if the user gave neither one nor a work limit. */
  Settings settings(double usualTimeLimit) {
    Map<String, String> typed = typed();
    Effort effort =
        Effort.seconds(
            typed.containsKey(Options.WORK_LIMIT.name())
                ? Double.POSITIVE_INFINITY
                : usualTimeLimit);
    return Settings.DEFAULT.withEffort(effort).with(typed);
  }
}
