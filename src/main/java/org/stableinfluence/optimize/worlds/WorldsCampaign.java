package org.stableinfluence.optimize.worlds;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.stableinfluence.model.Group;
import org.stableinfluence.optimize.run.Campaign;
import org.stableinfluence.optimize.run.Meter;
import org.stableinfluence.optimize.run.Turn;
import org.stableinfluence.plan.Question;
import org.stableinfluence.worlds.engine.Worlds;

/**
 * Answers any question over worlds. Sites that share no tie and no budget are searched apart, and
 * each is left once it is proved or has settled.
 */
public final class WorldsCampaign implements Campaign {
  private static final int MOST_WALKS = 8;

  private final Question question;
  private final boolean exact;
  private final List<int[]> sites;
  private final List<PieceSearch> searches = new ArrayList<>();

  /**
   * @param worlds those of the whole question
   * @param freshWorlds on how many the plan will be judged in the end
   */
  public WorldsCampaign(Question question, Worlds worlds, int freshWorlds, int threads, SplittableRandom random, Meter meter) {
    this.question = question;
    exact = worlds.areExact();
    sites = Sites.of(question, worlds.wiring);
    // A proof must not depend on the number of threads.
    int walks = exact || threads < 4 ? 2 : Math.min(MOST_WALKS, threads);
    for (int[] site : sites) {
      Question own = sites.size() == 1 ? question : question.restrictedTo(site);
      Piece piece = new Piece(own, sites.size() == 1 ? worlds : new Worlds(own.population(), own.subsidy()));
      double share = (double) piece.wiring.volume() / (double) worlds.wiring.volume();
      meter.charge(50 * piece.wiring.volume());
      searches.add(new PieceSearch(piece, (int) Math.ceil(share * walks), share, freshWorlds, random, meter));
    }
  }

  /** The best connected people whom the limits and this much more than the locks afford. */
  public static Group highestDegree(Question question, Worlds worlds, double spendable) {
    Piece piece = new Piece(question, worlds);
    int[] seeds = piece.firstAffordable(piece.open, new Purse(piece, spendable));
    return piece.outward(Piece.joined(piece.free, seeds));
  }

  /** Seeds from another search, for walks to start from. */
  public void hint(Group seeds) {
    for (int site = 0; site < sites.size(); site++) {
      searches.get(site).hint(sites.size() == 1 ? seeds : seeds.restrictedTo(sites.get(site)));
    }
  }

  /** None once more work is of no use. */
  @Override
  public List<Turn> turns(long quota) {
    List<PieceSearch> open = searches.stream().filter(search -> !search.isOver()).toList();
    double volume = open.stream().mapToDouble(search -> (double) search.piece.wiring.volume()).sum();
    List<Turn> turns = new ArrayList<>();
    for (PieceSearch search : open) {
      search.addTurns((long) ((double) quota * (double) search.piece.wiring.volume() / volume) + 1000, turns);
    }
    return turns;
  }

  @Override
  public void endRound() {
    searches.forEach(PieceSearch::endRound);
  }

  @Override
  public Standing standing() {
    double score = searches.stream().mapToDouble(PieceSearch::score).sum();
    double bound = searches.stream().mapToDouble(PieceSearch::bound).sum();
    boolean proved = searches.stream().allMatch(PieceSearch::isProved);
    return new Standing(gathered(PieceSearch::seeds), question.spendsBudget() ? score : -score, bound, proved);
  }

  /** With an aim: plans that met it at a higher cost than the best, the cheapest first. */
  public List<Group> safer() {
    List<Group> plans = new ArrayList<>(searches.get(0).safer);
    Collections.reverse(plans);
    return plans;
  }

  /** The best seeds without any that are needless, as far as the meter's turn allows. */
  public Group trimmed(Meter meter) {
    return gathered(search -> search.trimmed(meter));
  }

  private Group gathered(Function<PieceSearch, Group> seedsOf) {
    if (sites.size() == 1) {
      return seedsOf.apply(searches.get(0));
    }
    return Group.of(
        IntStream.range(0, sites.size())
            .flatMap(site -> seedsOf.apply(searches.get(site)).stream().map(seed -> sites.get(site)[seed])));
  }
}
