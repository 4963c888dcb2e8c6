package org.stableinfluence.study.catalog;

import org.stableinfluence.study.Content;
import org.stableinfluence.study.Findings;
import org.stableinfluence.study.Study;
import org.stableinfluence.study.StudyMonitor;
import org.stableinfluence.study.StudyRunner;
import org.stableinfluence.study.budget.BudgetCurve;
import org.stableinfluence.study.membership.MembershipStudy;
import org.stableinfluence.study.robustness.Robustness;
import org.stableinfluence.study.search.Schedule;
import org.stableinfluence.study.seeds.SeedsNeeded;
import org.stableinfluence.study.targeting.Targeting;

/** Hands each kind of study to its own package. */
public final class Catalog implements StudyRunner {
  @Override
  public Findings run(Study study, StudyMonitor monitor) {
    Schedule schedule =
        new Schedule(study.effort().withDraws(study.draws().count().orElseThrow()), monitor);
    Content content =
        switch (study.kind()) {
          case SEEDS_NEEDED -> new SeedsNeeded(study).run(schedule);
          case TARGETING -> new Targeting(study).run(schedule);
          case BUDGET_CURVE -> new BudgetCurve(study).run(schedule);
          case MEMBERSHIP -> new MembershipStudy(study).run(schedule);
          case ROBUSTNESS -> new Robustness(study).run(schedule);
        };
    return new Findings(study, content, schedule.seconds(), schedule.shortfall(content.settled()));
  }
}
