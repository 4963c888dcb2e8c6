package org.stableinfluence.study.targeting;

import java.util.Optional;
import java.util.OptionalLong;
import java.util.SplittableRandom;
import java.util.function.BiFunction;
import org.stableinfluence.model.Group;
import org.stableinfluence.plan.Question;
import org.stableinfluence.study.sampling.Bisection;
import org.stableinfluence.study.sampling.SeedPicker;
import org.stableinfluence.study.search.BestKnown;
import org.stableinfluence.study.search.Replays;
import org.stableinfluence.study.search.Schedule;

/**
 * What the network survey was worth: how much a way of choosing seeds that needs no survey must
 * spend to match the plan. The amount is sought on draws of its own, since it suits them best.
 */
final class SurveyWorth {
  /** A mean this close to the plan's is a match. No amount makes every random set as good. */
  static final double MATCH = 0.99;

  /** People and ties that may be simulated in trying one amount. */
  private static final int WORK = 2_000_000;

  private static final int FEWEST_DRAWS = 16;
  private static final int MOST_DRAWS = 256;

  private final SeedPicker picker;
  private final Replays choosing;
  private final double wanted;
  private final double meanCost;
  private final int candidates;
  private final int guess;

  SurveyWorth(BestKnown plan, SeedPicker picker, Replays replays) {
    this.picker = picker;
    Question question = plan.question();
    choosing =
        replays.forChoosing(
            Math.min(
                replays.count(), Math.max(FEWEST_DRAWS, Math.min(MOST_DRAWS, WORK / plan.size()))));
    wanted = MATCH * replays.of(plan.seeds()).adoption.mean();
    candidates = question.candidates().minus(question.lockedIn()).size();
    meanCost = question.addedCost(question.candidates()) / Math.max(1, candidates);
    int groups = question.hasGroupBudgets() ? question.population().groups().names().size() : 1;
    guess = 2 * plan.seeds().size() / groups;
  }

  /** A picker with enough to spend. Absent if no amount is enough, or the time ends first. */
  Optional<SeedPicker> enough(
      BiFunction<SeedPicker, SplittableRandom, Group> way, Schedule schedule) {
    long randomSeed = choosing.draws().randomSeed();
    OptionalLong seeds =
        Bisection.least(
            guess,
            candidates,
            count -> {
              SeedPicker richer = picker.spending((double) count * meanCost);
              return schedule.isOver()
                  || choosing
                          .ofRandom(
                              random -> way.apply(richer, random),
                              draw -> new SplittableRandom(randomSeed - draw),
                              schedule)
                          .adoption
                          .mean()
                      >= wanted;
            });
    return seeds.isEmpty() || schedule.isOver()
        ? Optional.empty()
        : Optional.of(picker.spending((double) seeds.getAsLong() * meanCost));
  }
}
