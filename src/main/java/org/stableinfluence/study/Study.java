package org.stableinfluence.study;

import java.util.List;
import java.util.Optional;
import java.util.ServiceLoader;
import org.stableinfluence.model.BadInputException;
import org.stableinfluence.model.Group;
import org.stableinfluence.model.Uncertainty;
import org.stableinfluence.plan.Effort;
import org.stableinfluence.plan.Goal;
import org.stableinfluence.plan.Question;
import org.stableinfluence.worlds.Draws;

/**
 * All that decides a study's findings. They do not depend on the order of the people or the ties.
 *
 * @param subsidized the user's own choice of seeds, which may be nobody
 * @param effort its time limit covers the whole study; a work limit applies to each search in it,
 *     and switches the clock off
 * @param rivals the people marked in each of the {@link StudyOptions#rivalColumns}
 */
public record Study(
    StudyKind kind,
    Question question,
    Group subsidized,
    StudyOptions options,
    Effort effort,
    List<Group> rivals) {

  public Study {
    rivals = List.copyOf(rivals);
    if (rivals.size() != options.rivalColumns().size()) {
      throw new IllegalArgumentException("Give the people of each rival column.");
    }
    effort.draws().ifPresent(StudyOptions::requireDraws);
  }

  public Study(
      StudyKind kind, Question question, Group subsidized, StudyOptions options, Effort effort) {
    this(kind, question, subsidized, options, effort, List.of());
  }

  /** The number of random draws, which is the effort's if that has one, and their random seed. */
  public Draws draws() {
    return effort.fresh().withCount(effort.draws().orElse(options.draws()));
  }

  /** Why this study makes no sense of the question, and what to do, if that is so. */
  public Optional<String> objection() {
    Uncertainty uncertainty = question.population().uncertainty();
    if (kind == StudyKind.MEMBERSHIP && uncertainty.isSampled()) {
      return Optional.of(
          "Who really matters rests on proofs, and random worlds allow none. Leave out the uncertainty, or give the worlds as a table and leave out refusal.");
    } else if (kind != StudyKind.SEEDS_NEEDED) {
      return Optional.empty();
    }
    boolean reach = question.goal() instanceof Goal.Reach;
    String objection =
        switch (options.against()) {
          case ALPHA ->
              uncertainty.thresholds() instanceof Uncertainty.Ranges
                      || uncertainty.thresholds() instanceof Uncertainty.Given
                  ? "Seeds needed cannot vary thresholds that come from ranges or given worlds. Vary the duration or the deadline, or state the uncertainty as a standard deviation."
                  : null;
          case DURATION ->
              question.subsidy().irreversible()
                  ? "When nobody goes back, the subsidy's duration makes no difference. Vary the threshold or the deadline."
                  : null;
          case DEADLINE ->
              reach
                  ? "A deadline applies only to converting everyone. Leave out the reach, or vary the threshold or the duration."
                  : null;
        };
    return question.subsidy().horizon().isPresent() && !reach
        ? Optional.of(
            "With a horizon, Seeds needed must know what share to reach by then. Give a reach, or leave out the horizon.")
        : Optional.ofNullable(objection);
  }

  /** Returns what was found, even when cancelled or out of time. */
  public Findings run(StudyMonitor monitor) {
    Optional<String> objection = objection();
    if (objection.isPresent()) {
      throw new BadInputException(objection.get());
    }
    return ServiceLoader.load(StudyRunner.class, Study.class.getClassLoader())
        .findFirst()
        .orElseThrow()
        .run(this, monitor);
  }
}
