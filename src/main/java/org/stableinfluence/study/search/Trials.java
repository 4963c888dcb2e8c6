package org.stableinfluence.study.search;

import org.stableinfluence.dynamics.Aim;
import org.stableinfluence.dynamics.Outcome;
import org.stableinfluence.model.Group;
import org.stableinfluence.plan.Question;
import org.stableinfluence.study.Table;
import org.stableinfluence.study.sampling.Sample;
import org.stableinfluence.worlds.Outcomes;

/** What one way of choosing seeds gave: one run, or many, with other worlds or other seeds. */
public final class Trials {
  /** The share of draws within a spread, as the studies' tables and as forecasts have it. */
  public static final double OF_DRAWS = 0.95;

  public static final double OF_WORLDS = 0.9;

  public final Sample adoption = new Sample();
  public final Sample success = new Sample();
  public final Sample cost = new Sample();
  public final Sample seedCount = new Sample();

  /** If they are random, those of the first draw. */
  public final Group seeds;

  public final boolean randomSeeds;

  private final Question question;
  private final Aim aim;

  Trials(Question question, Aim aim, Group seeds, boolean randomSeeds) {
    this.question = question;
    this.aim = aim;
    this.seeds = seeds;
    this.randomSeeds = randomSeeds;
  }

  void add(Outcome outcome) {
    adoption.add(outcome.longTermAdoption());
    success.add(aim.isMetBy(outcome) ? 1 : 0);
  }

  void add(Outcomes outcomes) {
    for (int world = 0; world < outcomes.worlds(); world++) {
      adoption.add(outcomes.adoption(world));
      success.add(outcomes.meetsAim(world) ? 1 : 0);
    }
  }

  void addPrice(int count, double total) {
    seedCount.add(count);
    cost.add(total);
  }

  public boolean isSampled() {
    return randomSeeds || question.population().uncertainty().isSampled();
  }

  /** The figures under their usual columns, which differ if there are worlds. */
  public Table.Row row() {
    Table.Row row = question.hasWorlds() ? overWorlds() : Comparison.row(adoption);
    if (!aim.equals(Aim.NONE)) {
      row.with(
          question.hasWorlds() || !aim.everyone() ? Table.CHANCE : Table.SUCCESS, success.mean());
    }
    return row.with(Table.SEEDS, seedCount.mean()).with(Table.COST, cost.mean());
  }

  private Table.Row overWorlds() {
    double mean = adoption.mean();
    Sample.Interval ofMean = isSampled() ? adoption.confidence() : new Sample.Interval(mean, mean);
    return new Table.Row()
        .with(Table.STATUS, isSampled() ? "sampled" : "exact")
        .with(Table.EXPECTED, mean)
        .with(Table.EXPECTED_LOW, ofMean.low())
        .with(Table.EXPECTED_HIGH, ofMean.high())
        .with(Table.WORLDS_LOW, adoption.spread(OF_WORLDS).low())
        .with(Table.WORLDS_HIGH, adoption.spread(OF_WORLDS).high())
        .with(Table.DRAWS, adoption.size());
  }
}
