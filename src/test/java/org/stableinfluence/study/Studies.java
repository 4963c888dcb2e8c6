package org.stableinfluence.study;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.stream.StreamSupport;
import org.stableinfluence.generate.Family;
import org.stableinfluence.generate.Recipe;
import org.stableinfluence.model.Group;
import org.stableinfluence.model.Population;
import org.stableinfluence.model.Subsidy;
import org.stableinfluence.plan.Effort;
import org.stableinfluence.plan.Goal;
import org.stableinfluence.plan.Question;
import org.stableinfluence.study.StudyOptions.Against;
import org.stableinfluence.testing.TinyCases;
import org.stableinfluence.testing.UncertainCases;

/** Short ways to run a study in a test. */
public final class Studies {
  public static final Effort AMPLE = Effort.seconds(600).withThreads(1);

  private static final StudyOptions USUAL = StudyOptions.DEFAULT;

  private Studies() {}

  public static Question everyone(Family family, int size) {
    return new Question(
        Recipe.of(family, size).generate().population(), Subsidy.TEMPORARY, Goal.CONVERT_EVERYONE);
  }

  public static Findings run(StudyKind kind, Question question, StudyOptions options) {
    return new Study(kind, question, Group.NOBODY, options, AMPLE).run(StudyMonitor.NONE);
  }

  public static Findings run(StudyKind kind, Question question) {
    return run(kind, question, StudyOptions.DEFAULT);
  }

  public static StudyOptions varying(Against against, List<Double> values) {
    return new StudyOptions(against, values, 2, USUAL.plan(), USUAL.noise(), 0);
  }

  public static StudyOptions withDraws(int draws) {
    return new StudyOptions(USUAL.against(), List.of(), draws, USUAL.plan(), USUAL.noise(), 3);
  }

  public static List<JsonNode> points(Findings findings) {
    return StreamSupport.stream(findings.table().json().spliterator(), false).toList();
  }

  /** The point whose first column holds the text. */
  public static JsonNode point(Findings findings, String name) {
    String key = findings.table().columns().get(0).key();
    return points(findings).stream()
        .filter(point -> point.get(key).asText().equals(name))
        .findFirst()
        .orElseThrow();
  }

  public static boolean isComplete(Findings findings) {
    return findings.json(List.of()).get("complete").asBoolean();
  }

  /** A small question with any of a field study's options, and perhaps with worlds. */
  public static Question inTheField(Random random, int people, boolean uncertain) {
    Population population = UncertainCases.inTheField(random, TinyCases.population(random, people));
    if (uncertain) {
      population = population.withUncertainty(UncertainCases.uncertainty(random, population));
    }
    Subsidy subsidy = UncertainCases.subsidy(random);
    Goal goal =
        switch (random.nextInt(subsidy.horizon().isPresent() ? 3 : 4)) {
          case 0 -> new Goal.SpendBudget(random.nextInt(4));
          case 1 ->
              new Goal.SpendBudget(
                  random.nextBoolean() ? 3 : Double.POSITIVE_INFINITY, OptionalDouble.of(1));
          case 2 -> new Goal.Reach(0.4, 0.7);
          default -> Goal.CONVERT_EVERYONE;
        };
    return new Question(population, subsidy, goal);
  }
}
