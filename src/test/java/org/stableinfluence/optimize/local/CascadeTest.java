package org.stableinfluence.optimize.local;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.OptionalInt;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.stableinfluence.dynamics.Outcome;
import org.stableinfluence.model.Direction;
import org.stableinfluence.model.Group;
import org.stableinfluence.model.Population;
import org.stableinfluence.optimize.Parts;
import org.stableinfluence.optimize.part.Part;
import org.stableinfluence.optimize.part.Replay;
import org.stableinfluence.plan.Goal;
import org.stableinfluence.plan.Plan;
import org.stableinfluence.plan.Question;
import org.stableinfluence.testing.TinyCases;

class CascadeTest {
  @Property(seed = "1", tries = 200)
  void everyShortcutAgreesWithTheSimulator(@ForAll Random random) {
    Direction direction = random.nextInt(3) == 0 ? Direction.FORWARD : Direction.IGNORE;
    Population population =
        TinyCases.population(
            random,
            TinyCases.network(random, 40 + random.nextInt(80), direction, random.nextBoolean()));
    Goal goal =
        new Goal.ConvertEveryone(
            random.nextBoolean() ? OptionalInt.empty() : OptionalInt.of(random.nextInt(6)));
    Question question = new Question(population, TinyCases.subsidy(random), goal);
    Part part = Parts.whole(question);
    double density = random.nextDouble();
    Cascade cascade =
        Cascade.of(
            part,
            Arrays.stream(part.open).filter(person -> random.nextDouble() < density).toArray(),
            Parts.meter());
    Replay replay = Replay.of(part, Parts.meter());
    for (int move = 0; move < 40; move++) {
      SeedSet seeds = cascade.seeds;
      int drop =
          seeds.size() > 0 && random.nextBoolean()
              ? seeds.members[random.nextInt(seeds.size())]
              : SeedSet.NOBODY;
      int add = part.open[random.nextInt(part.open.length)];
      add = seeds.contains(add) || random.nextBoolean() ? SeedSet.NOBODY : add;
      if (cascade.change(drop, add, random.nextBoolean() ? Cascade.ANY_LOSS : random.nextInt(3))
          && random.nextInt(3) == 0) {
        cascade.revert();
      }
      Group all = Group.of(part.origins(seeds.toArray())).plus(Group.of(part.origins(part.held)));
      Outcome outcome = Outcome.of(population, question.subsidy(), all);
      replay.run(seeds.toArray());
      assertThat(cascade.converted())
          .isEqualTo(Plan.answers(question, outcome))
          .isEqualTo(replay.converted());
      if (question.subsidy().isTemporary() == part.timing.isTemporary()) {
        assertThat(cascade.adoption())
            .isEqualTo(outcome.longTermAdoption())
            .isEqualTo(replay.adoption());
      }
    }
  }
}
