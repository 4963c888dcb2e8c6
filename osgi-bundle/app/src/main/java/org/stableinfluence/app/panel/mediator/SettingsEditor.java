package org.stableinfluence.app.panel.mediator;

import java.util.Optional;
import java.util.function.UnaryOperator;
import org.stableinfluence.app.platform.Background;
import org.stableinfluence.app.run.Settings;
import org.stableinfluence.app.workbench.Workbench;
import org.stableinfluence.input.Attribute;
import org.stableinfluence.input.ModelOptions;
import org.stableinfluence.input.ThresholdUnit;
import org.stableinfluence.input.Typed;
import org.stableinfluence.model.BadInputException;
import org.stableinfluence.model.Direction;
import org.stableinfluence.model.Subsidy;
import org.stableinfluence.plan.Effort;
import org.stableinfluence.plan.Goal;

/** Turns what the user types and picks into the current network's settings. */
public final class SettingsEditor {
  private final PanelState state;

  SettingsEditor(PanelState state) {
    this.state = state;
  }

  public static String label(Direction direction) {
    return switch (direction) {
      case IGNORE -> "Both ways";
      case FORWARD -> "From source to target";
      case REVERSE -> "From target to source";
    };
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

  public void threshold(String typed) {
    changeModel(model -> model.withAlpha(typed));
  }

  public void unit(ThresholdUnit unit) {
    changeModel(model -> model.withUnit(unit));
  }

  public void direction(Direction direction) {
    changeModel(model -> model.withDirection(direction));
  }

  /** An empty name withdraws the choice. */
  public void column(Attribute attribute, String name) {
    changeModel(model -> model.withColumn(attribute, name));
  }

  public void temporarySubsidy() {
    change(settings -> settings.withSubsidy(Subsidy.TEMPORARY));
  }

  public void fixedDuration(String steps) {
    change(settings -> settings.withSubsidy(Subsidy.lasting(Typed.count(steps, "The duration"))));
  }

  /** A blank deadline is none. */
  public void convertEveryone(String deadline) {
    change(
        settings ->
            settings.withGoal(
                new Goal.ConvertEveryone(Typed.countOrNone(deadline, "The deadline"))));
  }

  public void spendBudget(String budget) {
    change(settings -> settings.withGoal(new Goal.SpendBudget(Typed.amount(budget, "The budget"))));
  }

  public void timeLimit(String seconds) {
    changeEffort(effort -> effort.withTimeLimit(Typed.amount(seconds, "The time limit")));
  }

  public void randomSeed(String seed) {
    changeEffort(effort -> effort.withRandomSeed(Typed.whole(seed, "The random seed")));
  }

  private void changeModel(UnaryOperator<ModelOptions> change) {
    change(settings -> settings.withModel(change.apply(settings.model())));
  }

  private void changeEffort(UnaryOperator<Effort> change) {
    change(settings -> settings.withEffort(change.apply(settings.effort())));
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
