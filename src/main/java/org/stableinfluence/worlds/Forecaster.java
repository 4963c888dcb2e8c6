package org.stableinfluence.worlds;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.IntConsumer;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.stableinfluence.dynamics.Aim;
import org.stableinfluence.dynamics.Outcome;
import org.stableinfluence.model.Group;
import org.stableinfluence.model.Population;
import org.stableinfluence.model.Subsidy;
import org.stableinfluence.model.Uncertainty;
import org.stableinfluence.optimize.run.Meter;
import org.stableinfluence.optimize.run.Turn;
import org.stableinfluence.optimize.run.Workers;
import org.stableinfluence.worlds.engine.Judge;
import org.stableinfluence.worlds.engine.Wiring;
import org.stableinfluence.worlds.engine.Worlds;

/**
 * Judges seeds on one set of worlds, which no search ever sees. Every call uses the same worlds, in
 * any order of the rows and on any number of threads. Once cancelled, calls throw {@link
 * CancellationException}. Immutable.
 */
public final class Forecaster {
  /** The error in the thresholds that {@link #ifThresholdsAreOff} supposes. */
  public static final double USUAL_ERROR = 0.1;

  /** Searches number their own samples from 1 up. */
  private static final long FRESH = 0;

  private static final int FEWEST_DRAWS = 1000;
  private static final int USUAL_DRAWS = 10_000;
  private static final long WORK_ON_DRAWS = 120_000_000;

  /**
   * The curve is drawn from this many people and ties, times words, but from four words or more.
   */
  private static final long VOLUME_FOR_CURVE = 500_000;

  private static final long WORK_ON_GLANCE = 30_000_000;
  private static final long WORK_TO_PREPARE_PERSON = 500;

  private final Worlds worlds;
  private final Aim aim;
  private final Worlds.Sample sample;
  private final int threads;
  private final BooleanSupplier cancelled;

  /** For the search, which has prepared the worlds already. */
  public Forecaster(
      Worlds worlds, Aim aim, Worlds.Sample sample, int threads, BooleanSupplier cancelled) {
    this.worlds = worlds;
    this.aim = aim;
    this.sample = sample;
    this.threads = threads;
    this.cancelled = cancelled;
  }

  /**
   * Over the population's {@link Population#uncertainty}.
   *
   * @param cancelled polled often, from any thread
   */
  public static Forecaster of(
      Population population, Subsidy subsidy, Aim aim, Draws draws, BooleanSupplier cancelled) {
    draws.requireRoom(population.size());
    Worlds worlds = new Worlds(population, subsidy);
    Worlds.Sample sample = worlds.sample(draws.randomSeed(), FRESH, count(worlds, draws));
    return new Forecaster(worlds, aim, sample, draws.threads(), cancelled);
  }

  /** How many worlds the draws come to, if worlds are sampled. */
  public static int count(Worlds worlds, Draws draws) {
    long affordable = Long.SIZE * WORK_ON_DRAWS / worlds.usualWork() / FEWEST_DRAWS * FEWEST_DRAWS;
    return draws.count().orElse((int) Math.max(FEWEST_DRAWS, Math.min(USUAL_DRAWS, affordable)));
  }

  /**
   * What the seeds of an outcome keep if each threshold has the {@link #USUAL_ERROR}, from up to
   * 1,000 worlds and with no curve. By counted work, it takes less than half a second or a tenth of
   * the search. Absent if fewer than 64 worlds fit in that.
   *
   * @param searchWork the work of the search that found them
   */
  public static Optional<Forecast> ifThresholdsAreOff(
      Outcome outcome, Aim aim, long searchWork, long randomSeed) {
    Population population = outcome.population();
    long allowed =
        Math.max(WORK_ON_GLANCE, searchWork / 40)
            - WORK_TO_PREPARE_PERSON * population.size()
            - 10L * population.network().ties();
    if (allowed <= 0) {
      return Optional.empty();
    }
    Uncertainty error = Uncertainty.of(new Uncertainty.Normal(USUAL_ERROR, false));
    Worlds worlds = new Worlds(population.withUncertainty(error), outcome.subsidy());
    return new Forecaster(
            worlds, aim, worlds.sample(randomSeed, FRESH, FEWEST_DRAWS), 1, () -> false)
        .within(allowed, outcome.seeds());
  }

  /** From as many of the worlds as the work allows, on this thread and with no curve. */
  public Optional<Forecast> within(long work, Group seeds) {
    Meter meter = Meter.limitedTo(work);
    Judge judge = new Judge(worlds, aim, meter);
    int[][] byBlock = byBlock(seeds);
    Outcomes outcomes = outcomes();
    int word = 0;
    try {
      for (; word < sample.words(); word++) {
        Judge.Sums sums = new Judge.Sums(worlds.wiring.size);
        judge.load(sample, word);
        judge.judge(byBlock, null, sums);
        outcomes.enter(word, judge);
        outcomes.add(sums);
      }
    } catch (Meter.Stopped spent) {
      if (word == 0 || worlds.areExact()) {
        return Optional.empty();
      }
    }
    return Optional.of(outcomes.forecast(Math.min(sample.size(), Long.SIZE * word), List.of()));
  }

  public int worlds() {
    return sample.size();
  }

  /** In full, with the curve. */
  public Forecast forecast(Group seeds) {
    long words = Math.max(4, Math.min(160, VOLUME_FOR_CURVE / worlds.wiring.volume()));
    Curve curve =
        new Curve((int) Math.min(worlds(), Long.SIZE * words), worlds.subsidy.horizon().orElse(0));
    int[] people = worlds.wiring.inward(seeds);
    int[][] byBlock = worlds.wiring.byBlock(people);
    Outcomes outcomes = outcomes();
    share(
        worker -> {
          Judge.Sums sums = new Judge.Sums(worlds.wiring.size);
          worker.forEachWord(
              word -> {
                worker.judge.judge(byBlock, null, sums);
                outcomes.enter(word, worker.judge);
                curve.enter(word, worker.judge.word, worker.judge.run, people);
              });
          outcomes.add(sums);
        });
    return outcomes.forecast(worlds(), curve.bands());
  }

  /** Several plans, for which each world is drawn once. */
  public List<Outcomes> run(List<Group> plans) {
    List<int[][]> seeds = plans.stream().map(this::byBlock).toList();
    List<Outcomes> outcomes = plans.stream().map(plan -> outcomes()).toList();
    share(
        worker -> {
          List<Judge.Sums> sums =
              plans.stream().map(plan -> new Judge.Sums(worlds.wiring.size)).toList();
          worker.forEachWord(
              word -> {
                for (int plan = 0; plan < plans.size(); plan++) {
                  worker.judge.judge(seeds.get(plan), null, sums.get(plan));
                  outcomes.get(plan).enter(word, worker.judge);
                }
              });
          IntStream.range(0, plans.size()).forEach(plan -> outcomes.get(plan).add(sums.get(plan)));
        });
    return outcomes;
  }

  /**
   * Other seeds in each world, as a random strategy has.
   *
   * @param seedsIn called once with each world's number, from any thread
   */
  public Outcomes runEach(IntFunction<Group> seedsIn) {
    Wiring wiring = worlds.wiring;
    Outcomes outcomes = outcomes();
    share(
        worker -> {
          Judge.Sums sums = new Judge.Sums(wiring.size);
          worker.forEachWord(
              word -> {
                long[] offered = new long[wiring.size];
                for (int lane = 0; lane < Long.bitCount(worker.judge.word.lanes()); lane++) {
                  for (int seed : wiring.inward(seedsIn.apply(Long.SIZE * word + lane))) {
                    offered[seed] |= 1L << lane;
                  }
                }
                int[] seeds =
                    IntStream.range(0, wiring.size).filter(p -> offered[p] != 0).toArray();
                worker.judge.judge(wiring.byBlock(seeds), offered, sums);
                outcomes.enter(word, worker.judge);
              });
          outcomes.add(sums);
        });
    return outcomes;
  }

  /**
   * The mean adoption that each plan gains over a base. Only the components in which their seeds
   * differ are run, so this suits very many small changes.
   */
  public double[] gains(Group base, List<Group> plans) {
    int[][] before = byBlock(base);
    List<List<Change>> changes = plans.stream().map(plan -> changes(before, plan)).toList();
    double[][] byWord = new double[sample.words()][plans.size()];
    share(
        worker ->
            worker.forEachWord(
                word -> {
                  double[] known = new double[before.length];
                  Arrays.fill(known, -1);
                  for (int plan = 0; plan < plans.size(); plan++) {
                    for (Change change : changes.get(plan)) {
                      int block = change.block;
                      known[block] =
                          known[block] < 0 ? worker.adoption(block, before[block]) : known[block];
                      byWord[word][plan] += worker.adoption(block, change.seeds) - known[block];
                    }
                  }
                }));
    return IntStream.range(0, plans.size())
        .mapToDouble(
            plan -> Arrays.stream(byWord).mapToDouble(gains -> gains[plan]).sum() / worlds())
        .toArray();
  }

  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  private record Change(int block, int[] seeds) {}

  private List<Change> changes(int[][] before, Group plan) {
    int[][] after = byBlock(plan);
    return IntStream.range(0, before.length)
        .filter(block -> !Arrays.equals(before[block], after[block]))
        .mapToObj(block -> new Change(block, after[block]))
        .toList();
  }

  private int[][] byBlock(Group seeds) {
    return worlds.wiring.byBlock(worlds.wiring.inward(seeds));
  }

  private Outcomes outcomes() {
    return new Outcomes(worlds.wiring, worlds(), worlds.areExact(), !aim.equals(Aim.NONE));
  }

  /** One thread's part in going through the words. */
  private final class Worker {
    final Judge judge;
    private final AtomicInteger taken;

    Worker(Meter meter, AtomicInteger taken) {
      judge = new Judge(worlds, aim, meter);
      this.taken = taken;
    }

    void forEachWord(IntConsumer action) {
      for (int word = taken.getAndIncrement();
          word < sample.words();
          word = taken.getAndIncrement()) {
        judge.load(sample, word);
        action.accept(word);
      }
    }

    double adoption(int block, int[] seeds) {
      judge.run.run(judge.word, block, seeds, null);
      return Arrays.stream(judge.run.adoption).sum();
    }
  }

  private void share(Consumer<Worker> task) {
    int workers = Math.max(1, Math.min(threads, sample.words()));
    long quota = worlds.usualWork() * sample.words() / workers;
    AtomicInteger taken = new AtomicInteger();
    try {
      new Workers(workers)
          .take(
              IntStream.range(0, workers)
                  .mapToObj(index -> new Meter(cancelled))
                  .map(meter -> new Turn(meter, quota, () -> task.accept(new Worker(meter, taken))))
                  .toList());
    } catch (Meter.Stopped stopped) {
      throw new CancellationException("The forecast was cancelled.");
    }
  }
}
