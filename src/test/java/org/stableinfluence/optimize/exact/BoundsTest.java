package org.stableinfluence.optimize.exact;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.stableinfluence.model.Direction;
import org.stableinfluence.model.NetworkBuilder;
import org.stableinfluence.model.Population;
import org.stableinfluence.model.Subsidy;
import org.stableinfluence.optimize.Parts;
import org.stableinfluence.optimize.part.Part;
import org.stableinfluence.optimize.part.Prices;
import org.stableinfluence.optimize.part.Trial;
import org.stableinfluence.plan.Goal;
import org.stableinfluence.plan.Question;
import org.stableinfluence.testing.TinyCases;

/** Each source of bounds alone, without a local search to hide a wrong proof behind a good plan. */
class BoundsTest {
  private static Part part(Random random) {
    Direction direction = random.nextInt(4) == 0 ? Direction.FORWARD : Direction.IGNORE;
    Population population =
        TinyCases.population(
            random,
            TinyCases.network(random, 12 + random.nextInt(7), direction, random.nextInt(3) == 0));
    return Parts.whole(new Question(population, TinyCases.subsidy(random), Goal.CONVERT_EVERYONE));
  }

  private static double optimum(Part part) {
    return cheapest(part, Trial.converting(part, Parts.meter()), 0, 0, part.cost(part.open));
  }

  private static double cheapest(Part part, Trial trial, int from, double spent, double known) {
    if (spent >= known || trial.passes()) {
      return Math.min(spent, known);
    }
    double best = known;
    for (int index = from; index < part.open.length; index++) {
      trial.push(part.open[index]);
      best = cheapest(part, trial, index + 1, spent + part.cost[part.open[index]], best);
      trial.popTo(trial.depth() - 1);
    }
    return best;
  }

  @Property(seed = "1", tries = 200)
  void branchersThatShareATreeFindAPlanJustWhenThereIsOne(@ForAll Random random) {
    Part part = part(random);
    double optimum = optimum(part);
    Prices prices = part.prices();
    assertThat(search(part, prices.upTo(optimum), random)).isPresent();
    if (optimum > 0) {
      assertThat(search(part, prices.below(optimum), random)).isEmpty();
    }
  }

  private static Optional<int[]> search(Part part, double limit, Random random) {
    List<Brancher> sharing =
        Stream.generate(
                () ->
                    new Brancher(
                        part,
                        Demand.CONVERSION,
                        new SplittableRandom(random.nextLong()),
                        Parts.meter()))
            .limit(3)
            .toList();
    sharing.get(0).start(limit, new RowList());
    while (sharing.stream().anyMatch(Brancher::busy)
        && sharing.stream().allMatch(brancher -> brancher.found() == null)) {
      for (Brancher brancher : sharing) {
        if (!brancher.busy()) {
          sharing.get(random.nextInt(3)).shareWith(brancher);
        }
      }
      for (Brancher brancher : sharing) {
        brancher.meter.startTurn(random.nextInt(300));
        brancher.search();
      }
    }
    return sharing.stream().map(Brancher::found).filter(Objects::nonNull).findFirst();
  }

  @Property(seed = "2", tries = 100)
  void theProgramOnOjAlgoFindsTheOptimum(@ForAll Random random) {
    Part part = part(random);
    double optimum = optimum(part);
    CoveringProgram program =
        new CoveringProgram(
            part, Demand.CONVERSION, new RowList(), new SplittableRandom(1), Parts.meter());
    program.meter.startTurn(Long.MAX_VALUE / 2);
    program.search(optimum + 1e-9);
    assertThat(part.cost(program.best())).isLessThan(optimum + 1e-9);
    assertThat(program.bound()).isLessThan(optimum + 1e-9);
  }

  /** Cliques in a ring, each tied to the next through one pair. */
  private static Part cliques(int count, int size, double alpha) {
    NetworkBuilder builder = new NetworkBuilder(Direction.IGNORE, false);
    for (int person = 0; person < count * size; person++) {
      builder.addPerson("p" + person);
      for (int other = person - person % size; other < person; other++) {
        builder.addEdge(other, person);
      }
    }
    for (int clique = 0; clique < count; clique++) {
      builder.addEdge(clique * size, (clique + 1) % count * size + 1);
    }
    Population population = Population.of(builder.build(), alpha).withCost(person -> 2.5);
    return Parts.whole(new Question(population, Subsidy.TEMPORARY, Goal.CONVERT_EVERYONE));
  }

  @Test
  void theTieCountReachesTheOptimumOfARingThatNeedsBothContacts() {
    Part ring = cliques(6, 2, 1);
    assertThat(TieCount.bound(ring)).isCloseTo(optimum(ring), within(1e-6)).isGreaterThan(14);
  }

  /** Even with both outside contacts green, a clique of six needs two seeds. The optimum is 21. */
  @Test
  void regionsFindWhatEveryCliqueNeeds() {
    Part part = cliques(10, 6, 0.5);
    Regions regions = new Regions(part, new SplittableRandom(1), Parts.meter());
    regions.meter.startTurn(1_000_000);
    regions.search(part.open);
    assertThat(regions.bound()).isBetween(20 * 2.5, 21 * 2.5);
  }

  @Property(seed = "3", tries = 80)
  void regionsAndTheTieCountNeverPassTheOptimum(@ForAll Random random) {
    Part part = part(random);
    double optimum = optimum(part);
    Regions regions = new Regions(part, new SplittableRandom(1), Parts.meter());
    regions.meter.startTurn(300_000);
    regions.search(part.open);
    assertThat(regions.bound()).isLessThan(optimum + 1e-9);
    assertThat(
            regions.regions().stream()
                .flatMapToInt(region -> Arrays.stream(region.members()))
                .toArray())
        .doesNotHaveDuplicates();
    assertThat(TieCount.bound(part)).isLessThan(optimum + 1e-9);
  }
}
