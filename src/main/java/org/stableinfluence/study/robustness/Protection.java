package org.stableinfluence.study.robustness;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalInt;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;
import org.stableinfluence.dynamics.Trajectory;
import org.stableinfluence.model.Adjacency;
import org.stableinfluence.model.Group;
import org.stableinfluence.model.Population;
import org.stableinfluence.plan.Question;
import org.stableinfluence.study.Study;
import org.stableinfluence.study.StudyOptions;
import org.stableinfluence.study.search.Schedule;
import org.stableinfluence.worlds.Forecaster;

/**
 * Chooses extra seeds one at a time, each for the most adoption gained per cost over a set of noisy
 * copies. The copies serve for nothing else, since the choice is bound to look good on them.
 */
final class Protection {
  /** People and ties that may be simulated in choosing one seed. */
  private static final long WORK = 40_000_000;

  private static final int MOST_COPIES = 200;
  private static final int LEAST_COPIES = 10;
  private static final int LEAST_CANDIDATES = 30;

  /** Worlds run so many times as fast as copies, at the least. */
  private static final int SPEED_OF_WORLDS = 16;

  private final Question question;
  private final @Nullable Forecaster worlds;
  private final List<NoisyCopy> copies = new ArrayList<>();
  private final List<Integer> extraSeeds = new ArrayList<>();

  Protection(
      Question question, Group plan, Study study, SplittableRandom random, Schedule schedule) {
    this.question = question;
    StudyOptions options = study.options();
    long affordable = WORK / LEAST_CANDIDATES / size();
    int wanted = (int) Math.max(LEAST_COPIES, Math.min(MOST_COPIES, affordable));
    worlds =
        NoisyCopy.asWorlds(question, options.noise(), study.draws())
            .map(fresh -> fresh.forChoosing(SPEED_OF_WORLDS * wanted).forecaster())
            .orElse(null);
    while (worlds == null
        && options.extraSeeds() > 0
        && copies.size() < wanted
        && !schedule.isOver()) {
      copies.add(new NoisyCopy(question.population(), options.noise(), random.split()));
    }
    Group seeds = plan;
    while (extraSeeds.size() < options.extraSeeds() && !schedule.isOver()) {
      schedule.progress("Choosing extra seeds", extraSeeds.size(), options.extraSeeds());
      OptionalInt next = bestAddition(seeds, schedule);
      if (next.isEmpty()) {
        break;
      }
      extraSeeds.add(next.getAsInt());
      seeds = seeds.plus(Group.of(next.getAsInt()));
    }
  }

  /** In the order chosen. Fewer than asked for, if nobody else would help. */
  List<Integer> extraSeeds() {
    return extraSeeds;
  }

  int copies() {
    return worlds == null ? copies.size() : worlds.worlds();
  }

  private int size() {
    return Schedule.size(question.population().network());
  }

  private OptionalInt bestAddition(Group seeds, Schedule schedule) {
    Population population = question.population();
    double[] failures = new double[population.size()];
    double before = 0;
    if (worlds != null) {
      List<Double> adoption = worlds.run(List.of(seeds)).get(0).forecast().adoption();
      Arrays.setAll(failures, person -> 1 - adoption.get(person));
    }
    for (NoisyCopy copy : copies) {
      Trajectory run = copy.run(question.subsidy(), seeds);
      before += run.longTermAdoption();
      for (int person = 0; person < failures.length; person++) {
        failures[person] += 1 - run.longTermAdoption(person);
      }
    }
    List<Integer> shortlist = shortlist(seeds, failures);
    List<Group> plans = shortlist.stream().map(person -> seeds.plus(Group.of(person))).toList();
    double[] gains = worlds == null ? new double[plans.size()] : worlds.gains(seeds, plans);
    OptionalInt best = OptionalInt.empty();
    double bestRate = 0;
    for (int index = 0; index < gains.length && !schedule.isOver(); index++) {
      int person = shortlist.get(index);
      double gain = gains[index] - before;
      for (NoisyCopy copy : copies) {
        gain += copy.run(question.subsidy(), plans.get(index)).longTermAdoption();
      }
      double rate = gain / Math.max(population.cost(person), Population.TOLERANCE);
      if (gain > Population.TOLERANCE && rate > bestRate) {
        best = OptionalInt.of(person);
        bestRate = rate;
      }
    }
    return best;
  }

  /** Everyone, or in a large network those who fail most often among others who fail. */
  private List<Integer> shortlist(Group seeds, double[] failures) {
    Adjacency ties = question.population().network().audience();
    double[] promise = new double[failures.length];
    for (int person = 0; person < promise.length; person++) {
      for (int slot = ties.begin(person); slot < ties.end(person); slot++) {
        promise[person] += failures[person] * failures[ties.person(slot)];
      }
    }
    return question.candidates().minus(seeds).stream()
        .boxed()
        .sorted(Comparator.comparingDouble(person -> -promise[person]))
        .limit(
            Math.max(
                LEAST_CANDIDATES,
                (worlds == null ? 1 : SPEED_OF_WORLDS) * WORK / size() / copies()))
        .toList();
  }
}
