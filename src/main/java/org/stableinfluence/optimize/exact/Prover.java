package org.stableinfluence.optimize.exact;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;
import org.stableinfluence.optimize.part.Part;
import org.stableinfluence.optimize.part.Prices;
import org.stableinfluence.optimize.run.Meter;
import org.stableinfluence.optimize.run.Turn;

/**
 * Decides an agenda's queries on one part. Easy ones run back to back on one brancher. A hard one
 * is shared out among several between rounds, and the integer program on ojAlgo runs beside them.
 * How it is shared never depends on the number of threads.
 */
public final class Prover {
  private static final long HARD_QUERY = 30_000_000;
  private static final int MOST_BRANCHERS = 8;
  private static final long LEAST_TURN = 4_000_000;
  private static final int OJALGO_SHARE = 16;

  private final Part part;
  private final Prices prices;
  private final Agenda agenda;
  private final Engines engines;
  private final SplittableRandom random;
  private final Meter meter;
  private final List<Brancher> branchers = new ArrayList<>();
  private final RowList rows = new RowList();
  private @Nullable CoveringProgram program;
  private @Nullable Demand demand;
  private Agenda.@Nullable Query query;
  private long workAtQuery;
  private boolean shared;

  public Prover(
      Part part,
      Prices prices,
      Agenda agenda,
      Engines engines,
      SplittableRandom random,
      Meter meter) {
    this.part = part;
    this.prices = prices;
    this.agenda = agenda;
    this.engines = engines;
    this.random = random;
    this.meter = meter;
  }

  /** Adds the turns of one round. The agenda belongs to them until {@link #endRound}. */
  public void addTurns(long quota, List<Turn> turns) {
    if (query != null && !agenda.stillAsks(query)) {
      closeQuery();
    }
    Agenda.Query asked = engines == Engines.OJALGO ? openQuery() : query;
    shared = asked != null && (engines == Engines.OJALGO || work() - workAtQuery > HARD_QUERY);
    if (asked == null || !shared) {
      turns.add(new Turn(meter, quota, this::workAlone));
      return;
    }
    if (engines != Engines.OJALGO) {
      shareOut(quota);
      List<Brancher> busy = branchers.stream().filter(Brancher::busy).toList();
      busy.forEach(
          brancher ->
              turns.add(new Turn(brancher.meter, quota / busy.size() + 1, brancher::search)));
    }
    if (engines == Engines.OJALGO
        || (engines == Engines.BOTH && part.size <= CoveringProgram.MOST_PEOPLE)) {
      if (program == null) {
        program =
            new CoveringProgram(
                part, asked.demand(), branchers.get(0).rows(), random.split(), meter.fresh());
      }
      CoveringProgram running = program;
      long share = engines == Engines.OJALGO ? quota : quota / OJALGO_SHARE;
      turns.add(new Turn(running.meter, share, () -> running.search(asked.limit())));
    }
  }

  public void endRound() {
    if (shared && query != null) {
      report(query);
    }
    shared = false;
  }

  /** Works through the agenda on the calling thread until the meter's turn is over. */
  void workAlone() {
    for (Agenda.Query asked = openQuery(); asked != null; asked = openQuery()) {
      branchers.get(0).search();
      report(asked);
      meter.charge(500);
      if (meter.turnOver()) {
        return;
      }
    }
  }

  private Agenda.@Nullable Query openQuery() {
    Agenda.Query asked = query != null ? query : agenda.next();
    if (query != null || asked == null) {
      return asked;
    }
    if (!asked.demand().equals(demand)) {
      if (demand != null && !asked.demand().implies(demand)) {
        rows.clear();
      }
      demand = asked.demand();
      program = null;
      branchers.clear();
      branchers.add(new Brancher(part, prices, asked.demand(), random.split(), meter));
    }
    query = asked;
    workAtQuery = work();
    branchers.get(0).start(asked.limit(), rows);
    return asked;
  }

  private long work() {
    return branchers.stream().mapToLong(brancher -> brancher.meter.spent()).sum();
  }

  private void shareOut(long quota) {
    long wanted =
        Math.min(
            Math.min(MOST_BRANCHERS, quota / LEAST_TURN),
            2 + (work() - workAtQuery) / (4 * HARD_QUERY));
    if (demand != null && branchers.size() < wanted) {
      branchers.add(new Brancher(part, prices, demand, random.split(), meter.fresh()));
    }
    for (Brancher idle : branchers) {
      if (!idle.busy()) {
        branchers.stream()
            .min(Comparator.comparingInt(Brancher::shareableDepth))
            .orElseThrow()
            .shareWith(idle);
      }
    }
  }

  private void report(Agenda.Query asked) {
    double bound = branchers.get(0).rootBound();
    int[] seeds = null;
    if (program != null) {
      bound = Math.max(bound, program.bound());
      seeds = program.best();
    }
    for (Brancher brancher : branchers) {
      seeds = brancher.found() == null ? seeds : brancher.found();
    }
    boolean met = seeds != null && part.cost(seeds) <= asked.limit();
    if (!met && branchers.stream().noneMatch(Brancher::busy)) {
      bound = Math.max(bound, Math.nextUp(asked.limit()));
    }
    if (seeds != null) {
      agenda.found(seeds);
    }
    agenda.costsAtLeast(asked.demand(), prices.roundUp(bound));
    if (met || prices.roundUp(bound) > asked.limit()) {
      closeQuery();
    }
  }

  private void closeQuery() {
    Brancher first = branchers.get(0);
    if (first.holdsWholeTree()) {
      rows.copyFrom(first.rows());
    }
    branchers.forEach(Brancher::stop);
    query = null;
  }
}
