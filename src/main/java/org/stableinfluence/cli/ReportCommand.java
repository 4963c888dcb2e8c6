package org.stableinfluence.cli;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.stableinfluence.dynamics.Outcome;
import org.stableinfluence.estimate.ThresholdOrigin;
import org.stableinfluence.figure.FigureOptions;
import org.stableinfluence.format.OutputFile;
import org.stableinfluence.input.ModelInput;
import org.stableinfluence.input.NetworkData;
import org.stableinfluence.option.Settings;
import org.stableinfluence.page.Report;
import org.stableinfluence.plan.Effort;
import org.stableinfluence.plan.Question;
import org.stableinfluence.program.Method;
import org.stableinfluence.report.Evaluation;
import org.stableinfluence.study.Findings;
import org.stableinfluence.study.Study;
import org.stableinfluence.study.StudyKind;
import org.stableinfluence.study.StudyOptions;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "report",
    description = {
      "Write the optimal plan or your own, with any studies, as one HTML file.",
      "The search and each study have the time limit to themselves."
    })
final class ReportCommand implements Runnable {
  @Option(names = "--output", paramLabel = "FILE", required = true, description = "The HTML file.")
  private Path output = Path.of("");

  @Option(
      names = "--study",
      paramLabel = "KIND",
      split = ",",
      description = "Studies to include, or all.")
  private List<String> kinds = new ArrayList<>();

  @Option(names = "--title", paramLabel = "TEXT", description = "Default: the network's file name.")
  private @Nullable String title;

  @Mixin private ModelArguments model = new ModelArguments(StudyArguments.OPTIONS);
  @Mixin private LockArguments locks = new LockArguments();
  @Mixin private StudyArguments options = new StudyArguments(model);
  @Mixin private FigureArguments figure = new FigureArguments();
  @Mixin private Terminal terminal = new Terminal();

  @Override
  public void run() {
    Settings settings = model.settings();
    List<StudyKind> chosen =
        kinds.stream()
            .flatMap(
                kind ->
                    kind.equals("all")
                        ? Stream.of(StudyKind.values())
                        : Stream.of(StudyKind.named(kind)))
            .distinct()
            .toList();
    boolean optimizes = options.options(StudyKind.ROBUSTNESS).plan() == StudyOptions.Tested.OPTIMAL;
    Effort effort = settings.effort();
    NetworkData data = model.data();
    ModelInput input = ModelInput.from(data, settings.model());
    Question question = locks.question(input.population(), settings);
    Outcome own = Outcome.of(input.population(), settings.subsidy(), options.subsidized(input));
    OutputFile file = OutputFile.at(output, model.inputs());
    figure.check(input.population(), model.inputs(), FigureOptions.OF_REPORT);
    List<String> notes =
        new ArrayList<>(ThresholdOrigin.notes(ThresholdOrigin.keptIn(data.people()), input));
    List<Study> asked = new ArrayList<>();
    for (StudyKind kind : chosen) {
      Study study = options.study(kind, question, data, input, effort);
      if (kinds.contains("all") && study.objection().isPresent()) {
        notes.add("A study was left out. " + study.objection().get());
      } else {
        asked.add(study);
      }
    }
    try (CtrlC ctrlC = new CtrlC()) {
      Evaluation run =
          optimizes
              ? Evaluation.of(
                  Method.AUTO.optimize(question, effort, terminal.monitor(ctrlC)),
                  effort,
                  ctrlC::pressed)
              : Evaluation.of(own, settings.goal().aim(), effort, () -> false);
      List<Findings> studies =
          asked.stream().map(study -> study.run(StudyArguments.monitor(ctrlC, terminal))).toList();
      ObjectNode answer = model.recordIn(run.json(settings, notes));
      String heading = title == null ? String.valueOf(model.inputs().get(0).getFileName()) : title;

      Report report = new Report(heading, run, answer, FigureArguments.coordinates(data), studies);
      file.write(out -> out.write(report.html(figure.options())));
      figure.write(run, data, model.inputs(), terminal);
      ArrayNode included = answer.put("file", output.toString()).putArray("studies");
      studies.forEach(findings -> included.add(findings.json(List.of())));
      terminal.answer(
          () -> answer,
          () -> List.of(answer.path("summary").asText(), "The report is in " + output + "."),
          notes);
    }
  }
}
