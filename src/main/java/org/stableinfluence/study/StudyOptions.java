package org.stableinfluence.study;

import java.util.List;
import java.util.OptionalInt;
import org.stableinfluence.input.ModelInput;
import org.stableinfluence.input.NetworkData;
import org.stableinfluence.input.Typed;
import org.stableinfluence.model.BadInputException;
import org.stableinfluence.model.Group;
import org.stableinfluence.model.Numbers;
import org.stableinfluence.model.Population;
import org.stableinfluence.plan.Goal;
import org.stableinfluence.plan.Question;

/**
 * What a study needs to know beyond its question. Each kind reads only some of it.
 *
 * @param values of alpha, duration, deadline or budget, in rising order; empty for the usual ones
 * @param draws how many random sets, noisy copies or worlds, unless the study's effort says
 * @param extraSeeds how many protective seeds to offer at most
 * @param rivalColumns node columns, each of which marks the seeds of a rival
 */
public record StudyOptions(
    Against against,
    List<Double> values,
    int draws,
    Tested plan,
    Noise noise,
    int extraSeeds,
    List<String> rivalColumns) {
  private static final int MAX_VALUES = 1000;
  private static final int MAX_DRAWS = 100_000;
  private static final int MAX_EXTRA_SEEDS = 20;

  public static final StudyOptions DEFAULT =
      new StudyOptions(
          Against.ALPHA, List.of(), 1000, Tested.OPTIMAL, new Noise(0.05, 0.05, 0.05, 0.05), 3);

  /** What varies in a study of the seeds needed. */
  public enum Against {
    ALPHA,
    DURATION,
    DEADLINE;

    public static Against named(String keyword) {
      return Typed.choice(keyword, "The quantity to vary", Against.class);
    }

    /** The question at a value of this quantity. Infinitely many steps stand for no limit. */
    public Question varied(Question question, double value) {
      Population given = question.population();
      OptionalInt steps =
          Double.isFinite(value) ? OptionalInt.of((int) value) : OptionalInt.empty();
      return switch (this) {
        case ALPHA ->
            question.withPopulation(
                given.withAlpha(
                    person -> given.isIntransigent(person) ? given.alpha(person) : value));
        case DURATION -> question.withSubsidy(question.subsidy().withDuration(steps));
        case DEADLINE ->
            question.withGoal(new Goal.ConvertEveryone(steps, question.goal().confidence()));
      };
    }

    public String keyword() {
      return Typed.keyword(this);
    }
  }

  /** Whose robustness is studied. */
  public enum Tested {
    OPTIMAL,
    /** The user's own choice of seeds. */
    SUBSIDY;

    public static Tested named(String keyword) {
      return Typed.choice(keyword, "The plan to test", Tested.class);
    }

    public String keyword() {
      return Typed.keyword(this);
    }
  }

  /**
   * How wrong the data may be.
   *
   * @param thresholdNoise the standard deviation of the error in each threshold
   * @param missingTies real ties that the data miss, as a share of the recorded ones
   * @param spuriousTies the chance that a recorded tie is not real
   * @param thresholdRise added to every threshold once the subsidy has ended
   */
  public record Noise(
      double thresholdNoise, double missingTies, double spuriousTies, double thresholdRise) {
    public Noise {
      requireShare("threshold noise", thresholdNoise);
      requireShare("share of missing ties", missingTies);
      requireShare("share of spurious ties", spuriousTies);
      requireShare("threshold rise", thresholdRise);
    }

    private static void requireShare(String option, double value) {
      if (!(value >= 0 && value <= 1)) {
        throw new BadInputException(
            "The %s is %s. Give a number from 0 to 1, such as 0.05."
                .formatted(option, Numbers.plain(value)));
      }
    }
  }

  public StudyOptions {
    values = values.stream().distinct().sorted().toList();
    for (double value : values) {
      if (!(value >= 0 && Double.isFinite(value))) {
        throw new BadInputException(
            "One of the values is " + Numbers.plain(value) + ". Give numbers, 0 or more.");
      }
    }
    requireWithin("number of values", values.size(), 0, MAX_VALUES);
    requireDraws(draws);
    rivalColumns = rivalColumns.stream().distinct().toList();
    requireWithin("number of extra seeds", extraSeeds, 0, MAX_EXTRA_SEEDS);
  }

  public StudyOptions(
      Against against, List<Double> values, int draws, Tested plan, Noise noise, int extraSeeds) {
    this(against, values, draws, plan, noise, extraSeeds, List.of());
  }

  /** Reads the people marked in each of the {@link #rivalColumns}. */
  public List<Group> rivalsIn(NetworkData data) {
    return rivalColumns.stream().map(column -> ModelInput.marked(data, column)).toList();
  }

  static void requireDraws(int draws) {
    requireWithin("number of draws", draws, 2, MAX_DRAWS);
  }

  private static void requireWithin(String option, int value, int least, int most) {
    if (value < least || value > most) {
      throw new BadInputException(
          "The %s is %s. Give from %s to %s.".formatted(option, value, least, most));
    }
  }
}
