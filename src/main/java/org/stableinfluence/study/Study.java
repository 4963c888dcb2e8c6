package org.stableinfluence.study;

import java.util.ServiceLoader;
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
    return ServiceLoader.load(StudyRunner.class, Study.class.getClassLoader())
        .findFirst()
        .orElseThrow()
        .run(this, monitor);
  }
}
