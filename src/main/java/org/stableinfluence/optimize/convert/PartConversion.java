package org.stableinfluence.optimize.convert;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import org.stableinfluence.optimize.exact.ConversionAgenda;
import org.stableinfluence.optimize.exact.CoveringProgram;
import org.stableinfluence.optimize.exact.Demand;
import org.stableinfluence.optimize.exact.Engines;
import org.stableinfluence.optimize.exact.Prover;
import org.stableinfluence.optimize.exact.Regions;
import org.stableinfluence.optimize.exact.TieCount;
import org.stableinfluence.optimize.local.Converter;
import org.stableinfluence.optimize.part.Part;
import org.stableinfluence.optimize.run.LazySearcher;
import org.stableinfluence.optimize.run.Meter;
import org.stableinfluence.optimize.run.Turn;

/** All the searchers on one part, and how its work is shared among them. */
final class PartConversion {
  /** Up to here local search soon has all it will get. */
  private static final int SMALL = 80;

  /** From here on regions bound better than the whole; from the next, only they can. */
  private static final int MEDIUM = CoveringProgram.MOST_PEOPLE;

  private static final int LARGE = 600;

  /** On a large part the exact search can still rule out the smallest plans. */
  private static final int FEW_SEEDS = 4;

  private static final int HUGE = 50_000;

  /** Local search gets most of the work until this many passes over the part bring nothing. */
  private static final long PATIENCE = 300;

  private static final int CATCH_UP_ROUNDS = 16;

  final Part part;
  final ConversionAgenda agenda;
  private final Prover prover;
  private final List<LazySearcher<Converter>> converters = new ArrayList<>();
  private final LazySearcher<Regions> regions;
  private long workAtLastGain;
  private int rounds;

  PartConversion(Part part, Engines engines, SplittableRandom random, Meter meter) {
    this.part = part;
    agenda = new ConversionAgenda(part);
    if (engines != Engines.OJALGO) {
      agenda.costsAtLeast(Demand.CONVERSION, TieCount.bound(part));
    }
    prover = new Prover(part, agenda, engines, random.split(), meter.fresh());
    for (int lane = 0; lane < 2; lane++) {
      converters.add(
          new LazySearcher<>(random, meter, (own, ownMeter) -> Converter.of(part, own, ownMeter)));
    }
    regions =
        new LazySearcher<>(random, meter, (own, ownMeter) -> new Regions(part, own, ownMeter));
  }

  /**
   * @param dominant whether the part has so much of the round that it needs two threads
   * @param proving whether bounds are wanted as well as plans
   */
  void addTurns(long quota, boolean dominant, boolean proving, List<Turn> turns) {
    long local = proving && rounds > 0 ? (long) (localShare() * (double) quota) : quota;
    int lanes = dominant && (part.size > LARGE || 2 * local > quota) && part.size > MEDIUM ? 2 : 1;
    for (int lane = 0; lane < lanes; lane++) {
      turns.add(converters.get(lane).turn(local / lanes + 1, Converter::search));
    }
    long bounding = quota - local;
    if (bounding == 0) {
      return;
    }
    boolean fewSeeds = agenda.bound() <= FEW_SEEDS * part.prices().mean && part.size <= HUGE;
    long exact = fewSeeds ? bounding / 2 : 0;
    if (part.size <= MEDIUM) {
      exact = bounding;
    } else if (part.size <= LARGE) {
      // One of very many such parts gets too little work to be worth a relaxation's memory.
      exact = bounding > (long) part.size * part.size ? bounding * 3 / 4 : 0;
    }
    if (exact > 0) {
      prover.addTurns(exact, turns);
    }
    if (exact < bounding) {
      int[] plan = agenda.best();
      turns.add(regions.turn(bounding - exact, packing -> packing.search(plan)));
    }
  }

  /** Where a proof is in reach it gets most of the work, once plans have stopped improving. */
  private double localShare() {
    if (part.size > LARGE) {
      return 0.85;
    }
    if (localWork() < 3 * workAtLastGain + PATIENCE * part.volume()) {
      return 0.6;
    }
    boolean farFromProof =
        part.size > SMALL && agenda.cost() - agenda.bound() > 3 * part.prices().mean;
    return farFromProof ? 0.4 : 0.12;
  }

  private long localWork() {
    return converters.stream().mapToLong(LazySearcher::spent).sum();
  }

  void endRound() {
    rounds++;
    prover.endRound();
    regions
        .searcher()
        .ifPresent(packing -> agenda.costsAtLeast(Demand.CONVERSION, packing.bound()));
    double before = agenda.cost();
    List<Converter> running =
        converters.stream().flatMap(lane -> lane.searcher().stream()).toList();
    running.forEach(converter -> agenda.found(converter.best()));
    if (agenda.cost() < before) {
      workAtLastGain = localWork();
    }
    for (Converter converter : running) {
      if (rounds % CATCH_UP_ROUNDS == 0
          && agenda.cost() <= part.prices().below(part.cost(converter.best()))) {
        converter.moveTo(agenda.best());
      }
    }
  }
}
