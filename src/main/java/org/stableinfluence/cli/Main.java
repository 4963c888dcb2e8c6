package org.stableinfluence.cli;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.PrintWriter;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Objects;
import org.stableinfluence.model.BadInputException;
import org.stableinfluence.plan.NoPlanException;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.IVersionProvider;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ScopeType;
import picocli.CommandLine.UnmatchedArgumentException;

/** The way in from a shell: chooses the subcommand, and turns failures into exit codes. */
@Command(
    name = "stable-influence",
    description =
        "Finds whom to subsidize so that a behaviour spreads through a network and lasts.",
    scope = ScopeType.INHERIT,
    mixinStandardHelpOptions = true,
    versionProvider = Main.Version.class,
    sortOptions = false,
    abbreviateSynopsis = true,
    usageHelpWidth = 100,
    exitCodeListHeading = "%nExit codes:%n",
    exitCodeList = {
      "0:A result, proved optimal or not",
      "1:Out of memory, or a fault in this program",
      "2:Bad input or usage",
      "3:No plan can meet the deadline, the share to reach or the locks"
    })
public final class Main {
  private static final int FAILURE = 1;
  private static final int BAD_INPUT = 2;
  private static final int NO_PLAN = 3;

  private static final List<Class<?>> SUBCOMMANDS =
      List.of(
          DescribeCommand.class,
          ThresholdsCommand.class,
          SimulateCommand.class,
          OptimizeCommand.class,
          StudyCommand.class,
          ReportCommand.class,
          GenerateCommand.class,
          PaperCommand.class);

  static final class Version implements IVersionProvider {
    @Override
    public String[] getVersion() {
      String version = Main.class.getPackage().getImplementationVersion();
      return new String[] {"Stable Influence " + Objects.toString(version, "(not packaged)")};
    }
  }

  private Main() {}

  public static void main(String[] args) {
    System.setProperty("java.awt.headless", "true");
    System.setProperty("picocli.disable.closures", "true");
    System.setProperty("picocli.converters.excludes", "java.(sql|time).*");
    // Java sets this only for a terminal. Files and pipes get UTF-8, as JSON must be.
    String terminal = System.getProperty("sun.stdout.encoding", "UTF-8");
    Charset charset =
        Charset.isSupported(terminal) ? Charset.forName(terminal) : StandardCharsets.UTF_8;
    int code = run(writer(FileDescriptor.out, charset), writer(FileDescriptor.err, charset), args);
    // After Ctrl-C the virtual machine is already shutting down, and exit would wait for ever.
    Runtime.getRuntime().halt(code);
  }

  private static PrintWriter writer(FileDescriptor stream, Charset charset) {
    return new PrintWriter(new FileOutputStream(stream), true, charset);
  }

  /** Runs one command and returns its exit code. */
  static int run(PrintWriter out, PrintWriter err, String... args) {
    CommandLine line = commandLine(args).setOut(out).setErr(err);
    try {
      if (args.length == 0) {
        line.usage(err);
        return BAD_INPUT;
      }
      int code = line.execute(args);
      if (out.checkError()) {
        err.println("The answer could not be written to standard output.");
        return FAILURE;
      }
      return code;
    } catch (OutOfMemoryError e) {
      return report(e, err);
    } finally {
      err.flush();
    }
  }

  /** Reading the annotations of a subcommand takes time, so only the one called for is added. */
  private static CommandLine commandLine(String... args) {
    List<Class<?>> called =
        SUBCOMMANDS.stream()
            .filter(
                type -> args.length > 0 && type.getAnnotation(Command.class).name().equals(args[0]))
            .toList();
    CommandLine line = new CommandLine(new Main());
    (called.isEmpty() ? SUBCOMMANDS : called).forEach(line::addSubcommand);
    return Converters.register(line)
        .setExpandAtFiles(false)
        .setParameterExceptionHandler((e, given) -> misuse(e))
        .setExecutionExceptionHandler((e, command, parsed) -> report(e, command.getErr()));
  }

  private static int misuse(ParameterException e) {
    PrintWriter err = e.getCommandLine().getErr();
    err.println(Terminal.printable(e.getMessage()));
    UnmatchedArgumentException.printSuggestions(e, err);
    err.println("See: " + e.getCommandLine().getCommandSpec().qualifiedName() + " --help");
    return BAD_INPUT;
  }

  private static int report(Throwable failure, PrintWriter err) {
    for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
      if (cause instanceof OutOfMemoryError) {
        err.println(
            "Out of memory: this needs more than the "
                + (Runtime.getRuntime().maxMemory() >> 20)
                + " MB that Java was allowed. Allow more, as in JAVA_OPTS=-Xmx8g ./stable-influence or"
                + " java -Xmx8g -jar stable-influence.jar, or study a part of the network.");
        return FAILURE;
      }
    }
    if (failure instanceof BadInputException || failure instanceof NoPlanException) {
      err.println(Terminal.printable(failure.getMessage()));
      return failure instanceof NoPlanException ? NO_PLAN : BAD_INPUT;
    }
    err.println("Stable Influence has failed. Please report this, with the lines below.");
    failure.printStackTrace(err);
    return FAILURE;
  }
}
