package org.stableinfluence.optimize;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.stableinfluence.dynamics.Outcome;
import org.stableinfluence.dynamics.Simulator;
import org.stableinfluence.model.Direction;
import org.stableinfluence.model.Group;
import org.stableinfluence.model.Grouping;
import org.stableinfluence.model.Population;
import org.stableinfluence.model.Subsidy;
import org.stableinfluence.model.Uncertainty;
import org.stableinfluence.plan.Effort;
import org.stableinfluence.plan.Goal;
import org.stableinfluence.plan.Monitor;
import org.stableinfluence.plan.NoPlanException;
import org.stableinfluence.plan.Plan;
import org.stableinfluence.plan.Question;
import org.stableinfluence.testing.TinyCases;
import org.stableinfluence.testing.UncertainCases;

/** Exact questions with every option of a field study, against trying every set of seeds. */
class FieldQuestionsTest {
  private static final Effort AMPLE = Effort.seconds(60).withThreads(1);

  private static Question question(Random random, Population plain, int worlds) {
    Population population = UncertainCases.inTheField(random, plain);
    int size = population.size();
    if (random.nextInt(4) == 0) {
      String[] labels = new String[size];
      plain
          .network()
          .components()
          .forEach(part -> IntStream.of(part).forEach(p -> labels[p] = "c" + part[0]));
      population = population.withGroups(Grouping.of(List.of(labels)));
    }
    if (worlds > 0) {
      population = population.withUncertainty(UncertainCases.given(random, size, worlds));
    }
    Subsidy subsidy = UncertainCases.subsidy(random);
    double confidence = (1 + random.nextInt(10)) / 10.0;
    double budget = random.nextInt(9) / 2.0;
    Goal goal =
        switch (random.nextInt(subsidy.horizon().isPresent() ? 5 : 8)) {
          case 0 -> new Goal.SpendBudget(budget);
          case 1 -> new Goal.SpendBudget(budget, OptionalDouble.of(1 + random.nextInt(2)));
          case 2 -> new Goal.SpendBudget(Double.POSITIVE_INFINITY, OptionalDouble.of(budget / 2));
          case 3, 4 -> new Goal.Reach((1 + random.nextInt(9)) / 10.0, confidence);
          case 5 -> new Goal.ConvertEveryone(OptionalInt.of(random.nextInt(5)), confidence);
          default -> new Goal.ConvertEveryone(OptionalInt.empty(), confidence);
        };
    boolean locks = random.nextInt(4) == 0;
    Group in =
        Group.of(population.eligible().stream().filter(p -> locks && random.nextInt(8) == 0));
    Group out = Group.where(size, person -> locks && random.nextInt(6) == 0);
    return new Question(population, subsidy, goal, in, out.minus(in));
  }

  /** Judges seeds on the plain simulator, one world at a time. */
  private static final class Oracle {
    private final Question question;
    private final List<Population> worlds;
    private final List<Group> convertible;

    Oracle(Question question) {
      this.question = question;
      Population population = question.population();
      worlds =
          population.uncertainty().thresholds() instanceof Uncertainty.Given given
              ? IntStream.range(0, given.count())
                  .mapToObj(world -> population.withAlpha(person -> given.alpha(world, person)))
                  .toList()
              : List.of(population);
      convertible = worlds.stream().map(w -> Simulator.convertible(w, question.subsidy())).toList();
    }

    /** The adoption or the cost; absent if the seeds are no answer. */
    OptionalDouble value(Group seeds) {
      if (!question.affords(seeds)) {
        return OptionalDouble.empty();
      }
      double adoption = 0;
      int met = 0;
      for (int world = 0; world < worlds.size(); world++) {
        Population population = worlds.get(world);
        Subsidy subsidy = question.subsidy();
        Outcome outcome =
            new Outcome(
                population,
                subsidy,
                seeds,
                Simulator.run(population, subsidy, seeds),
                convertible.get(world));
        adoption += outcome.longTermAdoption();
        met += question.goal().aim().isMetBy(outcome) ? 1 : 0;
      }
      return met < question.goal().confidence() * worlds.size() - 1e-9
          ? OptionalDouble.empty()
          : OptionalDouble.of(
              question.spendsBudget()
                  ? adoption / worlds.size()
                  : question.population().cost(seeds));
    }

    OptionalDouble optimum() {
      int[] open = question.candidates().minus(question.lockedIn()).toArray();
      DoubleStream values =
          IntStream.range(0, 1 << open.length)
              .mapToObj(set -> IntStream.range(0, open.length).filter(bit -> (set >> bit & 1) == 1))
              .map(bits -> Group.of(bits.map(bit -> open[bit])).plus(question.lockedIn()))
              .flatMapToDouble(seeds -> value(seeds).stream());
      return question.spendsBudget() ? values.max() : values.min();
    }
  }

  private static void assertProved(Question question, int trial) {
    Oracle oracle = new Oracle(question);
    OptionalDouble optimum = oracle.optimum();
    if (optimum.isEmpty()) {
      assertThatThrownBy(() -> Optimizer.optimize(question, AMPLE, Monitor.NONE), "trial %d", trial)
          .isInstanceOf(NoPlanException.class);
      return;
    }
    Plan plan = Optimizer.optimize(question, AMPLE, Monitor.NONE);
    assertThat(plan.isOptimal()).as("trial %d", trial).isTrue();
    assertThat(plan.value()).as("trial %d", trial).isCloseTo(optimum.getAsDouble(), within(1e-9));
    assertThat(oracle.value(plan.seeds()).orElseThrow()).isCloseTo(plan.value(), within(1e-9));
    assertThat(plan.forecast().isPresent()).isEqualTo(question.hasWorlds());
    for (int seed : plan.seeds().minus(question.lockedIn()).toArray()) {
      OptionalDouble without = oracle.value(plan.seeds().minus(Group.of(seed)));
      assertThat(question.spendsBudget() ? without.orElseThrow() < plan.value() : without.isEmpty())
          .as("seed %d is needed in trial %d", seed, trial)
          .isTrue();
    }
    Plan early = Optimizer.optimize(question, AMPLE.withWorkLimit(trial % 3), Monitor.NONE);
    assertThat(
            question.spendsBudget() ? early.bound() - plan.value() : plan.value() - early.bound())
        .isGreaterThan(-1e-9);
  }

  @Test
  void givenWorldsAreProved() {
    Random random = new Random(1);
    for (int trial = 0; trial < 200; trial++) {
      int worlds = trial % 20 == 0 ? 70 : 1 + random.nextInt(6);
      assertProved(
          question(random, TinyCases.population(random, worlds > 6 ? 6 : 8), worlds), trial);
    }
  }

  @Test
  void soAreTheRecordedThresholds() {
    Random random = new Random(2);
    for (int trial = 0; trial < 300; trial++) {
      assertProved(question(random, TinyCases.population(random, 9), 0), trial);
    }
  }

  @Test
  void soAreLargerNetworksWithFewWhoMayBeSeeds() {
    Random random = new Random(3);
    for (int trial = 0; trial < 30; trial++) {
      Direction direction = trial % 3 == 0 ? Direction.FORWARD : Direction.IGNORE;
      Population population =
          Population.of(TinyCases.network(random, 90, direction, trial % 4 == 0), 0.25)
              .withEligible(Group.where(90, person -> person < 8));
      assertProved(question(random, population, trial % 2 * 2), trial);
    }
  }
}
