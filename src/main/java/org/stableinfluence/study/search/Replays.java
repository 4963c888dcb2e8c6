package org.stableinfluence.study.search;

import java.util.List;
import java.util.OptionalInt;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.stableinfluence.dynamics.Aim;
import org.stableinfluence.dynamics.Outcome;
import org.stableinfluence.dynamics.Simulator;
import org.stableinfluence.dynamics.Trajectory;
import org.stableinfluence.model.Group;
import org.stableinfluence.model.Population;
import org.stableinfluence.plan.Question;
import org.stableinfluence.worlds.Draws;
import org.stableinfluence.worlds.Forecaster;

/** Runs seeds for one population and subsidy: once on the simulator, or in each of some worlds. */
public final class Replays {
  private final Question question;
  private final Aim aim;
  private final Draws draws;
  private final Group convertible;
  private @Nullable Forecaster forecaster;

  /** The aim is what counts as a success. */
  public Replays(Question question, Aim aim, Draws draws) {
    this(question, aim, draws, Simulator.convertible(question.population(), question.subsidy()));
  }

  Replays(Question question, Aim aim, Draws draws, Group convertible) {
    this.question = question;
    this.aim = aim;
    this.draws = draws;
    this.convertible = convertible;
  }

  /** On so many worlds of their own. What is chosen on them can be judged fairly on these. */
  public Replays forChoosing(int worlds) {
    Draws other = new Draws(OptionalInt.of(worlds), ~draws.randomSeed(), draws.threads());
    return new Replays(question, aim, other, convertible);
  }

  public Draws draws() {
    return draws;
  }

  public int count() {
    return draws.count().orElseThrow();
  }

  /** At the recorded thresholds. */
  public Group convertible() {
    return convertible;
  }

  /** At the recorded thresholds. */
  public Outcome once(Group seeds) {
    Population population = question.population();
    Trajectory run = Simulator.run(population, question.subsidy(), seeds);
    return new Outcome(population, question.subsidy(), seeds, run, convertible);
  }

  public Forecaster forecaster() {
    if (forecaster == null) {
      forecaster =
          Forecaster.of(question.population(), question.subsidy(), aim, draws, () -> false);
    }
    return forecaster;
  }

  public Trials of(Group seeds) {
    Trials trials = new Trials(question, aim, seeds, false);
    if (question.hasWorlds()) {
      trials.add(forecaster().run(List.of(seeds)).get(0));
    } else {
      trials.add(once(seeds));
    }
    trials.addPrice(seeds.size(), question.population().cost(seeds));
    return trials;
  }

  /**
   * Other seeds for each draw, each set in a world of its own if there are worlds. Should the time
   * end first, there are fewer draws, but at least two.
   *
   * @param randoms gives each draw's random numbers; called once for it, from any thread
   */
  public Trials ofRandom(
      Function<SplittableRandom, Group> picker,
      IntFunction<SplittableRandom> randoms,
      Schedule schedule) {
    int batch = question.hasWorlds() ? forecaster().worlds() : 1;
    Group first = picker.apply(randoms.apply(0));
    Trials trials = new Trials(question, aim, first, true);
    int[] sizes = new int[batch];
    double[] costs = new double[batch];
    for (int done = 0; done < count() && (done < 2 || !schedule.isOver()); done += batch) {
      int from = done;
      IntFunction<Group> seedsIn =
          world -> {
            Group seeds = from + world == 0 ? first : picker.apply(randoms.apply(from + world));
            sizes[world] = seeds.size();
            costs[world] = question.population().cost(seeds);
            return seeds;
          };
      if (question.hasWorlds()) {
        trials.add(forecaster().runEach(seedsIn));
      } else {
        trials.add(once(seedsIn.apply(0)));
      }
      IntStream.range(0, batch).forEach(world -> trials.addPrice(sizes[world], costs[world]));
    }
    return trials;
  }

  /** How many draws {@link #ofRandom} may ask for: given worlds are each used equally often. */
  public int mostDraws() {
    return count() + (question.hasWorlds() ? forecaster().worlds() : 0);
  }
}
