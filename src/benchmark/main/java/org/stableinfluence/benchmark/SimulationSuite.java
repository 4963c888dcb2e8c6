package org.stableinfluence.benchmark;

import static org.stableinfluence.benchmark.Markdown.decimals;

import com.sun.management.ThreadMXBean;
import java.lang.management.ManagementFactory;
import java.lang.management.MemoryMXBean;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import org.stableinfluence.dynamics.Outcome;
import org.stableinfluence.model.Group;
import org.stableinfluence.model.NetworkBuilder;
import org.stableinfluence.model.Population;
import org.stableinfluence.model.Subsidy;
import picocli.CommandLine.Command;

@Command(
    name = "simulation",
    description = "Time and memory of a simulation, up to a million people.")
final class SimulationSuite implements Runnable {
  private static final int TIES_PER_PERSON = 5;
  private static final int RUNS = 5;
  private static final double MEGABYTE = 1 << 20;

  /** What one simulation cost once warm, with the model's own memory. */
  private record Cost(double seconds, double bytes) {}

  @Override
  public void run() {
    Markdown.table(
        "One simulation after loading, with the count of who is convertible. Random ties at alpha 0.3 with every sixth person a seed; a path at alpha 0.5 seeded at one end. The first run, and the median of "
            + RUNS
            + ". Allocated is all that a run asks for, kept or not.",
        "Network",
        "Subsidy",
        "People",
        "Ties",
        "Steps",
        "Long-term adoption",
        "First run (s)",
        "Median (s)",
        "Model (MB)",
        "Allocated (MB)");
    measure("path", () -> path(100_000), Subsidy.TEMPORARY, Group.of(0));
    List<String> growth =
        List.of(Subsidy.TEMPORARY, Subsidy.lasting(3)).stream()
            .map(SimulationSuite::tenfold)
            .toList();
    Markdown.paragraph(String.join(" ", growth));
  }

  private static String tenfold(Subsidy subsidy) {
    Cost small = measureRandom(100_000, subsidy);
    Cost large = measureRandom(1_000_000, subsidy);
    return "Ten times the size (%s) takes %s times the time and %s times the memory."
        .formatted(
            Markdown.subsidy(subsidy),
            decimals(large.seconds() / small.seconds(), 1),
            decimals(large.bytes() / small.bytes(), 1));
  }

  private static Cost measureRandom(int people, Subsidy subsidy) {
    return measure("random", () -> random(people), subsidy, Group.where(people, p -> p % 6 == 0));
  }

  private static Cost measure(
      String name, Supplier<Population> source, Subsidy subsidy, Group seeds) {
    long empty = liveBytes();
    Population population = source.get();
    long model = liveBytes() - empty;
    ThreadMXBean threads = ManagementFactory.getPlatformMXBean(ThreadMXBean.class);
    double[] seconds = new double[RUNS];
    long allocated = 0;
    int steps = 0;
    double adoption = 0;
    for (int run = 0; run < RUNS; run++) {
      long before = threads.getCurrentThreadAllocatedBytes();
      long start = System.nanoTime();
      Outcome outcome = Outcome.of(population, subsidy, seeds);
      seconds[run] = (System.nanoTime() - start) / 1e9;
      allocated = threads.getCurrentThreadAllocatedBytes() - before;
      steps = outcome.trajectory().steps();
      adoption = outcome.longTermAdoption();
    }
    double first = seconds[0];
    Arrays.sort(seconds);
    Markdown.row(
        name,
        Markdown.subsidy(subsidy),
        population.size(),
        population.network().ties(),
        steps,
        adoption,
        decimals(first, 3),
        decimals(seconds[RUNS / 2], 3),
        decimals(model / MEGABYTE, 1),
        decimals(allocated / MEGABYTE, 1));
    return new Cost(seconds[RUNS / 2], (double) (model + allocated));
  }

  private static long liveBytes() {
    MemoryMXBean memory = ManagementFactory.getMemoryMXBean();
    // The serial collector leaves some dead objects in place in three full collections of four.
    long least = Long.MAX_VALUE;
    for (int collection = 0; collection < 4; collection++) {
      memory.gc();
      least = Math.min(least, memory.getHeapMemoryUsage().getUsed());
    }
    return least;
  }

  private static Population random(int people) {
    Random random = new Random(1);
    NetworkBuilder builder = Samples.numbered(people);
    for (int tie = 0; tie < TIES_PER_PERSON * people; tie++) {
      builder.addEdge(random.nextInt(people), random.nextInt(people));
    }
    return Population.of(builder.build(), 0.3);
  }

  private static Population path(int people) {
    NetworkBuilder builder = Samples.numbered(people);
    for (int person = 1; person < people; person++) {
      builder.addEdge(person - 1, person);
    }
    return Population.of(builder.build(), 0.5);
  }
}
