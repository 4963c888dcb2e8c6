package org.stableinfluence.optimize.exact;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.stableinfluence.optimize.part.Closure;
import org.stableinfluence.optimize.part.Part;
import org.stableinfluence.optimize.part.Pruning;
import org.stableinfluence.optimize.part.Reduction;
import org.stableinfluence.optimize.part.Searcher;
import org.stableinfluence.optimize.part.Trial;
import org.stableinfluence.optimize.run.Meter;

/**
 * Bounds the cost of converting a part too large to search whole. A region solved with everyone
 * outside it green needs no more than it really does, and regions that share nobody add up. The
 * packing improves by solving ever larger neighbourhoods, and swapping in those that need more than
 * the regions they swallow.
 */
public final class Regions extends Searcher {
  /** People among whom any plan that converts the part spends at least {@link #cost}. */
  @SuppressWarnings("ArrayRecordComponent") // Regions are equal only with the very same array.
  public record Region(int[] members, double cost) {}

  private static final int SMALLEST = 6;
  private static final double GROWTH = 1.5;
  private static final long WORK_PER_SQUARED_SIZE = 300;

  private final Neighbourhood neighbourhood;
  private final Part.Cutter cutter;
  private final @Nullable Region[] regionOf;
  private final Set<Region> packing = new LinkedHashSet<>();
  private final boolean[] inPlan;
  private int[] plan;
  private int size = SMALLEST;
  private long effort = 1;
  private int attempts;
  private int gains;

  public Regions(Part part, SplittableRandom random, Meter meter) {
    super(part, random, meter);
    neighbourhood = new Neighbourhood(part, random, meter);
    cutter = part.new Cutter(meter);
    regionOf = new Region[part.size];
    inPlan = new boolean[part.size];
    plan = part.open;
  }

  public double bound() {
    return packing.stream().mapToDouble(region -> region.cost).sum();
  }

  /** Under a temporary subsidy each is a holdout group. */
  public List<Region> regions() {
    return List.copyOf(packing);
  }

  /** Seeds that convert the part show where to look, and where nothing is to be gained. */
  public void search(int[] converting) {
    Arrays.stream(plan).forEach(person -> inPlan[person] = false);
    plan = converting;
    Arrays.stream(plan).forEach(person -> inPlan[person] = true);
    while (!meter.turnOver()) {
      boolean atSeed = plan.length > 0 && random.nextInt(4) > 0;
      int centre = atSeed ? plan[random.nextInt(plan.length)] : random.nextInt(part.size);
      gains += improve(neighbourhood.around(centre, size, this::together)) ? 1 : 0;
      if (++attempts >= 20 + Math.min(plan.length, 4 * part.size / size)) {
        nextPass();
      }
    }
  }

  private void nextPass() {
    if (gains * 20 < attempts) {
      size = (int) (size * GROWTH);
      if (size > Math.min(CoveringRelaxation.MOST_PEOPLE, part.size)) {
        size = SMALLEST;
        effort *= 2;
      }
    }
    attempts = 0;
    gains = 0;
  }

  private int[] together(int person) {
    Region region = regionOf[person];
    return region == null ? new int[] {person} : region.members;
  }

  private boolean improve(int[] members) {
    List<Region> swallowed =
        Arrays.stream(members)
            .mapToObj(person -> regionOf[person])
            .filter(Objects::nonNull)
            .distinct()
            .toList();
    double toBeat = swallowed.stream().mapToDouble(region -> region.cost).sum() * (1 + 1e-9);
    if (Arrays.stream(members)
            .filter(person -> inPlan[person])
            .mapToDouble(person -> part.cost[person])
            .sum()
        <= toBeat) {
      return false;
    }
    Part area = cutter.withOthersGreen(members);
    Meter local = meter.fresh();
    local.startTurn(effort * WORK_PER_SQUARED_SIZE * size * size);
    int[] seeds =
        Pruning.needed(
            Trial.converting(area, local), area.where(index -> inPlan[members[index]]), local);
    List<Region> found = area.cost(seeds) > toBeat ? solve(area, members, seeds, local) : List.of();
    meter.charge(local.spent() + 500);
    if (found.stream().mapToDouble(region -> region.cost).sum() <= toBeat) {
      return false;
    }
    swallowed.forEach(packing::remove);
    Arrays.stream(members).forEach(person -> regionOf[person] = null);
    for (Region region : found) {
      packing.add(region);
      Arrays.stream(region.members).forEach(person -> regionOf[person] = region);
    }
    return true;
  }

  /** Under a temporary subsidy, those whom the outside converts are left for other regions. */
  private List<Region> solve(Part area, int[] members, int[] seeds, Meter local) {
    Closure free = new Closure(area, local);
    Part.Cutter inner = area.new Cutter(local);
    List<Region> found = new ArrayList<>();
    for (int[] group :
        area.components(index -> !area.timing.isTemporary() || !free.implies(index), local)) {
      int[] within =
          IntStream.range(0, group.length)
              .filter(index -> Arrays.binarySearch(seeds, group[index]) >= 0)
              .toArray();
      if (within.length > 0) {
        double cost = leastCost(inner.withOthersGreen(group), within, local);
        found.add(new Region(Arrays.stream(group).map(index -> members[index]).toArray(), cost));
      }
    }
    return found;
  }

  private double leastCost(Part group, int[] seeds, Meter local) {
    Reduction.Result reduced = Reduction.of(group, local);
    double cost = group.cost(reduced.forced().toArray());
    for (Part piece : reduced.parts()) {
      ConversionAgenda agenda = new ConversionAgenda(piece);
      agenda.found(Pruning.needed(Trial.converting(piece, local), piece.open, local));
      if (cost + agenda.bound() < group.cost(seeds)) {
        new Prover(piece, agenda, Engines.BRANCH_AND_CUT, random.split(), local).workAlone();
      }
      cost += agenda.bound();
    }
    return cost;
  }
}
