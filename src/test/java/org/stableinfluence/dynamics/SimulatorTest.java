package org.stableinfluence.dynamics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.stableinfluence.testing.Drawn.group;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.stableinfluence.model.BadInputException;
import org.stableinfluence.model.Direction;
import org.stableinfluence.model.Group;
import org.stableinfluence.model.NetworkBuilder;
import org.stableinfluence.model.Population;
import org.stableinfluence.model.Subsidy;
import org.stableinfluence.testing.Drawn;
import org.stableinfluence.testing.TinyCases;

class SimulatorTest {
  private static final double[] ALPHAS = {0, 1e-12, 0.25, 1 / 3.0, 0.5, 0.5, 0.6, 1, 1 + 1e-10, 2};
  private static final double[] WEIGHTS = {0, 0.1, 0.2, 0.3, 1, 2, Math.E};

  /** The same edges given to the product and to the naive model. */
  private static final class Pair {
    final NetworkBuilder builder;
    final double[][] influence;
    final double[] alpha;
    final Direction direction;
    final boolean weighted;

    Pair(int size, Direction direction, boolean weighted) {
      this.direction = direction;
      this.weighted = weighted;
      builder = new NetworkBuilder(direction, weighted);
      influence = new double[size][size];
      alpha = IntStream.range(0, size).mapToDouble(person -> 0.5).toArray();
      IntStream.range(0, size).forEach(person -> builder.addPerson("p" + person));
    }

    void edge(int source, int target, double weight) {
      builder.addEdge(source, target, weight);
      if (source != target && direction != Direction.REVERSE) {
        influence[source][target] = weight + (weighted ? influence[source][target] : 0);
      }
      if (source != target && direction != Direction.FORWARD) {
        influence[target][source] = weight + (weighted ? influence[target][source] : 0);
      }
    }

    Trajectory compare(Subsidy subsidy, Group seeds) {
      Trajectory run = Simulator.run(Population.of(builder.build(), p -> alpha[p]), subsidy, seeds);
      assertAgree(run, new NaiveModel(influence, alpha, subsidy, seeds), alpha.length);
      return run;
    }
  }

  @Property(tries = 1000, seed = "1")
  void agreesWithTheNaiveModel(@ForAll Random random) {
    int size = 1 + random.nextInt(random.nextInt(4) == 0 ? 80 : 12);
    Pair pair = new Pair(size, Direction.values()[random.nextInt(3)], random.nextBoolean());
    for (int edges = random.nextInt(3 * size); edges > 0; edges--) {
      double weight = pair.weighted ? WEIGHTS[random.nextInt(WEIGHTS.length)] : 1;
      pair.edge(random.nextInt(size), random.nextInt(size), weight);
    }
    for (int person = 0; person < size; person++) {
      pair.alpha[person] = random.nextBoolean() ? 0.5 : ALPHAS[random.nextInt(ALPHAS.length)];
    }
    pair.compare(TinyCases.subsidy(random), Group.where(size, person -> random.nextInt(3) == 0));
  }

  @Property(tries = 60, seed = "2")
  void agreesOnDirectedRingsWithTails(@ForAll Random random) {
    int size = 10 + random.nextInt(15);
    Pair pair = new Pair(size, Direction.FORWARD, false);
    int first = 0;
    for (int person = 0; person < size; person++) {
      if (random.nextInt(5) == 0) {
        pair.edge(person, first + random.nextInt(Math.min(3, person - first + 1)), 1);
        first = person + 1;
      } else if (person + 1 < size) {
        pair.edge(person, person + 1, 1);
      }
    }
    pair.compare(
        Subsidy.lasting(1 + random.nextInt(2)),
        Group.where(size, person -> random.nextInt(4) == 0));
  }

  @Test
  void ringsOfCoprimeLengthsCycleAfterTheirProduct() {
    Pair pair = rings(3, 5, 7, 2);
    Trajectory run = pair.compare(Subsidy.lasting(1), Group.of(0, 3, 8, 15));
    assertThat(run.period()).isEqualTo(210);
    assertThat(run.longTermAdoption()).isEqualTo(4);
  }

  @Test
  void aCycleTooLongToKeepIsRefused() {
    Population population = Population.of(rings(97, 101, 103, 107).builder.build(), 0.5);
    assertThatThrownBy(
            () -> Simulator.run(population, Subsidy.lasting(1), Group.of(0, 97, 198, 301)))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("did not settle");
  }

  @Test
  void everyRoleIsTold() {
    Population plain = Drawn.population("S-L L-M M-S P-Q Q-R R-T R-U T-U H-I H-J H-K N-O Z");
    Outcome outcome = Outcome.of(plain, Subsidy.lasting(1), group(plain, "S", "L", "H"));
    assertThat(List.of("S", "M", "I", "N", "Z"))
        .map(name -> outcome.role(plain.network().names().indexOf(name)))
        .containsExactly(
            Role.SEED, Role.LASTING, Role.ALTERNATING, Role.NEVER_REACHED, Role.UNCONVERTIBLE);

    Population star = Drawn.population("A-H B-H C-H");
    Population tail = Drawn.population("A>B B>C C>D D>C D>B E>C D>E C>E F>E E>F");
    assertThat(Outcome.of(star, Subsidy.TEMPORARY, group(star, "H")).convertsEveryone()).isTrue();
    assertThat(Outcome.of(tail, Subsidy.TEMPORARY, group(tail, "A")).role(1))
        .isEqualTo(Role.LAPSED);
  }

  private static Pair rings(int... lengths) {
    Pair pair = new Pair(IntStream.of(lengths).sum(), Direction.FORWARD, false);
    int first = 0;
    for (int length : lengths) {
      for (int place = 0; place < length; place++) {
        pair.edge(first + place, first + (place + 1) % length, 1);
      }
      first += length;
    }
    return pair;
  }

  private static void assertAgree(Trajectory run, NaiveModel naive, int size) {
    List<Group> cycle = naive.cycle();
    assertThat(run.subsidizedSteps()).isEqualTo(naive.subsidizedSteps);
    assertThat(run.cycleStart()).isEqualTo(naive.cycleStart);
    assertThat(run.period()).isEqualTo(cycle.size());
    assertThat(run.adoptersPerStep())
        .isEqualTo(naive.states.stream().mapToInt(Group::size).toArray());
    assertThat(run.longTermAdoption())
        .isEqualTo(cycle.stream().mapToInt(Group::size).average().orElseThrow());

    List<Group> states = new ArrayList<>(naive.states);
    for (int more = 0; more < cycle.size() + 2; more++) {
      states.add(naive.unaided(states.get(states.size() - 1)));
    }
    assertThat(IntStream.range(0, states.size()).mapToObj(run::greenAt).toList()).isEqualTo(states);
    for (int step = 0; step < run.steps(); step++) {
      Group before = step == 0 ? Group.NOBODY : states.get(step - 1);
      assertThat(Group.of(run.changesAt(step)))
          .isEqualTo(before.minus(states.get(step)).plus(states.get(step).minus(before)));
    }
    for (int person = 0; person < size; person++) {
      Group one = Group.of(person);
      long green = cycle.stream().filter(state -> state.containsAll(one)).count();
      assertThat(run.longTermAdoption(person)).isEqualTo((double) green / cycle.size());
      assertThat(run.lasting().contains(person)).isEqualTo(green == cycle.size());
      assertThat(run.firstAdoptionStep(person))
          .isEqualTo(
              IntStream.range(0, states.size())
                  .filter(t -> states.get(t).containsAll(one))
                  .findFirst());
      assertGreenFrom(run, states, one);
    }
    assertGreenFrom(run, states, run.lasting());
  }

  private static void assertGreenFrom(Trajectory run, List<Group> states, Group people) {
    int from = states.size();
    while (from > 0 && states.get(from - 1).containsAll(people)) {
      from--;
    }
    assertThat(run.greenFrom(people).orElse(-1)).isEqualTo(from <= run.cycleStart() ? from : -1);
  }
}
