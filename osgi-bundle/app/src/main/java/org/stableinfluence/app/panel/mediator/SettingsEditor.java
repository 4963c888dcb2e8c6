package org.stableinfluence.app.panel.mediator;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.stableinfluence.app.workbench.Workbench;
import org.stableinfluence.input.ModelOptions;
import org.stableinfluence.input.ThresholdUnit;
import org.stableinfluence.input.Typed;
import org.stableinfluence.model.BadInputException;
import org.stableinfluence.model.Numbers;
import org.stableinfluence.option.Option;
import org.stableinfluence.option.Options;
import org.stableinfluence.option.Settings;
import org.stableinfluence.text.Words;
import org.stableinfluence.worlds.Forecaster;

/** Turns what the user types and picks into the current network's settings. */
public final class SettingsEditor {
  private final PanelState state;

  SettingsEditor(PanelState state) {
    this.state = state;
  }

  /** The words that follow the default threshold, which is a share unless it cannot be one. */
  public static String afterThreshold(ModelOptions model) {
    if (model.unit().appliesTo(model.alpha())) {
      return model.unit() == ThresholdUnit.COUNT
          ? "or more contacts have"
          : "% of their contacts have";
    }
    return model.alpha() > 1
        ? "is above 1: never, unless paid"
        : "(" + Words.percent(model.alpha()) + ") of their contacts have";
  }

  /**
   * An error to start from. Where thresholds are counts it is in contacts, and a tenth is nothing.
   */
  public static String usualError(Settings settings) {
    return settings.model().unit() == ThresholdUnit.COUNT
        ? "0.5"
        : Words.number(Forecaster.USUAL_ERROR);
  }

  /** Nothing follows the error unless it is in contacts. */
  public static String afterError(Settings settings) {
    return settings.model().unit() == ThresholdUnit.COUNT ? " contacts" : "";
  }

  public void set(Option option, String text) {
    set(Map.of(option.name(), text));
  }

  /** For a field that a choice beside it has made necessary. */
  public void require(Option option, String text) {
    change(
        () -> Map.of(option.name(), Typed.required(text, option.label().toLowerCase(Locale.ROOT))));
  }

  public void set(Map<String, String> typed) {
    change(() -> typed);
  }

  private void change(Supplier<Map<String, String>> typing) {
    Optional<Workbench> workbench = state.workbench.get().filter(Workbench::isOpen);
    if (workbench.isEmpty()) {
      return;
    }
    try {
      Map<String, String> typed = withoutOverrides(typing.get());
      Optional<PanelState.Refusal> query =
          query(workbench.get().settings().with(typed).model(), typed);
      if (query.isEmpty()) {
        workbench.get().configure(settings -> settings.with(typed));
        state.settings.announce(workbench.get().settings());
      }
      state.refusal.set(query);
    } catch (BadInputException e) {
      state.refusal.set(Optional.of(PanelState.Refusal.of(e, true)));
    }
  }

  /** Ranges and worlds would take the place of thresholds that were just chosen. */
  private static Map<String, String> withoutOverrides(Map<String, String> typed) {
    Map<String, String> all = new HashMap<>(typed);
    if (typed.containsKey(Options.ALPHA_COLUMN.name())) {
      all.putIfAbsent(Options.ALPHA_RANGE.name(), "");
      all.putIfAbsent(Options.WORLDS.name(), "");
    }
    return all;
  }

  /** Asks before a change makes the default threshold a share above 1, unless it says so itself. */
  private Optional<PanelState.Refusal> query(ModelOptions next, Map<String, String> typed) {
    boolean unstated =
        typed.containsKey(Options.UNIT.name())
            ? next.unit() == ThresholdUnit.AUTO
            : typed.containsKey(Options.ALPHA.name());
    if (!unstated || next.alpha() <= 1 || next.unit().appliesTo(next.alpha())) {
      return Optional.empty();
    }
    String number = Numbers.plain(next.alpha());
    Map<ThresholdUnit, String> meanings = new LinkedHashMap<>();
    // The unit also says how a column of thresholds is read, which must not change by the way.
    if (state.overview.get().map(Overview::allShareOneThreshold).orElse(true)) {
      if (next.alpha() % 1 == 0) {
        meanings.put(ThresholdUnit.COUNT, number + " contacts");
      }
      meanings.put(ThresholdUnit.PERCENT, number + "% of contacts");
    }
    meanings.put(ThresholdUnit.SHARE, "Never, unless paid");
    List<PanelState.Reading> readings = new ArrayList<>();
    meanings.forEach(
        (unit, label) ->
            readings.add(
                new PanelState.Reading(
                    label,
                    Map.of(
                        Options.ALPHA.name(), number, Options.UNIT.name(), Typed.keyword(unit)))));
    return Optional.of(
        new PanelState.Refusal("What does the threshold " + number + " mean?", true, readings));
  }
}
