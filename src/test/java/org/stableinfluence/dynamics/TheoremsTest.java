package org.stableinfluence.dynamics;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.stableinfluence.model.Adjacency;
import org.stableinfluence.model.Direction;
import org.stableinfluence.model.Group;
import org.stableinfluence.model.Population;
import org.stableinfluence.model.Subsidy;
import org.stableinfluence.testing.TinyCases;

/** The theorems in the appendix of Spencer and Howarth, on random networks. */
class TheoremsTest {
  @Property(tries = 500, seed = "1")
  void moreSeedsOrALongerSubsidyLeaveMoreAdoptersAtEveryStep(@ForAll Random random) {
    Population population = TinyCases.population(random, 20);
    Group seeds = some(random, population);
    int duration = 1 + random.nextInt(4);
    Trajectory less = Simulator.run(population, Subsidy.lasting(duration), seeds);
    Trajectory more =
        Simulator.run(
            population,
            Subsidy.lasting(duration + random.nextInt(2)),
            seeds.plus(some(random, population)));
    assertThat(IntStream.range(0, less.steps() + more.steps()))
        .allMatch(step -> more.greenAt(step).containsAll(less.greenAt(step)));
  }

  @Property(tries = 500, seed = "2")
  void moreSeedsOfATemporarySubsidyLeaveMoreLastingAdopters(@ForAll Random random) {
    Population population = TinyCases.population(random, 20);
    Group seeds = some(random, population);
    Group less = Simulator.run(population, Subsidy.TEMPORARY, seeds).lasting();
    Group more =
        Simulator.run(population, Subsidy.TEMPORARY, seeds.plus(some(random, population)))
            .lasting();
    assertThat(more.containsAll(less)).isTrue();
  }

  @Property(tries = 500, seed = "3")
  void aTemporarySubsidyGrowsThenErodesWithinTwiceThePeople(@ForAll Random random) {
    Population population = TinyCases.population(random, 20);
    int people = population.size();
    Group seeds = some(random, population);
    Trajectory run = Simulator.run(population, Subsidy.TEMPORARY, seeds);

    assertThat(run.period()).isEqualTo(1);
    assertThat(run.subsidizedSteps() - 1).isLessThanOrEqualTo(people);
    assertThat(run.cycleStart()).isLessThanOrEqualTo(2 * people);
    assertThat(IntStream.range(1, run.subsidizedSteps()))
        .allMatch(step -> run.greenAt(step).containsAll(run.greenAt(step - 1)));
    assertThat(IntStream.range(run.subsidizedSteps(), run.steps()))
        .allMatch(step -> run.greenAt(step - 1).containsAll(run.greenAt(step)));
    assertThat(Simulator.run(population, Subsidy.lasting(people + 1), seeds).greenAt(2 * people))
        .isEqualTo(run.lasting());
  }

  @Property(tries = 1000, seed = "4")
  void aFixedDurationEndsInACycleOfAtMostTwoWithinTheHorizon(@ForAll Random random) {
    Population population = twoWay(random, false);
    int duration = 1 + random.nextInt(3);
    Trajectory run = Simulator.run(population, Subsidy.lasting(duration), some(random, population));
    assertThat(run.period()).isLessThanOrEqualTo(2);
    assertThat(run.cycleStart())
        .isLessThan(duration + 2 * population.network().ties() + population.size());
  }

  @Property(tries = 500, seed = "5")
  void weightedTwoWayTiesAlsoEndInACycleOfAtMostTwo(@ForAll Random random) {
    Population population = twoWay(random, true);
    assertThat(Simulator.run(population, Subsidy.lasting(1), some(random, population)).period())
        .isLessThanOrEqualTo(2);
  }

  @Property(tries = 500, seed = "6")
  void energyFallsByAHalfInEachStepBeforeTheCycle(@ForAll Random random) {
    Population population = twoWay(random, false);
    int duration = 1 + random.nextInt(3);
    Trajectory run = Simulator.run(population, Subsidy.lasting(duration), some(random, population));
    for (int step = duration - 1; step < run.steps(); step++) {
      double fall = energy(population, run, step) - energy(population, run, step + 1);
      if (run.greenAt(step).equals(run.greenAt(step + 2))) {
        assertThat(fall).isZero();
      } else {
        assertThat(fall).isGreaterThanOrEqualTo(0.5);
      }
    }
  }

  /** The sightings necessary to get this step, less those wasted in turning on the next. */
  private static double energy(Population population, Trajectory run, int step) {
    Group now = run.greenAt(step);
    Adjacency ties = population.network().influencers();
    double energy = now.stream().mapToDouble(person -> population.needed(person) - 0.5).sum();
    for (int person : run.greenAt(step + 1).toArray()) {
      long sightings =
          IntStream.range(ties.begin(person), ties.end(person))
              .filter(slot -> now.contains(ties.person(slot)))
              .count();
      energy -= sightings - (population.needed(person) - 0.5);
    }
    return energy;
  }

  private static Population twoWay(Random random, boolean weighted) {
    int size = 1 + random.nextInt(25);
    return TinyCases.population(
        random, TinyCases.network(random, size, Direction.IGNORE, weighted));
  }

  private static Group some(Random random, Population population) {
    double share = 0.6 * random.nextDouble();
    return Group.where(population.size(), person -> random.nextDouble() < share);
  }
}
