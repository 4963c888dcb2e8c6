package org.stableinfluence.cli;

import java.util.ArrayList;
import java.util.List;
import org.stableinfluence.dynamics.Outcome;
import org.stableinfluence.input.ModelInput;
import org.stableinfluence.input.NetworkData;
import org.stableinfluence.model.Group;
import org.stableinfluence.model.Network;
import org.stableinfluence.option.Settings;
import org.stableinfluence.report.Evaluation;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(name = "simulate", description = "Subsidize some people and see what lasts.")
final class SimulateCommand implements Runnable {
  @Option(
      names = "--subsidize",
      paramLabel = "NAME,NAME...",
      description = "The seeds. Without it, those marked in the subsidy column.")
  private List<String> subsidize = new ArrayList<>();

  @Mixin private ModelArguments model = new ModelArguments(Settings.OF_SIMULATION);
  @Mixin private OutcomeArguments shown = new OutcomeArguments();
  @Mixin private FigureArguments figure = new FigureArguments();
  @Mixin private Terminal terminal = new Terminal();

  @Override
  public void run() {
    Settings settings = model.settings();
    NetworkData data = model.data();
    ModelInput input = ModelInput.from(data, settings.model());
    Network network = input.population().network();
    shown.check(network, model.inputs());
    figure.check(input.population(), model.inputs(), List.of());
    Group seeds =
        subsidize.isEmpty() ? input.subsidized() : Names.find(network, subsidize, "--subsidize");

    List<String> notes = new ArrayList<>(input.notes());
    if (subsidize.isEmpty() && seeds.isEmpty() && input.population().adopters().isEmpty()) {
      notes.add("Nobody is subsidized. Name the seeds with --subsidize or in a subsidy column.");
    } else if (!subsidize.isEmpty() && !input.subsidized().isEmpty()) {
      notes.add("The seeds are those of --subsidize; the subsidy column was not used.");
    }
    Outcome outcome = Outcome.of(input.population(), settings.subsidy(), seeds);
    Evaluation run = Evaluation.of(outcome, settings.goal().aim(), settings.effort(), () -> false);
    shown.write(run, settings.effort(), data.people(), model.inputs());
    figure.write(run, data, model.inputs(), terminal);
    terminal.answer(
        () -> model.recordIn(shown.addTo(run.json(settings, notes), outcome)),
        () -> shown.lines(run, settings),
        notes);
  }
}
