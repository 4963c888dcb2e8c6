package org.stableinfluence.cli;

import java.util.List;
import org.stableinfluence.input.ModelInput;
import org.stableinfluence.option.Settings;
import org.stableinfluence.report.Description;
import org.stableinfluence.report.Json;
import org.stableinfluence.report.Sentences;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(
    name = "describe",
    description = "Say what was read: people, ties, components, and who can be converted.")
final class DescribeCommand implements Runnable {
  @Mixin private ModelArguments model = new ModelArguments(Settings.OF_DYNAMICS);
  @Mixin private Terminal terminal = new Terminal();

  @Override
  public void run() {
    Settings settings = model.settings();
    ModelInput input = model.read();
    Description description = Description.of(input.population(), settings.subsidy());
    terminal.answer(
        () -> model.recordIn(Json.describe(description, input.notes())),
        () -> List.of(Sentences.of(description)),
        input.notes());
  }
}
