package org.stableinfluence.cli;

import picocli.CommandLine.Model.OptionSpec;
import org.stableinfluence.option.Option;
/** Offers declared options as flags: a mixin that hands back what was typed. */
@Command
final class Flags {
  private final Map<String, OptionSpec> flags = new LinkedHashMap<>();

  /** Options that share a name share a flag. */
  Flags(List<Option> options) {
    for (Option option : options) {
      Class<?> type = option.type().isList() ? String[].class : String.class;
      flags.computeIfAbsent(option.name(), name ->
          OptionSpec.builder(option.flag())
              .type(option.type().equals(OptionType.SWITCH) ? boolean.class : type)
              .paramLabel(option.type().placeholder())
              .description(options.stream().filter(other -> other.name().equals(name))
                  .map(other -> other.help().replace("%", "%%")).toArray(String[]::new))
              .build());
    }
  }

  @Spec(Spec.Target.MIXEE)
  void addTo(CommandSpec command) {
    flags.values().forEach(command::addOption);
  }

  Map<String, String> typed() {
    Map<String, String> typed = new HashMap<>();
    flags.forEach((name, flag) -> {
      if (!flag.originalStringValues().isEmpty()) {
        typed.put(name, String.join(",", flag.stringValues()));
      }
    });
    return typed;
  }

  /** With this time limit if the user gave neither one nor a work limit. */
  Settings settings(double usualTimeLimit) {
    Map<String, String> typed = typed();
    Effort effort = Effort.seconds(typed.containsKey(Options.WORK_LIMIT.name()) ? Double.POSITIVE_INFINITY : usualTimeLimit);
    return Settings.DEFAULT.withEffort(effort).with(typed);
  }
}
