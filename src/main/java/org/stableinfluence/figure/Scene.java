package org.stableinfluence.figure;

import java.util.List;
import java.util.Optional;
import org.stableinfluence.dynamics.Outcome;
import org.stableinfluence.model.BadInputException;
import org.stableinfluence.model.Group;
import org.stableinfluence.model.Network;
import org.stableinfluence.plan.Plan;
import org.stableinfluence.report.Evaluation;
import org.stableinfluence.worlds.Forecast;

/**
 * What a figure shows.
 *
 * @param chances each person's chance of lasting, for a run over worlds
 */
public record Scene(
    Outcome outcome, Optional<List<Double>> chances, Group lockedIn, Group lockedOut) {

  /** With the locks of the plan, if there is one. */
  public static Scene of(Evaluation run) {
    Optional<Plan> plan = run.plan();
    return new Scene(
        run.outcome(),
        run.forecast().map(Forecast::chanceOfLasting),
        plan.map(found -> found.question().lockedIn()).orElse(Group.NOBODY),
        plan.map(found -> found.question().lockedOut()).orElse(Group.NOBODY));
  }

  /** Those that this run allows, the usual one first. */
  public List<Colouring> colourings() {
    return chances.isPresent()
        ? List.of(Colouring.CHANCE, Colouring.ROLE, Colouring.STEP)
        : List.of(Colouring.ROLE, Colouring.STEP);
  }

  /** Settles {@link Colouring#AUTO}, and refuses what this run does not allow. */
  public Colouring resolve(Colouring wanted) {
    requireChances(wanted, chances.isPresent());
    return wanted == Colouring.AUTO ? colourings().get(0) : wanted;
  }

  /** For a check before the run is made. */
  public static void requireChances(Colouring wanted, boolean overWorlds) {
    if (wanted == Colouring.CHANCE && !overWorlds) {
      throw new BadInputException(
          "Only a run with uncertain thresholds gives people a chance of lasting. Say how uncertain they are, or colour by role or step.");
    }
  }

  Network network() {
    return outcome.population().network();
  }

  Group adopters() {
    return outcome.population().adopters();
  }
}
