package org.stableinfluence.optimize.local;

import java.util.SplittableRandom;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.stableinfluence.optimize.part.Part;
import org.stableinfluence.optimize.part.Prices;
import org.stableinfluence.optimize.run.Meter;

/**
 * Spends a budget on one part by simulated annealing. It maximizes adoption less a price on
 * spending, and steers that price so that spending comes to the budget and stays near it. Started
 * above the budget it sheds the seeds that matter least, which keeps communities that only tip when
 * seeded together; started below, it adds the most useful.
 */
public final class Annealer {
  /** Where runs come from, and where their plans go. */
  public interface Client {
    Run nextRun(SplittableRandom random);

    /** Hears of every set of seeds that the search stands on. */
    void visit(double cost, double adoption, Supplier<int[]> seeds);
  }

  /** One cooling, from these seeds to a plan for about this budget. */
  public static final class Run {
    final int[] start;
    final double budget;
    final long moves;
    final int[] converting;

    /**
     * @param converting seeds that convert the whole part, or none
     */
    public Run(int[] start, double budget, long moves, int[] converting) {
      this.start = start;
      this.budget = budget;
      this.moves = moves;
      this.converting = converting;
    }
  }

  static double HOT = Double.parseDouble(System.getProperty("hot", "0.2"));
  static double COLD = Double.parseDouble(System.getProperty("cold", "0.05"));
  static double REACH = Double.parseDouble(System.getProperty("reach", "0.1"));
  static double STEER = Double.parseDouble(System.getProperty("steer", "20"));
  static double BAND = Double.parseDouble(System.getProperty("band", "4"));
  static double CAP = Double.parseDouble(System.getProperty("tcap", "30"));
  static double PSWAP = Double.parseDouble(System.getProperty("pswap", "0.4"));
  static double PDROP = Double.parseDouble(System.getProperty("pdrop", "0.15"));
  static int GROUP_STAGES = 70;
  static double GROUP_SHARE = 1;
  private static final int STAGES = 100;
  private static final int NOBODY = SeedSet.NOBODY;

  private final Part part;
  private final Prices prices;
  private final Client client;
  private final SplittableRandom random;
  private final Meter meter;
  private final Nearby nearby;
  private final GroupMoves groups;
  private @Nullable Run run;
  private Cascade cascade;
  private int stage;
  private long movesLeft;
  private double groupCredit;
  private long workAtLoad;

  /** Adopters that a seed of mean cost must bring. */
  private double price = 2;

  private double temperature;
  private double stride;
  private boolean wasOver;
  private int[] bestSeeds = new int[0];
  private double bestAdoption;
  private double limit;
  static double SHRINK = 0.5;

  public Annealer(Part part, Prices prices, Client client, SplittableRandom random, Meter meter) {
    this.part = part;
    this.prices = prices;
    this.client = client;
    this.random = random;
    this.meter = meter;
    nearby = new Nearby(part, random, meter);
    groups = new GroupMoves(part, random, meter);
    cascade = Cascade.of(part, new int[0], meter);
  }

  /** Searches until the meter's turn is over. */
  public void search() {
    while (!meter.turnOver()) {
      Run current = run == null || stage == STAGES ? begin() : run;
      if (movesLeft <= 0) {
        nextStage(current);
      }
      long before = meter.spent();
      meter.charge(40);
      if (groupCredit > 0 && stage < GROUP_STAGES) {
        groupMove(current.budget);
        groupCredit -= (double) (meter.spent() - before);
      } else {
        movesLeft--;
        move(current.budget);
        groupCredit = Math.min(0, groupCredit) + GROUP_SHARE * (double) (meter.spent() - before);
      }
    }
  }

  private Run begin() {
    Run next = client.nextRun(random);
    run = next;
    stage = 0;
    movesLeft = 0;
    stride = STEER / STAGES;
    bestSeeds = new int[0];
    bestAdoption = 0;
    limit = prices.upTo(next.budget);
    groups.follow(next.converting);
    load(next.start);
    report();
    double excess = (cascade.seeds().cost() - next.budget) / prices.mean();
    price = excess > BAND ? 1 : excess < -BAND ? 3 * price : price;
    return next;
  }

  private void load(int[] seeds) {
    cascade = Cascade.of(part, seeds, meter);
    workAtLoad = meter.spent();
  }

  private void nextStage(Run current) {
    stage++;
    if (Boolean.getBoolean("trace") && stage % 8 == 1)
      System.out.printf(
          "%s%.0f/%.0f@%.1f ",
          stage == 1 ? "\n" + meter.spent() / 1000000 + "M " : "",
          cascade.adoption(),
          cascade.seeds().cost(),
          price);
    movesLeft = current.moves / STAGES + 1;
    if (stage == GROUP_STAGES && bestSeeds.length > 0) {
      load(bestSeeds);
    }
    boolean over = cascade.seeds().cost() > current.budget;
    stride = over == wasOver ? Math.min(STEER / STAGES, stride * 1.3) : stride * SHRINK;
    stride = Math.max(stride, 0.01);
    wasOver = over;
    price *= Math.exp(over ? stride : -stride);
    price = Math.max(0.2, Math.min(part.size, price));
    temperature = Math.min(price, CAP) * HOT * Math.pow(COLD / HOT, (double) stage / STAGES);
    // A fresh horizon lets adoption take longer than it did.
    if (!part.timing.isTemporary() && meter.spent() - workAtLoad > 500 * part.volume() + 100_000) {
      load(cascade.seeds().toArray());
    }
  }

  private void groupMove(double budget) {
    if (cascade.seeds().cost() <= budget + BAND * prices.mean() && random.nextBoolean()) {
      groups.tip(cascade, price / prices.mean());
    } else if (cascade.seeds().cost() >= budget - BAND * prices.mean()) {
      groups.giveUp(cascade, price / prices.mean());
    }
    report();
  }

  private void move(double budget) {
    SeedSet seeds = cascade.seeds();
    double kind = seeds.size() == 0 ? 1 : random.nextDouble();
    int seed = seeds.size() == 0 ? NOBODY : seeds.members[random.nextInt(seeds.size())];
    int drop = kind < PSWAP + PDROP ? seed : NOBODY;
    int add = NOBODY;
    if (kind >= PDROP) {
      add =
          seed != NOBODY && random.nextInt(3) > 0
              ? nearby.from(seed, person -> true)
              : Nearby.anyone(part, random);
      if (!part.isOpen(add) || seeds.contains(add)) {
        return;
      }
    }
    double extra = (add == NOBODY ? 0 : part.cost[add]) - (drop == NOBODY ? 0 : part.cost[drop]);
    double excess = (seeds.cost() + extra - budget) / prices.mean();
    if (extra > 0 && excess > BAND / 2) {
      return;
    }
    double reward = extra < 0 && excess < -BAND ? 0 : price;
    double leastGain = reward * extra / prices.mean() + temperature * Math.log(random.nextDouble());
    double before = score();
    if (cascade.change(drop, add, Math.max(1e-9, -leastGain) + 1)) {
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
    if (stage < GROUP_STAGES
        && cascade.adoption() > bestAdoption
        && cascade.seeds().cost() <= limit) {
      bestAdoption = cascade.adoption();
      bestSeeds = cascade.seeds().toArray();
    }
    client.visit(cascade.seeds().cost(), cascade.adoption(), cascade.seeds()::toArray);
  }
}
