package org.stableinfluence.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.stableinfluence.generate.Family;
import org.stableinfluence.model.BadInputException;
import org.stableinfluence.model.Group;
import org.stableinfluence.plan.Effort;
import org.stableinfluence.plan.NoPlanException;
import org.stableinfluence.plan.Question;
import org.stableinfluence.report.Json;
import org.stableinfluence.report.Sentences;
import org.stableinfluence.study.StudyOptions.Against;

class SavedFindingsTest {
  private static final Effort BRIEF = Studies.AMPLE.withWorkLimit(200_000).withDraws(20);

  @Property(seed = "58", tries = 120)
  void findingsComeBackWhole(@ForAll long seed, @ForAll StudyKind kind, @ForAll Against against)
      throws IOException {
    Random random = new Random(seed);
    Question question = Studies.inTheField(random, 7, random.nextBoolean());
    boolean rivalled = kind == StudyKind.TARGETING;
    StudyOptions usual = StudyOptions.DEFAULT;
    StudyOptions options =
        new StudyOptions(
            against,
            kind == StudyKind.SEEDS_NEEDED && against != Against.ALPHA
                ? List.of(1.0, 3.0)
                : List.of(1 / 3.0, 1.0),
            20,
            usual.plan(),
            usual.noise(),
            1,
            rivalled ? List.of("leader") : List.of());
    Study study =
        new Study(
            kind,
            question,
            Group.of(0),
            options,
            BRIEF,
            rivalled ? List.of(Group.of(0)) : List.of());
    Findings found;
    try {
      found = study.run(StudyMonitor.NONE);
    } catch (BadInputException | NoPlanException refused) {
      Assume.that(false);
      return;
    }
    Findings back =
        Findings.restore(
            new ObjectMapper().readTree(Json.text(found.saved())),
            question,
            study.subsidized(),
            BRIEF);

    assertThat(back.study()).isEqualTo(study);
    assertThat(back.summary()).isEqualTo(found.summary());
    assertThat(back.method()).isEqualTo(found.method());
    assertThat(back.chart()).isEqualTo(found.chart());
    assertThat(back.people()).isEqualTo(found.people());
    assertThat(Json.text(back.json(List.of()))).isEqualTo(Json.text(found.json(List.of())));
    assertThat(shown(back)).isEqualTo(shown(found));
  }

  /** The table as readers see it, and what each row and plan brings up. */
  private static List<Object> shown(Findings findings) {
    List<Object> shown = new ArrayList<>(findings.table().filledColumns());
    for (Table.Row row : findings.table().rows()) {
      findings.table().columns().forEach(column -> shown.add(row.text(column)));
      shown.addAll(List.of(row.person(), row.plan().map(findings.plans()::indexOf)));
    }
    for (Proposal plan : findings.plans()) {
      Question question = plan.question();
      shown.addAll(
          List.of(
              plan.label(),
              plan.seeds(),
              question.goal(),
              question.subsidy(),
              plan.plan().map(Sentences::of)));
      IntStream.range(0, question.population().size())
          .forEach(person -> shown.add(question.population().alpha(person)));
    }
    return shown;
  }

  @Test
  void whatIsDamagedOrAboutOtherPeopleIsRefused() {
    Question question = Studies.everyone(Family.COMPLETE, 10);
    ObjectNode saved = (ObjectNode) Studies.run(StudyKind.MEMBERSHIP, question).saved();
    assertThatThrownBy(
            () -> Findings.restore(saved, Studies.everyone(Family.STAR, 2), Group.NOBODY, BRIEF))
        .hasMessageContaining("other people");
    assertThatThrownBy(
            () -> Findings.restore(saved.without("chart"), question, Group.NOBODY, BRIEF))
        .hasMessageContaining("damaged");
  }
}
