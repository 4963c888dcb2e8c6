package org.stableinfluence.benchmark;

import org.stableinfluence.model.BadInputException;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ScopeType;

/** Runs one suite, or each in turn with its defaults. */
@Command(
    name = "src/benchmark/run",
    description = "Prints Markdown tables. Without a suite, runs them all on generated networks.",
    mixinStandardHelpOptions = true,
    showDefaultValues = true,
    scope = ScopeType.INHERIT,
    subcommands = {
      NetworksSuite.class,
      PaperSuite.class,
      EnginesSuite.class,
      BudgetsSuite.class,
      DurationSuite.class,
      UncertainSuite.class,
      WorldsSuite.class,
      SimulationSuite.class,
      ReadingSuite.class
    })
public final class Benchmark implements Runnable {
  private Benchmark() {}

  public static void main(String[] args) {
    System.exit(
        new CommandLine(new Benchmark())
            .setExecutionExceptionHandler(
                (failure, line, parsed) -> {
                  if (failure instanceof BadInputException) {
                    line.getErr().println(failure.getMessage());
                    return CommandLine.ExitCode.USAGE;
                  }
                  throw failure;
                })
            .execute(args));
  }

  @Override
  public void run() {
    new NetworksSuite().run();
    new PaperSuite().run();
    new EnginesSuite().run();
    new BudgetsSuite().run();
    new DurationSuite().run();
    new UncertainSuite().run();
    new WorldsSuite().run();
    new SimulationSuite().run();
    new ReadingSuite().run();
  }
}
