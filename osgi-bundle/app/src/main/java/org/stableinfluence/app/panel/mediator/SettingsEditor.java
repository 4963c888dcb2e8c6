package org.stableinfluence.app.panel.mediator;

import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.stableinfluence.app.platform.Background;
import org.stableinfluence.app.workbench.Workbench;
import org.stableinfluence.input.ModelOptions;
import org.stableinfluence.input.ThresholdUnit;
import org.stableinfluence.input.Typed;
import org.stableinfluence.model.BadInputException;
import org.stableinfluence.option.Option;
import org.stableinfluence.option.Settings;

/** Turns what the user types and picks into the current network's settings. */
public final class SettingsEditor {
  private final PanelState state;

  SettingsEditor(PanelState state) {
    this.state = state;
  }

  /** The words that follow the default threshold, which is a share unless it cannot be one. */
  public static String afterThreshold(ModelOptions model) {
    if (!model.unit().appliesTo(model.alpha())) {
      return "of contacts are green";
    }
    return model.unit() == ThresholdUnit.COUNT
        ? "or more contacts are green"
        : "% of contacts are green";
  }

  public void set(Option option, String text) {
    set(Map.of(option.name(), text));
  }

  /** For a field that a choice beside it has made necessary. */
  public void require(Option option, String text) {
    change(settings -> settings.with(Map.of(option.name(), Typed.required(text, option.name()))));
  }

  public void set(Map<String, String> typed) {
    change(settings -> settings.with(typed));
  }

  private void change(UnaryOperator<Settings> change) {
    Optional<Workbench> workbench = state.workbench.get().filter(Workbench::isOpen);
    if (workbench.isEmpty()) {
      return;
    }
    try {
      workbench.get().configure(change);
      state.refusal.set(Optional.empty());
      state.settings.announce(workbench.get().settings());
    } catch (BadInputException e) {
      state.refusal.set(Optional.of(new PanelState.Refusal(Background.message(e), true)));
    }
  }
}
