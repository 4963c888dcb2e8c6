package org.stableinfluence.optimize.local;

import java.util.SplittableRandom;
import java.util.function.Supplier;
import org.stableinfluence.optimize.part.Part;
import org.stableinfluence.optimize.part.Searcher;
import org.stableinfluence.optimize.run.Meter;

/**
 * Spends a budget on one part by simulated annealing. It maximizes adoption less a price on
 * spending, and steers that price so that spending comes to the budget and stays near it. Most of a
 * run also tips and gives up whole communities; the rest polishes the best plan met.
 */
public final class Annealer extends Searcher {
  /** Where runs come from, and where their plans go. */
  public interface Client {
    Run nextRun(SplittableRandom random);

    /** Hears of every set of seeds that the search stands on. */
    void visit(double cost, double adoption, Supplier<int[]> seeds);
  }

  /**
   * One cooling, from some seeds to a plan for about the budget.
   *
   * @param converting seeds that convert the whole part
   */
  @SuppressWarnings("ArrayRecordComponent") // Only carries arguments, and is never compared.
  public record Run(int[] start, double budget, long moves, int[] converting) {}

  private static final int NOBODY = SeedSet.NOBODY;
  private static final int STAGES = 100;
  private static final int POLISH_FROM = 70;

  /** Temperatures, as shares of the price up to a limit. */
  private static final double HOT = 0.2;

  private static final double COLD = 0.05;
  private static final double HOTTEST_PRICE = 30;

  /** What someone green only while the subsidy lasts counts for. */
  private static final double REACH = 0.1;

  /** How far from the budget spending may stray, in seeds of mean cost. */
  private static final double BAND = 4;

  private static final double LONGEST_STRIDE = 0.2;
  private static final double DROPS = 0.15;
  private static final double SWAPS = 0.4;

  private final Client client;
  private final Nearby nearby;
  private final GroupMoves groups;

  /** The run under way: how far it is, and the best plan within its budget before polishing. */
  private Run run = new Run(new int[0], 0, 0, new int[0]);

  private int stage = STAGES;
  private long movesLeft;
  private int[] best = new int[0];
  private double bestAdoption;

  private Cascade cascade;

  /** Work by which single moves are ahead of group moves; each kind gets half. */
  private long groupsOwed;

  /** Adopters that a seed of mean cost must bring, and the step in its logarithm. */
  private double price = 2;

  private double stride;
  private boolean wasOver;
  private double temperature;

  public Annealer(Part part, Client client, SplittableRandom random, Meter meter) {
    super(part, random, meter);
    this.client = client;
    nearby = new Nearby(part, random, meter);
    groups = new GroupMoves(part, random, meter);
    cascade = Cascade.of(part, new int[0], meter);
  }

  /** Searches until the meter's turn is over. */
  public void search() {
    while (!meter.turnOver()) {
      if (stage == STAGES) {
        begin();
      }
      if (movesLeft == 0) {
        nextStage();
      }
      long before = meter.spent();
      meter.charge(40);
      if (groupsOwed > 0 && stage < POLISH_FROM) {
        groupMove();
        groupsOwed -= meter.spent() - before;
      } else {
        movesLeft--;
        move();
        groupsOwed = Math.min(0, groupsOwed) + meter.spent() - before;
      }
    }
  }

  private void begin() {
    run = client.nextRun(random);
    stage = 0;
    movesLeft = 0;
    best = new int[0];
    bestAdoption = 0;
    stride = LONGEST_STRIDE;
    groups.follow(run.converting);
    cascade = Cascade.of(part, run.start, meter);
    report();
    price = excess() > BAND ? 1 : excess() < -BAND ? 3 * price : price;
  }

  /** Spending beyond the budget, in seeds of mean cost. */
  private double excess() {
    return (cascade.seeds.cost() - run.budget) / prices.mean;
  }

  private void nextStage() {
    stage++;
    movesLeft = run.moves / STAGES + 1;
    boolean polishing = stage == POLISH_FROM && best.length > 0;
    cascade = polishing ? Cascade.of(part, best, meter) : cascade.renewed();
    boolean over = excess() > 0;
    stride = over == wasOver ? Math.min(LONGEST_STRIDE, stride * 1.3) : Math.max(0.01, stride / 2);
    wasOver = over;
    price =
        Math.max(2 * REACH, Math.min(part.size, price * StrictMath.exp(over ? stride : -stride)));
    temperature =
        Math.min(price, HOTTEST_PRICE) * HOT * StrictMath.pow(COLD / HOT, (double) stage / STAGES);
  }

  private void groupMove() {
    if (excess() <= BAND && random.nextBoolean()) {
      groups.tip(cascade, price / prices.mean);
    } else if (excess() >= -BAND) {
      groups.giveUp(cascade, price / prices.mean);
    }
    report();
  }

  private void move() {
    SeedSet seeds = cascade.seeds;
    double kind = seeds.size() == 0 ? 1 : random.nextDouble();
    int seed = seeds.size() == 0 ? NOBODY : seeds.members[random.nextInt(seeds.size())];
    int drop = kind < DROPS + SWAPS ? seed : NOBODY;
    int add = NOBODY;
    if (kind >= DROPS) {
      add =
          seed != NOBODY && random.nextInt(3) > 0
              ? nearby.from(seed, person -> true)
              : Nearby.anyone(part, random);
      if (!part.isOpen(add) || seeds.contains(add)) {
        return;
      }
    }
    double extra =
        ((add == NOBODY ? 0 : part.cost[add]) - (drop == NOBODY ? 0 : part.cost[drop]))
            / prices.mean;
    double excess = excess() + extra;
    if (extra > 0 && excess > BAND / 2) {
      return;
    }
    double charge = extra < 0 && excess < -BAND ? 0 : price * extra;
    double leastGain = charge + temperature * StrictMath.log(random.nextDouble());
    double before = score();
    if (cascade.change(drop, add, Math.max(0, -leastGain) + 1)) {
      if (score() - before >= leastGain) {
        report();
      } else {
        cascade.revert();
      }
    }
  }

  private double score() {
    return (1 - REACH) * cascade.adoption() + REACH * cascade.reach();
  }

  private void report() {
    SeedSet seeds = cascade.seeds;
    if (stage < POLISH_FROM
        && cascade.adoption() > bestAdoption
        && seeds.cost() <= prices.upTo(run.budget)) {
      bestAdoption = cascade.adoption();
      best = seeds.toArray();
    }
    client.visit(seeds.cost(), cascade.adoption(), seeds::toArray);
  }
}
