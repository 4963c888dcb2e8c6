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
import org.stableinfluence.report.Evaluation;

/**
 * What came of asking a network something. It holds the network as it was, so it can be shown
 * whatever has changed since.
 */
public record Answer(Settings settings, Snapshot snapshot, Evaluation evaluation) {
  /** Takes from the outcome and the plan what they were worked out for, so that the parts agree. */
  public Answer {
    Outcome outcome = evaluation.outcome();
    Optional<Question> question = evaluation.plan().map(Plan::question);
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

  /** Runs the dynamics from these seeds, over any worlds too. */
  public static Answer simulated(Settings settings, Snapshot snapshot, Group seeds) {
    Outcome outcome = Outcome.of(snapshot.population(), settings.subsidy(), seeds);
    return new Answer(
        settings,
        snapshot,
        Evaluation.of(outcome, settings.goal().aim(), settings.effort(), () -> false));
  }

  /** At the recorded thresholds. */
  public Outcome outcome() {
    return evaluation.outcome();
  }

  /** Present if the seeds were searched for, and not given. */
  public Optional<Plan> plan() {
    return evaluation.plan();
  }

  /** The result in words that are fit for a paper. */
  public String sentence() {
    return evaluation.sentence();
  }

  /** Sentences on what was merged, ignored or assumed. */
  public List<String> notes() {
    return snapshot.notes();
  }

  /** The JSON that the command line gives for the same question. */
  public ObjectNode json() {
    return evaluation.json(settings, notes());
  }
}
