package org.stableinfluence.optimize.local;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import org.stableinfluence.optimize.part.Part;
import org.stableinfluence.optimize.part.Searcher;
import org.stableinfluence.optimize.run.Meter;

/**
 * Moves of many seeds at once, for communities that last only when seeded together: single changes
 * never see what tipping one would gain, nor what giving one up would save. Both moves seek the
 * most adoption less a price per unit of cost, and are taken back if they lose.
 */
final class GroupMoves extends Searcher {
  private static final int NOBODY = SeedSet.NOBODY;
  private static final int LARGEST_GROUP = 100;
  private static final int WALKS_PER_SEED = 12;

  private final Nearby nearby;
  private final int[] visits;
  private final boolean[] inGuide;
  private int[] guide = new int[0];

  /** The seeds added or dropped by the move under way. */
  private final List<Integer> toggled = new ArrayList<>();

  GroupMoves(Part part, SplittableRandom random, Meter meter) {
    super(part, random, meter);
    nearby = new Nearby(part, random, meter);
    visits = new int[part.size];
    inGuide = new boolean[part.size];
  }

  /** Seeds that convert the whole part show how each community can be tipped. */
  void follow(int[] converting) {
    Arrays.stream(guide).forEach(person -> inGuide[person] = false);
    guide = converting;
    Arrays.stream(guide).forEach(person -> inGuide[person] = true);
  }

  /** Adds the guide's seeds around a brown one, as far as that pays best. */
  void tip(Cascade cascade, double price) {
    int centre = guide.length == 0 ? NOBODY : guide[random.nextInt(guide.length)];
    if (centre == NOBODY || cascade.lasts(centre)) {
      return;
    }
    double before = worth(cascade, price);
    double best = Double.NEGATIVE_INFINITY;
    int bestLength = 0;
    int size = (int) (2 * StrictMath.pow(LARGEST_GROUP / 2.0, random.nextDouble()));
    for (int person : guidesAround(cascade, centre, size)) {
      double adoption = cascade.adoption();
      if (toggle(cascade, person) && cascade.adoption() > adoption) {
        // Some of those added will prove needless, so a near miss is worth trimming.
        double hope = worth(cascade, price) + price * part.cost[person] * toggled.size() / 3;
        if (hope > best) {
          best = hope;
          bestLength = toggled.size();
        }
      }
    }
    if (best > before) {
      undoTo(cascade, bestLength);
      dropThoseNotWorthIt(cascade, price, List.copyOf(toggled));
    }
    settle(cascade, price, before);
  }

  private List<Integer> guidesAround(Cascade cascade, int centre, int size) {
    List<Integer> met = new ArrayList<>();
    for (int walk = 0; walk < WALKS_PER_SEED * size; walk++) {
      int start =
          met.isEmpty() || random.nextBoolean() ? centre : met.get(random.nextInt(met.size()));
      int person =
          walk == 0
              ? centre
              : nearby.from(
                  nearby.from(start, other -> !cascade.lasts(other)),
                  other -> inGuide[other] && !cascade.lasts(other));
      if (inGuide[person] && !cascade.seeds.contains(person) && visits[person]++ == 0) {
        met.add(person);
      }
    }
    met.sort(Comparator.comparingInt(person -> -visits[person]));
    met.forEach(person -> visits[person] = 0);
    return met.subList(0, Math.min(size, met.size()));
  }

  /** Drops a seed, and then the seeds stranded in whatever collapses. */
  void giveUp(Cascade cascade, double price) {
    SeedSet seeds = cascade.seeds;
    if (seeds.size() == 0) {
      return;
    }
    double before = worth(cascade, price);
    List<Integer> lasting =
        new ArrayList<>(Arrays.stream(seeds.toArray()).filter(cascade::lasts).boxed().toList());
    meter.charge(20L * seeds.size());
    if (toggle(cascade, seeds.members[random.nextInt(seeds.size())])) {
      lasting.removeIf(seed -> cascade.lasts(seed) || !seeds.contains(seed));
      double saving = price * lasting.stream().mapToDouble(seed -> part.cost[seed]).sum();
      if (worth(cascade, price) + saving >= before) {
        dropThoseNotWorthIt(cascade, price, lasting);
      }
    }
    settle(cascade, price, before);
  }

  private void dropThoseNotWorthIt(Cascade cascade, double price, List<Integer> seeds) {
    for (int seed : seeds) {
      double before = worth(cascade, price);
      if (cascade.seeds.contains(seed) && cascade.change(seed, NOBODY, price * part.cost[seed])) {
        if (worth(cascade, price) > before) {
          toggled.add(seed);
        } else {
          cascade.revert();
        }
      }
    }
  }

  private void settle(Cascade cascade, double price, double before) {
    if (worth(cascade, price) < before) {
      undoTo(cascade, 0);
    }
    toggled.clear();
  }

  /** Going back through states that it has held, the cascade has no cause to refuse. */
  private void undoTo(Cascade cascade, int length) {
    while (toggled.size() > length) {
      flip(cascade, toggled.remove(toggled.size() - 1));
    }
  }

  private boolean toggle(Cascade cascade, int person) {
    return flip(cascade, person) && toggled.add(person);
  }

  private static boolean flip(Cascade cascade, int person) {
    boolean seeded = cascade.seeds.contains(person);
    return cascade.change(seeded ? person : NOBODY, seeded ? NOBODY : person, Cascade.ANY_LOSS);
  }

  private static double worth(Cascade cascade, double price) {
    return cascade.adoption() - price * cascade.seeds.cost();
  }
}
