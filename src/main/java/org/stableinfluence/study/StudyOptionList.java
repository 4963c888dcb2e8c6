package org.stableinfluence.study;

import static org.stableinfluence.option.OptionType.AMOUNT;
import static org.stableinfluence.option.OptionType.COUNT;
import static org.stableinfluence.option.OptionType.SHARE;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.stableinfluence.option.OptionSet;
import org.stableinfluence.option.OptionType;
import org.stableinfluence.study.StudyOptions.Against;
import org.stableinfluence.study.StudyOptions.Noise;
import org.stableinfluence.study.StudyOptions.Tested;

/** Declares each study's {@link StudyOptions} to the front ends. Internal. */
public final class StudyOptionList {
  private static final Map<StudyKind, OptionSet<StudyOptions>> SETS =
      new EnumMap<>(StudyKind.class);

  /** Only commas and semicolons part the names, which may hold spaces. */
  private static final OptionType<List<String>> COLUMNS =
      OptionType.<List<String>>of(
              "COLUMN,...",
              (text, what) ->
                  Stream.of(text.split("[,;]", -1))
                      .map(String::strip)
                      .filter(name -> !name.isEmpty())
                      .toList())
          .unless(List.of());

  static {
    of(StudyKind.SEEDS_NEEDED)
        .add(
            "against",
            "Quantity to vary",
            OptionType.choice(Against.class, StudyOptionList::label),
            StudyOptions::against,
            (old, against) ->
                new StudyOptions(
                    against, old.values(), old.draws(), old.plan(), old.noise(), old.extraSeeds()),
            "What varies from point to point.");
    values(
        StudyKind.SEEDS_NEEDED,
        "Values",
        SHARE,
        "The values to try. Without them, thresholds of 0.1 to 0.9, or 1 to 10 steps.");
    values(
        StudyKind.BUDGET_CURVE,
        "Budgets",
        AMOUNT,
        "The budgets to try. Without them, 0, 1, 2 and so on until everyone converts.");
    of(StudyKind.TARGETING)
        .add(
            "rivalColumns",
            "Rival columns",
            COLUMNS,
            StudyOptions::rivalColumns,
            (old, columns) ->
                new StudyOptions(
                    old.against(),
                    old.values(),
                    old.draws(),
                    old.plan(),
                    old.noise(),
                    old.extraSeeds(),
                    columns),
            "Node columns of 0 and 1, or yes and no, each marking other seeds to compare, such as the leaders whom a programme chose.");

    OptionSet<StudyOptions> robustness = of(StudyKind.ROBUSTNESS);
    robustness.add(
        "plan",
        "Plan to test",
        OptionType.choice(
            Tested.class,
            plan -> plan == Tested.OPTIMAL ? "The optimal plan" : "The people I subsidized"),
        StudyOptions::plan,
        (old, plan) ->
            new StudyOptions(
                old.against(), old.values(), old.draws(), plan, old.noise(), old.extraSeeds()),
        "The optimal seeds, or those whom you subsidize.");
    noise(
        0,
        "thresholdNoise",
        "Threshold noise",
        "How far a real threshold typically lies from the recorded one: a standard deviation.");
    noise(
        1,
        "missingTies",
        "Missing ties",
        "Real ties that the data miss, for each recorded tie. They join people with a contact in common.");
    noise(2, "spuriousTies", "Spurious ties", "The chance that a recorded tie is not real.");
    noise(
        3,
        "thresholdRise",
        "Threshold rise",
        "Added to every threshold once the subsidy has ended.");
    robustness.add(
        "extraSeeds",
        "Extra seeds",
        COUNT,
        StudyOptions::extraSeeds,
        (old, most) ->
            new StudyOptions(
                old.against(), old.values(), old.draws(), old.plan(), old.noise(), most),
        "How many further seeds to suggest at most, to protect the plan.");
  }

  private StudyOptionList() {}

  public static OptionSet<StudyOptions> of(StudyKind kind) {
    return SETS.computeIfAbsent(kind, none -> new OptionSet<>(StudyOptions.DEFAULT));
  }

  private static void values(
      StudyKind kind, String label, OptionType<Double> type, String meaning) {
    of(kind)
        .add(
            "values",
            label,
            type.list(),
            StudyOptions::values,
            (old, values) ->
                new StudyOptions(
                    old.against(), values, old.draws(), old.plan(), old.noise(), old.extraSeeds()),
            meaning);
  }

  private static void noise(int place, String name, String label, String meaning) {
    of(StudyKind.ROBUSTNESS)
        .add(
            name,
            label,
            SHARE,
            options -> shares(options.noise())[place],
            (old, share) -> {
              double[] shares = shares(old.noise());
              shares[place] = share;
              Noise noise = new Noise(shares[0], shares[1], shares[2], shares[3]);
              return new StudyOptions(
                  old.against(), old.values(), old.draws(), old.plan(), noise, old.extraSeeds());
            },
            meaning);
  }

  private static double[] shares(Noise noise) {
    return new double[] {
      noise.thresholdNoise(), noise.missingTies(), noise.spuriousTies(), noise.thresholdRise()
    };
  }

  private static String label(Against quantity) {
    return switch (quantity) {
      case ALPHA -> "Everyone's threshold";
      case DURATION -> "The subsidy's duration";
      case DEADLINE -> "The deadline";
    };
  }
}
