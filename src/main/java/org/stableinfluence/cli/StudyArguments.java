package org.stableinfluence.cli;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.stableinfluence.input.ModelInput;
import org.stableinfluence.model.Group;
import org.stableinfluence.plan.Effort;
import org.stableinfluence.plan.Question;
import org.stableinfluence.study.Study;
import org.stableinfluence.study.StudyKind;
import org.stableinfluence.study.StudyMonitor;
import org.stableinfluence.study.StudyOptions;
import org.stableinfluence.study.StudyOptions.Against;
import org.stableinfluence.study.StudyOptions.Noise;
import org.stableinfluence.study.StudyOptions.Tested;
import picocli.CommandLine.Option;

/** The options of the studies: a mixin for study and report. */
final class StudyArguments {
  private static final StudyOptions USUAL = StudyOptions.DEFAULT;

  @Option(
      names = "--against",
      paramLabel = "WHAT",
      description = "seeds-needed: vary alpha (default), duration or deadline.")
  private String against = USUAL.against().keyword();

  @Option(
      names = "--values",
      paramLabel = "V",
      split = ",",
      description = "seeds-needed and budget-curve: the values or budgets to try.")
  private List<Double> values = new ArrayList<>();

  @Option(
      names = "--subsidize",
      paramLabel = "NAME,NAME...",
      description = "Your own seeds. Without it, those marked in the subsidy column.")
  private List<String> subsidize = new ArrayList<>();

  @Option(
      names = "--draws",
      paramLabel = "N",
      description = "targeting and robustness: how many random draws. Default 1000.")
  private int draws = USUAL.draws();

  @Option(
      names = "--plan",
      paramLabel = "WHICH",
      description = "The plan to test or report: optimal, or subsidy (default with --subsidize).")
  private @Nullable String plan;

  @Option(
      names = "--threshold-noise",
      converter = Converters.Share.class,
      paramLabel = "SD",
      description = "robustness: standard deviation of the error in thresholds. Default 0.05.")
  private double thresholdNoise = USUAL.noise().thresholdNoise();

  @Option(
      names = "--missing-ties",
      converter = Converters.Share.class,
      paramLabel = "SHARE",
      description =
          "robustness: real ties that the data miss, for each recorded one. Default 0.05.")
  private double missingTies = USUAL.noise().missingTies();

  @Option(
      names = "--spurious-ties",
      converter = Converters.Share.class,
      paramLabel = "SHARE",
      description = "robustness: the chance that a recorded tie is not real. Default 0.05.")
  private double spuriousTies = USUAL.noise().spuriousTies();

  @Option(
      names = "--threshold-rise",
      converter = Converters.Share.class,
      paramLabel = "R",
      description = "robustness: added to thresholds once the subsidy has ended. Default 0.05.")
  private double thresholdRise = USUAL.noise().thresholdRise();

  @Option(
      names = "--extra-seeds",
      paramLabel = "N",
      description = "robustness: how many protective seeds to offer. Default 3.")
  private int extraSeeds = USUAL.extraSeeds();

  StudyOptions options() {
    Tested usual = subsidize.isEmpty() ? Tested.OPTIMAL : Tested.SUBSIDY;
    return new StudyOptions(
        Against.named(against),
        values,
        draws,
        plan == null ? usual : Tested.named(plan),
        new Noise(thresholdNoise, missingTies, spuriousTies, thresholdRise),
        extraSeeds);
  }

  Group subsidized(ModelInput input) {
    return subsidize.isEmpty()
        ? input.subsidized()
        : Names.find(input.population().network(), subsidize, "--subsidize");
  }

  Study study(StudyKind kind, Question question, ModelInput input, Effort effort) {
    return new Study(kind, question, subsidized(input), options(), effort);
  }

  static StudyMonitor monitor(CtrlC ctrlC, Terminal terminal) {
    return new StudyMonitor() {
      @Override
      public boolean cancelled() {
        return ctrlC.pressed();
      }

      @Override
      public void progress(double shareDone, String doing) {
        terminal.progress(() -> doing);
      }
    };
  }
}
