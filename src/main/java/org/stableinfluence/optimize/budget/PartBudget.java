package org.stableinfluence.optimize.budget;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Function;
import org.stableinfluence.optimize.exact.CoveringProgram;
import org.stableinfluence.optimize.exact.Engines;
import org.stableinfluence.optimize.exact.Prover;
import org.stableinfluence.optimize.exact.Regions;
import org.stableinfluence.optimize.local.Annealer;
import org.stableinfluence.optimize.local.Converter;
import org.stableinfluence.optimize.part.Part;
import org.stableinfluence.optimize.run.LazySearcher;
import org.stableinfluence.optimize.run.Meter;
import org.stableinfluence.optimize.run.Turn;

/** All the searchers on one part's curve, and how its work is shared among them. */
final class PartBudget {
  /** With so few to choose from, the whole curve is settled at once. */
  private static final int TINY = 12;

  private static final int MEDIUM = CoveringProgram.MOST_PEOPLE;
  private static final int FIRST_PASSES = 40;
  private static final int HUGE = 50_000;

  /** Up to so many sets of seeds, as a power of ten, a proof is in reach. */
  private static final double PROVABLE_DIGITS = 10;

  /**
   * While the converting plan shrinks by such steps it is too rough a guide, and gets more work.
   */
  private static final double LARGE_GAIN = 0.1;

  final PartCurve curve;
  private final Part part;
  private final List<CurveAgenda> agendas = new ArrayList<>();
  private final List<Prover> provers = new ArrayList<>();
  private final List<AnnealingRuns> runs = new ArrayList<>();
  private final List<LazySearcher<Annealer>> annealers = new ArrayList<>();
  private final LazySearcher<Converter> converter;
  private final LazySearcher<Regions> regions;
  private int[] converting = new int[0];
  private double costAtLargeGain = Double.POSITIVE_INFINITY;
  private long workAtLargeGain;
  private double regionsBound;
  private double focus;

  PartBudget(
      PartCurve curve,
      Function<PartCurve, AnnealingRuns> chooser,
      Engines engines,
      SplittableRandom random,
      Meter meter) {
    this.curve = curve;
    part = curve.part;
    for (int lane = 0; lane < 2; lane++) {
      CurveAgenda agenda = new CurveAgenda(curve.copy(), lane == 1);
      agendas.add(agenda);
      provers.add(new Prover(part, agenda, engines, random.split(), meter.fresh()));
      AnnealingRuns client = chooser.apply(curve.copy());
      runs.add(client);
      annealers.add(
          new LazySearcher<>(
              random, meter, (own, ownMeter) -> new Annealer(part, client, own, ownMeter)));
    }
    converter =
        new LazySearcher<>(random, meter, (own, ownMeter) -> Converter.of(part, own, ownMeter));
    regions =
        new LazySearcher<>(
            random, meter, (own, ownMeter) -> new Regions(part.untimed(), own, ownMeter));
    aim(0, 0);
  }

  /**
   * @param toSpend what the best plan so far could spend here
   * @param toProve the cost up to which the bound rests on an unproved step here; 0 if it does not
   */
  void aim(double toSpend, double toProve) {
    focus = part.open.length <= TINY ? curve.limit : toProve;
    agendas.forEach(agenda -> agenda.focus = focus);
    runs.forEach(client -> client.share = toSpend);
  }

  boolean settled() {
    return curve.firstGap() > curve.limit;
  }

  void addTurns(long quota, boolean dominant, boolean proving, List<Turn> turns) {
    if (part.open.length <= TINY) {
      provers.get(0).addTurns(quota, turns);
      return;
    }
    long bounding =
        proving && focus > 0 && converter.spent() > 0
            ? (long) ((inReach() ? 0.75 : 0.12) * (double) quota)
            : 0;
    long local = quota - bounding;
    long forConverting = (long) (convertingShare() * (double) local);
    if (forConverting > 0) {
      turns.add(converter.turn(forConverting, Converter::search));
    }
    int lanes = dominant && part.size > MEDIUM && converter.spent() > 0 ? 2 : 1;
    for (int lane = 0; lane < lanes; lane++) {
      turns.add(annealers.get(lane).turn((local - forConverting) / lanes + 1, Annealer::search));
    }
    if (bounding > 0) {
      addBoundingTurns(bounding, turns);
    }
  }

  /** None until there is a first plan, and then by how much use a converting plan can be. */
  private double convertingShare() {
    if (annealers.get(0).spent() < FIRST_PASSES * part.volume()) {
      return 0;
    }
    if (converter.spent() <= 2 * workAtLargeGain) {
      return 0.5;
    }
    return runs.get(0).needsGuide() ? 0.25 : 0.05;
  }

  private boolean inReach() {
    double seeds = Math.min(part.open.length, Math.min(focus, curve.limit) / part.prices().mean);
    double digits = 0;
    for (int seed = 1; seed <= seeds && digits <= PROVABLE_DIGITS; seed++) {
      digits += StrictMath.log10((part.open.length + 1.0 - seed) / seed);
    }
    return part.size <= Long.SIZE
        || digits + StrictMath.log10((double) part.volume() / 200) <= PROVABLE_DIGITS;
  }

  private void addBoundingTurns(long quota, List<Turn> turns) {
    long forRegions = part.size > HUGE ? quota : part.size > MEDIUM && !inReach() ? quota / 2 : 0;
    if (forRegions > 0) {
      int[] plan = converting;
      turns.add(regions.turn(forRegions, packing -> packing.search(plan)));
    }
    if (forRegions < quota) {
      long exact = quota - forRegions;
      long fromBelow = inReach() ? exact * 4 / 5 : exact / 2;
      provers.get(0).addTurns(fromBelow + 1, turns);
      provers.get(1).addTurns(exact - fromBelow + 1, turns);
    }
  }

  @SuppressWarnings("ReferenceEquality")
  void endRound() {
    provers.forEach(Prover::endRound);
    int[] latest = converter.searcher().map(Converter::best).orElse(converting);
    if (latest != converting
        && part.cost(latest) <= curve.limit
        && part.cost(latest) != part.cost(converting)) {
      curve.enter(latest);
    }
    converting = latest;
    if (part.cost(latest) < (1 - LARGE_GAIN) * costAtLargeGain) {
      costAtLargeGain = part.cost(latest);
      workAtLargeGain = converter.spent();
    }
    regions
        .searcher()
        .filter(packing -> packing.bound() > regionsBound)
        .ifPresent(this::enterHoldouts);
    List<PartCurve> copies = new ArrayList<>();
    agendas.forEach(agenda -> copies.add(agenda.curve));
    runs.forEach(client -> copies.add(client.curve));
    copies.forEach(curve::learnFrom);
    copies.forEach(copy -> copy.catchUpWith(curve));
    runs.forEach(client -> client.converting = converting);
  }

  /**
   * A holdout group with no seed stays brown, and reaching one takes at least the cheapest seed.
   */
  private void enterHoldouts(Regions packing) {
    regionsBound = packing.bound();
    long[] lost =
        packing.regions().stream()
            .map(
                region ->
                    Arrays.stream(region.members()).filter(person -> part.target[person]).count())
            .sorted(Comparator.reverseOrder())
            .mapToLong(Long::longValue)
            .toArray();
    double[] costs = new double[lost.length + 1];
    double[] adoptions = new double[lost.length + 1];
    adoptions[lost.length] = curve.most;
    for (int reached = lost.length; reached > 0; reached--) {
      costs[reached] = part.prices().exact(reached * part.prices().cheapest);
      adoptions[reached - 1] = adoptions[reached] - (double) lost[reached - 1];
    }
    curve.ceiling = curve.ceiling.and(new Ceiling(costs, adoptions));
  }
}
