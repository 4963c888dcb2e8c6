package org.stableinfluence.testing;

import java.util.OptionalDouble;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.stableinfluence.dynamics.Outcome;
import org.stableinfluence.dynamics.Simulator;
import org.stableinfluence.model.Group;
import org.stableinfluence.plan.Goal;
import org.stableinfluence.plan.Plan;
import org.stableinfluence.plan.Question;

/** Answers a question by simulating every set of seeds. */
public final class Exhaustive {
  private Exhaustive() {}

  /** The outcome of every set of seeds that answers the question. */
  public static Stream<Outcome> answers(Question question) {
    int[] free = question.candidates().minus(question.lockedIn()).toArray();
    Group convertible = Simulator.convertible(question.population(), question.subsidy());
    return IntStream.range(0, 1 << free.length)
        .mapToObj(
            mask ->
                Group.of(
                        IntStream.range(0, free.length)
                            .filter(bit -> (mask >> bit & 1) == 1)
                            .map(bit -> free[bit]))
                    .plus(question.lockedIn()))
        .map(
            seeds ->
                new Outcome(
                    question.population(),
                    question.subsidy(),
                    seeds,
                    Simulator.run(question.population(), question.subsidy(), seeds),
                    convertible))
        .filter(outcome -> Plan.answers(question, outcome));
  }

  /** The least cost or the most adoption; absent when nothing answers the question. */
  public static OptionalDouble optimum(Question question) {
    boolean budgeted = question.goal() instanceof Goal.SpendBudget;
    DoubleStream values =
        answers(question).mapToDouble(budgeted ? Outcome::longTermAdoption : Outcome::cost);
    return budgeted ? values.max() : values.min();
  }
}
