package org.stableinfluence.app.run;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.Optional;
import org.stableinfluence.app.network.Snapshot;
import org.stableinfluence.dynamics.Outcome;
import org.stableinfluence.model.Group;
import org.stableinfluence.option.Settings;
import org.stableinfluence.plan.Plan;
import org.stableinfluence.plan.Question;
import org.stableinfluence.report.Json;
import org.stableinfluence.report.Sentences;

/**
 * What came of asking a network something. It holds the network as it was, so it can be shown
 * whatever has changed since.
 *
 * @param plan present if the seeds were searched for, and not given
 */
public record Answer(Settings settings, Snapshot snapshot, Outcome outcome, Optional<Plan> plan) {
  /** Takes from the outcome and the plan what they were worked out for, so that the parts agree. */
  public Answer {
    Optional<Question> question = plan.map(Plan::question);
    settings =
        settings.withQuestion(
            outcome.subsidy(), question.map(Question::goal).orElse(settings.goal()));
    snapshot =
        new Snapshot(
            outcome.population(),
            snapshot.roster(),
            snapshot.notes(),
            snapshot.missingThreshold(),
            snapshot.subsidized(),
            question.map(Question::lockedIn).orElse(snapshot.lockedIn()),
            question.map(Question::lockedOut).orElse(snapshot.lockedOut()));
  }

  /** Runs the dynamics from these seeds. */
  public static Answer simulated(Settings settings, Snapshot snapshot, Group seeds) {
    Outcome outcome = Outcome.of(snapshot.population(), settings.subsidy(), seeds);
    return new Answer(settings, snapshot, outcome, Optional.empty());
  }

  public static Answer planned(Settings settings, Snapshot snapshot, Plan plan) {
    return new Answer(settings, snapshot, plan.outcome(), Optional.of(plan));
  }

  /** The result in words that are fit for a paper. */
  public String sentence() {
    return plan.map(Sentences::of).orElseGet(() -> Sentences.of(outcome));
  }

  /** Sentences on what was merged, ignored or assumed. */
  public List<String> notes() {
    return snapshot.notes();
  }

  /** The JSON that the command line gives for the same question. */
  public ObjectNode json() {
    ObjectNode json =
        plan.map(found -> Json.optimize(found, settings.method(), settings.effort(), notes()))
            .orElseGet(() -> Json.simulate(outcome, notes()));
    Json.putModel(Json.settings(json), settings.model());
    return json;
  }
}
