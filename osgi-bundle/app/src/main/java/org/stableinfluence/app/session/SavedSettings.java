package org.stableinfluence.app.session;

import static java.util.Objects.requireNonNull;

import java.util.Map;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;
import org.stableinfluence.app.run.Settings;
import org.stableinfluence.input.Attribute;
import org.stableinfluence.input.ModelOptions;
import org.stableinfluence.input.ThresholdUnit;
import org.stableinfluence.model.Direction;
import org.stableinfluence.model.Subsidy;
import org.stableinfluence.plan.Effort;
import org.stableinfluence.plan.Goal;
import org.stableinfluence.program.Method;

/** {@link Settings} in format version 1. What is left out is absent, or all cores. */
record SavedSettings(
    double alpha,
    ThresholdUnit unit,
    Direction direction,
    Map<Attribute, String> columns,
    @Nullable Integer duration,
    @Nullable Double budget,
    @Nullable Integer deadline,
    Search search) {

  record Search(
      Method method,
      double timeLimit,
      @Nullable Long workLimit,
      @Nullable Integer threads,
      long randomSeed) {}

  static SavedSettings of(Settings settings) {
    ModelOptions model = settings.model();
    Effort effort = settings.effort();
    return new SavedSettings(
        model.alpha(),
        model.unit(),
        model.direction(),
        model.columns(),
        boxed(settings.subsidy().duration()),
        settings.goal() instanceof Goal.SpendBudget goal ? goal.budget() : null,
        settings.goal() instanceof Goal.ConvertEveryone goal ? boxed(goal.deadline()) : null,
        new Search(
            settings.method(),
            effort.timeLimit(),
            effort.workLimit().isPresent() ? effort.workLimit().getAsLong() : null,
            effort.threads() == Settings.DEFAULT.effort().threads() ? null : effort.threads(),
            effort.randomSeed()));
  }

  Settings restore() {
    Effort effort = Effort.seconds(search.timeLimit).withRandomSeed(search.randomSeed);
    if (search.workLimit != null) {
      effort = effort.withWorkLimit(search.workLimit);
    }
    if (search.threads != null) {
      effort = effort.withThreads(search.threads);
    }
    return new Settings(
        new ModelOptions(alpha, requireNonNull(unit), requireNonNull(direction), columns),
        new Subsidy(optional(duration)),
        budget == null
            ? new Goal.ConvertEveryone(optional(deadline))
            : new Goal.SpendBudget(budget),
        effort,
        requireNonNull(search.method));
  }

  private static @Nullable Integer boxed(OptionalInt value) {
    return value.isPresent() ? value.getAsInt() : null;
  }

  private static OptionalInt optional(@Nullable Integer value) {
    return value == null ? OptionalInt.empty() : OptionalInt.of(value);
  }
}
