package org.stableinfluence.study;

import org.stableinfluence.model.Group;
import org.stableinfluence.plan.Effort;
import org.stableinfluence.plan.Question;

/**
 * All that decides a study's findings. They do not depend on the order of the people or the ties.
 *
 * @param subsidized the user's own choice of seeds, which may be nobody
 * @param effort its time limit covers the whole study; a work limit applies to each search in it,
 *     and switches the clock off
 */
public record Study(
    StudyKind kind, Question question, Group subsidized, StudyOptions options, Effort effort) {

  /** Returns what was found, even when cancelled or out of time. */
  public Findings run(StudyMonitor monitor) {
    Stage stage = Stage.whole(effort, monitor);
    Content content =
        switch (kind) {
          case SEEDS_NEEDED -> new SeedsNeeded(question, options).run(stage);
          case TARGETING -> new Targeting(this).run(stage);
          case BUDGET_CURVE -> new BudgetCurve(question, options.values()).run(stage);
          case MEMBERSHIP -> new MembershipStudy(question).run(stage);
          case ROBUSTNESS -> new Robustness(this).run(stage);
        };
    return new Findings(this, content, stage.seconds(), monitor.cancelled());
  }
}
