package org.stableinfluence.optimize.worlds;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.SplittableRandom;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.stableinfluence.optimize.part.Pruning;
import org.stableinfluence.optimize.run.Meter;
import org.stableinfluence.worlds.engine.SeedStack;

/**
 * Revises plans in cycles: add too many seeds, cut back to the budget, spend what is left, polish
 * by swaps, and drop the idle. Every stage has a new sample of worlds, so no plan is fitted to one,
 * and the noise of small samples does what heat does in annealing.
 */
final class Walk {
  /**
   * What a cycle is to do.
   *
   * @param extra the cost of the seeds to add at first
   * @param words the size of its last samples
   */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  record Cycle(int[] start, double budget, double extra, int words) {}

  /** From so many seeds on, a cycle takes long, and one seed more or less matters little. */
  static final int MANY_SEEDS = 100;

  private static final int LARGEST_TIP = 40;

  /**
   * Seeds that tip a community are kept if they bring this share of what others do at the margin.
   */
  private static final double BAR = 0.7;

  /** How many are tried for a place: in polishing, and in the rougher stages. */
  private static final int RIVALS = 18;

  private static final int FEW_RIVALS = 6;

  final Piece piece;
  final SeedStack stack;
  final Race race;
  final Meter meter;
  Purse purse;

  private final SplittableRandom random;
  private final double chance;
  private final Consumer<int[]> onTheWay;
  private final int[] byMerit;
  private final int floor;
  private Route route;

  /** What remains of the cycle. Each stage works a while, and says whether it is done. */
  private final Deque<Supplier<BooleanSupplier>> stages = new ArrayDeque<>();

  private BooleanSupplier stage = () -> true;
  private int[] seeds = new int[0];
  private int[] free = new int[0];
  private int trimmed;

  /** The score that a unit of cost was last worth at the margin. */
  private double price;

  /**
   * @param onTheWay with many seeds, hears of plans in mid-cycle that may answer the question
   */
  Walk(Piece piece, double chance, Consumer<int[]> onTheWay, SplittableRandom random, Meter meter) {
    this.onTheWay = onTheWay;
    this.piece = piece;
    this.chance = chance;
    this.random = random;
    this.meter = meter;
    stack = SeedStack.quick(piece.worlds, piece.aim, meter);
    race = new Race(piece, stack, random, meter);
    purse = new Purse(piece, 0);
    route = new Route(piece.wiring, random, meter);
    byMerit = piece.openByMerit();
    floor = piece.locked.length + piece.free.length;
    IntStream.of(piece.locked).forEach(stack::push);
  }

  /** With an aim: how many of the best connected for their cost meet it, in a small sample. */
  int[] shortestPrefix() {
    draw(2);
    int failing = -1;
    int passing = byMerit.length;
    while (passing - failing > 1 + passing / 50) {
      int length = Math.min((failing + passing) / 2, 4 * failing + 20);
      restack(new int[0]);
      IntStream.of(byMerit).limit(length).forEach(stack::push);
      if (stack.value() >= chance) {
        passing = length;
      } else {
        failing = length;
      }
    }
    return IntStream.of(byMerit).limit(passing).toArray();
  }

  void begin(Cycle cycle) {
    seeds = piece.onlyOpen(cycle.start);
    purse = new Purse(piece, cycle.budget);
    IntStream.of(seeds).forEach(purse::add);
    if (random.nextInt(4) == 0) {
      route = new Route(piece.wiring, random, meter);
    }
    double scale = piece.aim.everyone() ? 1 : Math.sqrt(piece.wiring.size) / 3;
    // While many seeds come or go, their worth must not hang on which worlds are on the edge.
    boolean far = Math.abs(purse.excess(purse.total())) > 10 * piece.meanCost;
    double softness = far ? piece.wiring.size : scale * StrictMath.pow(8, random.nextDouble());
    int rough = Math.max(2, cycle.words / 4);
    Cuts cuts = new Cuts(piece, purse);
    stack.soften(softness);
    stages.add(() -> tipping(cycle.extra, rough));
    stages.add(() -> descent(cuts, rough));
    stages.add(() -> filling(rough));
    stages.add(this::telling);
    for (int words = rough; words <= cycle.words; words *= 2) {
      int size = words;
      stages.add(() -> polishing(size));
    }
    stages.add(this::trimming);
    stages.add(() -> piece.spends || seeds.length < MANY_SEEDS ? filling(cycle.words) : () -> true);
    stages.add(() -> seeds.length == trimmed ? () -> true : trimming());
  }

  /** Works until the cycle is over, which it reports, or until the meter's turn is. */
  boolean run() {
    while (!meter.turnOver()) {
      if (stage.getAsBoolean()) {
        stage = () -> true;
        if (stages.isEmpty()) {
          return true;
        }
        stage = stages.remove().get();
      }
    }
    return false;
  }

  /** After a cycle: its plan, with those of the free who are needed. */
  int[] seeds() {
    return Piece.joined(free, seeds);
  }

  private void draw(int words) {
    stack.popTo(piece.locked.length);
    stack.load(piece.worlds.sample(random.nextLong(), 2, Long.SIZE * stack.fitting(words)));
    restack(new int[0]);
  }

  private void restack(int[] people) {
    stack.popTo(Math.min(floor, stack.depth()));
    IntStream.of(piece.free).skip(stack.depth() - piece.locked.length).forEach(stack::push);
    IntStream.of(people).forEach(stack::push);
  }

  private void take(int[] more) {
    IntStream.of(more).forEach(purse::add);
    seeds = Piece.joined(seeds, more);
  }

  /** Adds seeds community by community, since one may give nothing until it has enough of them. */
  private BooleanSupplier tipping(double extra, int words) {
    if (extra == 0) {
      return () -> true;
    }
    draw(words);
    restack(seeds);
    double wanted = piece.cost(seeds) + extra;
    double bar = extra > 8 * piece.meanCost && random.nextInt(4) > 0 ? BAR * price : 0;
    int[] triesLeft = {(int) Math.min(1e6, 3 * extra / piece.meanCost) + 2};
    return () -> {
      double room = (wanted - purse.spent(purse.total())) / piece.meanCost;
      int most = (int) Math.ceil(Math.min(room, StrictMath.pow(LARGEST_TIP, random.nextDouble())));
      take(tip(most, bar));
      triesLeft[0] -= most;
      return most <= 0 || triesLeft[0] <= 0;
    };
  }

  /** Pushes seeds around one person, and keeps as many as pay best at this price. */
  private int[] tip(int most, double bar) {
    int depth = stack.depth();
    stack.mark();
    int centre = race.nearby(race.anyone());
    for (int look = 0; look < 8 && stack.idleIn(centre) > random.nextInt(Long.SIZE); look++) {
      centre = race.anyone();
    }
    int[] added = new int[Math.max(0, most)];
    double profit = 0;
    double best = 0;
    int kept = 0;
    for (int count = 0; count < most; count++) {
      int near = count == 0 || random.nextBoolean() ? centre : added[random.nextInt(count)];
      added[count] = race.run(Race.NOBODY, near, FEW_RIVALS, 0, person -> true, unevenPrice());
      if (added[count] == Race.NOBODY) {
        break;
      }
      stack.push(added[count]);
      profit += race.gain + (unevenPrice() - bar) * piece.cost[added[count]];
      if (profit >= best) {
        best = profit;
        kept = count + 1;
      }
    }
    stack.popTo(depth + kept);
    return IntStream.of(added).limit(kept).toArray();
  }

  /** Where all cost the same, a price changes no choice. */
  private double unevenPrice() {
    return piece.leastCost < piece.meanCost ? price : 0;
  }

  private BooleanSupplier descent(Cuts cuts, int words) {
    if (!purse.isOverdrawn() || seeds.length == 0) {
      return () -> true;
    }
    stages.addFirst(() -> descent(cuts, words));
    stages.addFirst(this::telling);
    draw(words);
    // Far above the budget, who stays matters little yet.
    boolean far = seeds.length > 50 && purse.excess(purse.total()) > purse.cap(purse.total()) / 2;
    Sweep sweep = new Sweep(this, seeds, route, far ? 0 : FEW_RIVALS, cuts);
    return () -> {
      boolean done = sweep.run();
      seeds = sweep.seeds();
      price = cuts.price();
      return done;
    };
  }

  private BooleanSupplier telling() {
    if (seeds.length >= MANY_SEEDS && !(piece.spends && purse.isOverdrawn())) {
      onTheWay.accept(Piece.joined(piece.free, seeds));
    }
    return () -> true;
  }

  private BooleanSupplier filling(int words) {
    if (IntStream.of(byMerit).noneMatch(purse::affords)) {
      return () -> true;
    }
    draw(words);
    restack(seeds);
    int[] next = {0};
    return () -> {
      int first = byMerit[next[0]];
      meter.charge(5);
      if (stack.contains(first) || !purse.affords(first) || stack.implies(first)) {
        return ++next[0] == byMerit.length;
      }
      int near =
          seeds.length == 0 || random.nextInt(3) == 0 ? first : seeds[random.nextInt(seeds.length)];
      int winner = race.run(first, near, RIVALS / 2, RIVALS / 2, purse::affords, unevenPrice());
      stack.push(winner);
      take(new int[] {winner});
      boolean enough =
          !piece.spends && seeds.length >= MANY_SEEDS && stack.value() >= (1 + chance) / 2;
      return enough;
    };
  }

  private BooleanSupplier polishing(int words) {
    draw(words);
    Sweep sweep = new Sweep(this, seeds, route, RIVALS, null);
    return () -> {
      boolean done = sweep.run();
      seeds = sweep.seeds();
      return done;
    };
  }

  private BooleanSupplier trimming() {
    stack.popTo(piece.locked.length);
    Pruning pruning = Trimming.of(piece, stack, Piece.joined(piece.free, seeds), chance, meter);
    return () -> {
      boolean done = pruning.prune();
      if (done) {
        IntStream.of(seeds).forEach(purse::remove);
        seeds = new int[0];
        take(piece.onlyOpen(pruning.kept()));
        free = IntStream.of(pruning.kept()).filter(person -> !piece.isOpen[person]).toArray();
        trimmed = seeds.length;
      }
      return done;
    };
  }
}
