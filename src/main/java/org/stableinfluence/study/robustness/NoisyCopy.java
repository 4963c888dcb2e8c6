package org.stableinfluence.study.robustness;

import java.util.HashSet;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.SplittableRandom;
import org.stableinfluence.dynamics.Aim;
import org.stableinfluence.dynamics.Simulator;
import org.stableinfluence.dynamics.Trajectory;
import org.stableinfluence.model.Adjacency;
import org.stableinfluence.model.Direction;
import org.stableinfluence.model.Group;
import org.stableinfluence.model.Network;
import org.stableinfluence.model.NetworkBuilder;
import org.stableinfluence.model.Population;
import org.stableinfluence.model.Subsidy;
import org.stableinfluence.model.Uncertainty;
import org.stableinfluence.plan.Question;
import org.stableinfluence.study.StudyOptions.Noise;
import org.stableinfluence.study.search.Replays;
import org.stableinfluence.worlds.Draws;

/** One guess at the true population behind noisy data. */
final class NoisyCopy {
  /** Noise never makes a threshold 0, which would have the person adopt with nobody green. */
  private static final double LEAST_ALPHA = 1e-6;

  /** Tries for each missing tie. A network may have no room for more. */
  private static final int TRIES = 20;

  private final Population during;
  private final Population afterwards;
  private final boolean rises;

  NoisyCopy(Population recorded, Noise noise, SplittableRandom random) {
    boolean sameTies = noise.missingTies() == 0 && noise.spuriousTies() == 0;
    Network network = sameTies ? recorded.network() : rewired(recorded.network(), noise, random);
    during =
        Population.of(
                network,
                person -> {
                  double alpha = recorded.alpha(person);
                  if (noise.thresholdNoise() == 0
                      || alpha == 0
                      || recorded.isIntransigent(person)) {
                    return alpha;
                  }
                  double drawn = alpha + noise.thresholdNoise() * random.nextGaussian();
                  return Math.max(LEAST_ALPHA, Math.min(1, drawn));
                })
            .withAdopters(recorded.adopters());
    rises = noise.thresholdRise() > 0;
    afterwards =
        rises ? during.withAlpha(person -> during.alpha(person) + noise.thresholdRise()) : during;
  }

  /** Where only the thresholds are noisy, the copies as worlds, which are far quicker to run. */
  static Optional<Replays> asWorlds(Question question, Noise noise, Draws draws) {
    if (noise.thresholdNoise() == 0 || !noise.equals(new Noise(noise.thresholdNoise(), 0, 0, 0))) {
      return Optional.empty();
    }
    Uncertainty error = Uncertainty.of(new Uncertainty.Normal(noise.thresholdNoise(), false));
    Question noisy = question.withPopulation(question.population().withUncertainty(error));
    return Optional.of(new Replays(noisy, Aim.NONE, draws));
  }

  /** A run that ends as the subsidy does here. Only its final cycle is meaningful. */
  Trajectory run(Subsidy subsidy, Group seeds) {
    Trajectory first = Simulator.run(during, subsidy, seeds);
    int last = first.subsidizedSteps() - 1;
    if (!rises || last >= subsidy.horizon().orElse(Integer.MAX_VALUE)) {
      return first;
    }
    // A subsidy of one step to all who are green sets up the state from which to go on.
    OptionalInt stepsLeft = subsidy.horizon().stream().map(step -> step - last).findAny();
    return Simulator.run(
        afterwards,
        new Subsidy(OptionalInt.of(1), subsidy.irreversible(), stepsLeft),
        first.greenAt(last));
  }

  private static Network rewired(Network recorded, Noise noise, SplittableRandom random) {
    NetworkBuilder builder =
        new NetworkBuilder(
            recorded.directed() ? Direction.FORWARD : Direction.IGNORE, recorded.weighted());
    recorded.names().forEach(builder::addPerson);
    Adjacency ties = recorded.audience();
    Set<Long> added = new HashSet<>();
    int missing = 0;
    for (int person = 0; person < recorded.size(); person++) {
      for (int slot = ties.begin(person); slot < ties.end(person); slot++) {
        if (recorded.directed() || person < ties.person(slot)) {
          if (random.nextDouble() >= noise.spuriousTies()) {
            builder.addTie(person, ties.person(slot), ties.weight(slot));
          }
          missing += random.nextDouble() < noise.missingTies() ? 1 : 0;
        }
      }
    }
    for (long tries = (long) TRIES * missing; tries > 0 && added.size() < missing; tries--) {
      int middle = random.nextInt(recorded.size());
      Adjacency inward = recorded.influencers();
      if (inward.degree(middle) > 0 && ties.degree(middle) > 0) {
        int from = inward.person(random.nextInt(inward.begin(middle), inward.end(middle)));
        int slot = random.nextInt(ties.begin(middle), ties.end(middle));
        int to = ties.person(slot);
        boolean flip = !recorded.directed() && to < from;
        long pair = (long) (flip ? to : from) * recorded.size() + (flip ? from : to);
        if (from != to && !tied(ties, from, to) && added.add(pair)) {
          builder.addTie(from, to, ties.weight(slot));
        }
      }
    }
    return builder.build();
  }

  private static boolean tied(Adjacency ties, int from, int to) {
    for (int slot = ties.begin(from); slot < ties.end(from); slot++) {
      if (ties.person(slot) >= to) {
        return ties.person(slot) == to;
      }
    }
    return false;
  }
}
