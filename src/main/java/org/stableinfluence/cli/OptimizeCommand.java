package org.stableinfluence.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.stableinfluence.format.OutputFile;
import org.stableinfluence.input.ModelInput;
import org.stableinfluence.input.NetworkData;
import org.stableinfluence.model.Network;
import org.stableinfluence.option.Settings;
import org.stableinfluence.plan.Effort;
import org.stableinfluence.plan.Plan;
import org.stableinfluence.plan.Question;
import org.stableinfluence.program.Method;
import org.stableinfluence.program.Program;
import org.stableinfluence.program.ProgramFormat;
import org.stableinfluence.report.Evaluation;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "optimize",
    description = {
      "Find the cheapest seeds that convert everyone, or the best for a budget.",
      "Ctrl-C stops the search and prints the best plan so far."
    })
final class OptimizeCommand implements Runnable {
  @Mixin private LockArguments locks = new LockArguments();
  @Mixin private ModelArguments model = new ModelArguments(Settings.ALL);

  @Option(
      names = "--export",
      paramLabel = "FILE",
      description = "First write the paper's program for another solver, as FILE.lp or FILE.mps.")
  private @Nullable Path export;

  @Mixin private OutcomeArguments shown = new OutcomeArguments();
  @Mixin private FigureArguments figure = new FigureArguments();
  @Mixin private Terminal terminal = new Terminal();

  @Override
  public void run() {
    Settings settings = model.settings();

    NetworkData data = model.data();
    ModelInput input = ModelInput.from(data, settings.model());
    Network network = input.population().network();
    Question question = locks.question(input.population(), settings);
    shown.check(network, model.inputs());
    figure.check(input.population(), model.inputs(), List.of());

    List<String> notes = new ArrayList<>(input.notes());
    try (CtrlC ctrlC = new CtrlC()) {
      if (export != null) {
        notes.addAll(export(question, export));
      }
      Plan plan = settings.method().optimize(question, settings.effort(), terminal.monitor(ctrlC));
      Evaluation run = Evaluation.of(plan, settings.effort(), ctrlC::pressed);
      terminal.answer(
          () -> model.recordIn(shown.addTo(run.json(settings, notes), plan.outcome())),
          () -> lines(plan, run, settings),
          notes);
      // The answer comes first, so that a full disk cannot lose a long search.
      shown.write(run, settings.effort(), data.people(), model.inputs());
      figure.write(run, data, model.inputs(), terminal);
    }
  }

  /** Writes the program, and returns notes on it. */
  private List<String> export(Question question, Path path) {
    ProgramFormat format = ProgramFormat.of(path.toString());
    OutputFile file = OutputFile.at(path, model.inputs());
    Program program = Program.of(question);
    file.write(out -> format.write(program, out));
    List<String> notes = new ArrayList<>();
    notes.add("The time-indexed program was written to " + path + ".");
    notes.addAll(ProgramFormat.cautions(program));
    return notes;
  }

  private List<String> lines(Plan plan, Evaluation run, Settings settings) {
    Effort effort = settings.effort();
    List<String> lines = new ArrayList<>(shown.lines(run, settings));
    if (!plan.isOptimal()
        && plan.ending() != Plan.Ending.SETTLED
        && settings.method() != Method.TIME_INDEXED) {
      lines.add(
          "To repeat this run exactly, give --random-seed "
              + effort.randomSeed()
              + " --threads "
              + effort.threads()
              + " --work-limit "
              + plan.work()
              + " in place of a time limit.");
    }
    return lines;
  }
}
