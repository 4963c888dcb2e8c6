package org.stableinfluence.report;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.stableinfluence.dynamics.Simulator;
import org.stableinfluence.model.Group;
import org.stableinfluence.plan.Plan;
import org.stableinfluence.plan.Prospects;
import org.stableinfluence.plan.Question;
import org.stableinfluence.worlds.Forecast;

/**
 * What restores a plan from its question and seeds, for Jackson with its JDK 8 module. The names of
 * the components, here and in {@link Forecast}, are part of the saved state's format. Internal.
 *
 * @param scoreBound absent in format version 1
 */
public record SavedProof(
    double bound,
    double seconds,
    long work,
    Plan.Ending ending,
    @Nullable Double scoreBound,
    @Nullable Forecast forecast,
    @Nullable Rival ignoringUncertainty,
    @Nullable Rival highestDegree) {
  /** A {@link Prospects.Rival}. */
  public record Rival(List<Integer> seeds, Forecast forecast) {}

  public static SavedProof of(Plan plan) {
    return new SavedProof(
        plan.bound(),
        plan.seconds(),
        plan.work(),
        plan.ending(),
        plan.scoreBound(),
        plan.forecast().orElse(null),
        saved(plan.prospects().flatMap(Prospects::ignoringUncertainty)),
        saved(plan.prospects().flatMap(Prospects::highestDegree)));
  }

  private static @Nullable Rival saved(Optional<Prospects.Rival> rival) {
    return rival
        .map(one -> new Rival(one.seeds().stream().boxed().toList(), one.forecast().brief()))
        .orElse(null);
  }

  /** Replays the seeds, and throws if they do not answer the question. */
  public Plan restore(Question question, Group seeds) {
    Group convertible = Simulator.convertible(question.population(), question.subsidy());
    Plan.Spent spent = new Plan.Spent(seconds, work, Objects.requireNonNull(ending));
    if (scoreBound == null) {
      return Plan.replay(question, convertible, seeds, bound, spent);
    }
    return forecast == null
        ? Plan.scored(question, convertible, seeds, scoreBound, spent)
        : Plan.overWorlds(
            question,
            convertible,
            seeds,
            scoreBound,
            spent,
            new Prospects(forecast, restored(ignoringUncertainty), restored(highestDegree)));
  }

  private static Optional<Prospects.Rival> restored(@Nullable Rival rival) {
    return Optional.ofNullable(rival)
        .map(
            one ->
                new Prospects.Rival(
                    Group.of(one.seeds.stream().mapToInt(seed -> seed)), one.forecast));
  }
}
