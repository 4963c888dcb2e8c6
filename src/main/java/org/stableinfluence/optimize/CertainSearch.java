package org.stableinfluence.optimize;

import java.util.List;
import java.util.SplittableRandom;
import org.stableinfluence.dynamics.Simulator;
import org.stableinfluence.model.Group;
import org.stableinfluence.model.Population;
import org.stableinfluence.optimize.budget.BudgetSearch;
import org.stableinfluence.optimize.budget.ReachSearch;
import org.stableinfluence.optimize.convert.ConversionSearch;
import org.stableinfluence.optimize.exact.Engines;
import org.stableinfluence.optimize.part.Canonical;
import org.stableinfluence.optimize.part.Part;
import org.stableinfluence.optimize.part.Pruning;
import org.stableinfluence.optimize.part.Replay;
import org.stableinfluence.optimize.part.ReplayTrial;
import org.stableinfluence.optimize.part.Trial;
import org.stableinfluence.optimize.run.Meter;
import org.stableinfluence.optimize.run.RoundSearch;
import org.stableinfluence.optimize.run.Turn;
import org.stableinfluence.plan.Optimality;
import org.stableinfluence.plan.Question;

/**
 * The search at the recorded thresholds, with at most one budget. To it, those who have adopted
 * already are seeds who are locked in and cost nothing.
 */
final class CertainSearch implements RoundSearch {
  private final Question question;
  private final Group adopters;
  private final Part whole;
  private final RoundSearch search;

  /**
   * @param proving false for a search that only looks for plans
   */
  CertainSearch(
      Question asked, Engines engines, boolean proving, SplittableRandom random, Meter meter) {
    adopters = asked.population().adopters();
    question = asked.withAdoptersLockedIn();
    Population population = question.population();
    // Without a fixed target, those whom the best of all plans would convert.
    Group everyone =
        question.goal().aim().everyone() ? population.eligible() : question.candidates();
    whole =
        Canonical.of(
            question, Simulator.run(population, question.subsidy(), everyone).lasting(), meter);
    if (question.spendsBudget()) {
      search = new BudgetSearch(whole, question.spendable(), engines, proving, random, meter);
    } else if (question.goal().aim().everyone()) {
      search = new ConversionSearch(whole, engines, proving, random, meter);
    } else {
      search = ReachSearch.of(whole, wanted(), engines, proving, random, meter);
    }
  }

  private double wanted() {
    return question.goal().aim().leastAdoption(whole.size);
  }

  @Override
  public List<Turn> turns(long quota) {
    Standing standing = search.standing();
    return Optimality.beats(question, standing.bound(), standing.score())
        ? search.turns(quota)
        : List.of();
  }

  @Override
  public void endRound() {
    search.endRound();
  }

  @Override
  public Standing standing() {
    Standing standing = search.standing();
    return new Standing(standing.seeds().minus(adopters), standing.score(), standing.bound());
  }

  /** For an aim, the search holds all who cost nothing. This lets go of the idle ones. */
  @Override
  public Group trimmed(Group seeds, long work) {
    int[] free = whole.where(whole::isFree);
    if (free.length == 0 || question.spendsBudget()) {
      return seeds;
    }
    Group others = seeds.minus(Group.of(whole.origins(free)));
    Group held = others.plus(adopters);
    Meter unstoppable = new Meter(() -> false);
    unstoppable.startTurn(work);
    Part choice =
        whole.choosingAmong(free, whole.where(person -> held.contains(whole.origin[person])));
    try {
      Trial trial =
          question.goal().aim().everyone()
              ? Trial.converting(choice, unstoppable)
              : new ReplayTrial(choice, unstoppable, replay -> replay.adoption() >= wanted());
      int[] needed = Pruning.needed(trial, free, unstoppable);
      return others.plus(Group.of(whole.origins(needed)));
    } catch (Replay.Endless endless) {
      return seeds;
    }
  }
}
