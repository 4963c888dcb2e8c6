package org.stableinfluence.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.stableinfluence.input.ModelInput;
import org.stableinfluence.input.NetworkData;
import org.stableinfluence.model.Group;
import org.stableinfluence.option.Settings;
import org.stableinfluence.plan.Effort;
import org.stableinfluence.plan.Question;
import org.stableinfluence.study.Study;
import org.stableinfluence.study.StudyKind;
import org.stableinfluence.study.StudyMonitor;
import org.stableinfluence.study.StudyOptionList;
import org.stableinfluence.study.StudyOptions;
import picocli.CommandLine.Option;

/** The options of the studies: a mixin for study and report. */
final class StudyArguments {
  /** For the command's {@link ModelArguments}, since some share a flag with its settings. */
  static final List<org.stableinfluence.option.Option> OPTIONS =
      Settings.join(
          Settings.OF_STUDY,
          Stream.of(StudyKind.values())
              .flatMap(kind -> StudyOptionList.of(kind).list().stream())
              .toList());

  private final ModelArguments model;

  @Option(
      names = "--subsidize",
      paramLabel = "NAME,NAME...",
      description = "Your own seeds. Without it, those marked in the subsidy column.")
  private List<String> subsidize = new ArrayList<>();

  StudyArguments(ModelArguments model) {
    this.model = model;
  }

  StudyOptions options(StudyKind kind) {
    Map<String, String> typed = model.typed();
    if (!subsidize.isEmpty()) {
      typed.putIfAbsent("plan", StudyOptions.Tested.SUBSIDY.keyword());
    }
    return StudyOptionList.of(kind).read(typed);
  }

  Group subsidized(ModelInput input) {
    return subsidize.isEmpty()
        ? input.subsidized()
        : Names.find(input.population().network(), subsidize, "--subsidize");
  }

  Study study(
      StudyKind kind, Question question, NetworkData data, ModelInput input, Effort effort) {
    StudyOptions own = options(kind);
    return new Study(kind, question, subsidized(input), own, effort, own.rivalsIn(data));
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
