package org.stableinfluence.optimize.exact;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;
import org.stableinfluence.model.BadInputException;
import org.stableinfluence.optimize.part.Part;
import org.stableinfluence.optimize.part.Searcher;
import org.stableinfluence.optimize.run.Meter;
import org.stableinfluence.optimize.run.Turn;
import org.stableinfluence.text.Words;

/**
 * Decides an agenda's queries on one part. Easy ones run back to back on one brancher. A hard one
 * is shared out among several between rounds, and the integer program on ojAlgo runs beside them.
 * How it is shared never depends on the number of threads. With {@link Engines#OJALGO} there is no
 * brancher at all.
 */
public final class Prover extends Searcher {
  private static final long HARD_QUERY = 30_000_000;
  private static final int MOST_BRANCHERS = 8;
  private static final long LEAST_TURN = 4_000_000;
  private static final int OJALGO_SHARE = 16;

  private final Agenda agenda;
  private final Engines engines;
  private final List<Brancher> branchers = new ArrayList<>();
  private final RowList rows = new RowList();
  private @Nullable CoveringProgram program;
  private @Nullable Demand demand;
  private Agenda.@Nullable Query query;
  private long workAtQuery;
  private boolean shared;

  public Prover(Part part, Agenda agenda, Engines engines, SplittableRandom random, Meter meter) {
    super(part, random, meter);
    if (engines == Engines.OJALGO && part.size > CoveringProgram.MOST_PEOPLE) {
      throw new BadInputException(
          "The ojalgo method takes up to %d connected people at a time, and this question leaves %s to be solved together. Use the default method, which has no such limit."
              .formatted(CoveringProgram.MOST_PEOPLE, Words.number(part.size)));
    }
    this.agenda = agenda;
    this.engines = engines;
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
      shareOut(quota, asked.demand(), turns);
    }
    if (engines != Engines.BRANCH_AND_CUT && part.size <= CoveringProgram.MOST_PEOPLE) {
      if (program == null) {
        RowList known = branchers.isEmpty() ? rows : branchers.get(0).rows();
        program = new CoveringProgram(part, asked.demand(), known, random.split(), meter.fresh());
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
      // Rows hold for any higher demand.
      if (demand != null && asked.demand().floor() < demand.floor()) {
        rows.clear();
      }
      demand = asked.demand();
      program = null;
      branchers.clear();
      if (engines != Engines.OJALGO) {
        branchers.add(new Brancher(part, asked.demand(), random.split(), meter));
      }
    }
    query = asked;
    workAtQuery = work();
    branchers.stream().findFirst().ifPresent(first -> first.start(asked.limit(), rows));
    return asked;
  }

  private long work() {
    return branchers.stream().mapToLong(brancher -> brancher.meter.spent()).sum();
  }

  private void shareOut(long quota, Demand asked, List<Turn> turns) {
    long wanted =
        Math.min(
            Math.min(MOST_BRANCHERS, quota / LEAST_TURN),
            2 + (work() - workAtQuery) / (4 * HARD_QUERY));
    if (branchers.size() < wanted) {
      branchers.add(new Brancher(part, asked, random.split(), meter.fresh()));
    }
    for (Brancher idle : branchers) {
      if (!idle.busy()) {
        branchers.stream()
            .min(Comparator.comparingInt(Brancher::shareableDepth))
            .orElseThrow()
            .shareWith(idle);
      }
    }
    List<Brancher> busy = branchers.stream().filter(Brancher::busy).toList();
    busy.forEach(one -> turns.add(new Turn(one.meter, quota / busy.size() + 1, one::search)));
  }

  private void report(Agenda.Query asked) {
    double bound = program == null ? 0 : program.bound();
    int[] seeds = program == null ? null : program.best();
    for (Brancher brancher : branchers) {
      seeds = brancher.found() == null ? seeds : brancher.found();
    }
    boolean met = seeds != null && part.cost(seeds) <= asked.limit();
    if (!branchers.isEmpty()) {
      boolean refuted = !met && branchers.stream().noneMatch(Brancher::busy);
      bound = Math.max(bound, branchers.get(0).rootBound());
      bound = refuted ? Math.max(bound, Math.nextUp(asked.limit())) : bound;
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
    if (!branchers.isEmpty() && branchers.get(0).holdsWholeTree()) {
      rows.copyFrom(branchers.get(0).rows());
    }
    branchers.forEach(Brancher::stop);
    query = null;
  }
}
