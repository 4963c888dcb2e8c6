package org.stableinfluence.benchmark;

import static org.stableinfluence.benchmark.Markdown.NOT_MEASURED;
import static org.stableinfluence.benchmark.Markdown.decimals;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.stableinfluence.model.BadInputException;
import org.stableinfluence.model.Network;
import org.stableinfluence.model.NetworkBuilder;
import org.stableinfluence.model.Population;
import org.stableinfluence.model.Subsidy;
import org.stableinfluence.plan.Effort;
import org.stableinfluence.plan.Goal;
import org.stableinfluence.plan.Plan;
import org.stableinfluence.plan.Question;
import org.stableinfluence.program.Program;
import org.stableinfluence.text.Words;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
    name = "paper",
    description = "36 cases on the paper's 30-person clusters, against its program on CP-SAT.")
final class PaperSuite implements Runnable {
  private static final int PEOPLE = 30;
  private static final int THREADS = 2;
  private static final int WARM_UP_ROUNDS = 3;
  private static final int TIMED_RUNS = 5;
  private static final double[] ALPHAS = {0.3, 0.5, 0.7};
  private static final int[] BUDGET_BY_ALPHA = {1, 3, 6};

  private record Case(String name, Question question) {}

  @Option(names = "--cap", description = "Seconds for each case and solver.")
  private double cap = 30;

  @Option(names = "--only", description = "Only the cases whose name holds this text.")
  private String only = "";

  @Override
  public void run() {
    List<Case> cases = cases().stream().filter(one -> one.name().contains(only)).toList();
    if (cases.isEmpty()) {
      throw new BadInputException("No case is named so. Try a part of: " + cases().get(0).name());
    }
    Effort effort = Effort.seconds(cap).withThreads(THREADS);
    for (int round = 0; round < WARM_UP_ROUNDS; round++) {
      cases.forEach(one -> TimedRun.of(one.question(), effort));
    }
    CpSat.solve(Program.of(cases.get(0).question()), THREADS, 1);

    Markdown.table(
        "The default method (median of %s warm runs) and the paper's program on CP-SAT (one run, without building the model), each on %s threads. A CP-SAT run that the cap of %s s cut short counts as if it had finished then."
            .formatted(TIMED_RUNS, THREADS, Words.number(cap)),
        "Case",
        "Result",
        "Milliseconds",
        "CP-SAT result",
        "CP-SAT seconds",
        "Times faster");
    double logarithms = 0;
    int proved = 0;
    int peerProved = 0;
    for (Case one : cases) {
      TimedRun ours =
          Stream.generate(() -> TimedRun.of(one.question(), effort))
              .limit(TIMED_RUNS)
              .sorted(Comparator.comparingDouble(TimedRun::seconds))
              .toList()
              .get(TIMED_RUNS / 2);
      Program program = Program.of(one.question());
      CpSat peer = CpSat.solve(program, THREADS, cap);
      requireAgreement(one, ours.plan(), peer, program.maximizes() ? 1 : -1);
      double ratio = peer.seconds() / ours.seconds();
      logarithms += Math.log(ratio);
      proved += ours.plan().isOptimal() ? 1 : 0;
      peerProved += peer.proved() ? 1 : 0;
      Markdown.row(
          one.name(),
          result(ours.plan().value(), ours.plan().isOptimal()),
          decimals(1000 * ours.seconds(), 2),
          peer.value().isEmpty() ? NOT_MEASURED : result(peer.value().getAsDouble(), peer.proved()),
          decimals(peer.seconds(), 2),
          decimals(ratio, 1));
    }
    Markdown.paragraph(
        "Geometric mean: %s times faster. Of %s cases the default method proved %s, and CP-SAT %s."
            .formatted(
                decimals(Math.exp(logarithms / cases.size()), 1),
                cases.size(),
                proved,
                peerProved));
  }

  private static String result(double value, boolean proved) {
    return Words.number(value) + (proved ? "" : " (not proved)");
  }

  /** Neither solver may beat what the other has proved. */
  private static void requireAgreement(Case one, Plan plan, CpSat peer, int better) {
    for (double value : peer.value().stream().toArray()) {
      if (better * (value - plan.bound()) > 0
          || (peer.proved() && better * (plan.value() - value) > 0)) {
        throw new IllegalStateException(
            "%s: CP-SAT has %s, but the default method %s with the bound %s."
                .formatted(one.name(), value, plan.value(), plan.bound()));
      }
    }
  }

  private static List<Case> cases() {
    List<Case> cases = new ArrayList<>();
    for (String p : List.of("0.1", "0.3", "0.7")) {
      Network network = clusters(p);
      for (int level = 0; level < ALPHAS.length; level++) {
        Population population = Population.of(network, ALPHAS[level]);
        int budget = BUDGET_BY_ALPHA[level];
        for (Subsidy subsidy : List.of(Subsidy.TEMPORARY, Subsidy.lasting(2))) {
          String name =
              "p = %s, alpha %s, %s, ".formatted(p, ALPHAS[level], Markdown.subsidy(subsidy));
          cases.add(
              new Case(
                  name + "everyone", new Question(population, subsidy, Goal.CONVERT_EVERYONE)));
          cases.add(
              new Case(
                  name + "budget " + budget,
                  new Question(population, subsidy, new Goal.SpendBudget(budget))));
        }
      }
    }
    return cases;
  }

  /** Five clusters of six, generated once with the rewiring probability p. */
  private static Network clusters(String p) {
    NetworkBuilder builder = Samples.numbered(PEOPLE);
    try (InputStream in =
        Objects.requireNonNull(
            PaperSuite.class.getResourceAsStream("clusters30-p" + p + ".edges"))) {
      new String(in.readAllBytes(), StandardCharsets.UTF_8)
          .lines()
          .map(line -> line.split(" ", 2))
          .forEach(ends -> builder.addEdge(Integer.parseInt(ends[0]), Integer.parseInt(ends[1])));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return builder.build();
  }
}
