package org.stableinfluence.optimize.worlds;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.stableinfluence.optimize.run.Meter;
import org.stableinfluence.optimize.worlds.Referee.Verdict;

/**
 * The best seeds that any plan has had in each block, at each cost. A knapsack mixes them into a
 * new plan, so that a gain in one village is kept even if it came with a loss in another.
 */
final class Archive {
  /** Uneven costs are rounded up to one of so many parts of the budget. */
  private static final int GRID = 2000;

  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  private record Entry(int[] seeds, double cost, double adoption) {}

  private final Piece piece;
  private final Meter meter;
  private final List<List<Entry>> entries = new ArrayList<>();
  private int[] lastMix = new int[0];

  Archive(Piece piece, Meter meter) {
    this.piece = piece;
    this.meter = meter;
    IntStream.range(1, piece.wiring.blocks.length).forEach(block -> entries.add(new ArrayList<>()));
  }

  /** Not if one block is nearly all there is. */
  boolean isOfUse() {
    return piece.wiring.blocks[1] < 0.9 * piece.wiring.size;
  }

  void enter(Verdict verdict) {
    int[][] byBlock = piece.wiring.byBlock(verdict.seeds);
    for (int block = 0; block < byBlock.length; block++) {
      Entry entry =
          new Entry(byBlock[block], piece.cost(byBlock[block]), verdict.adoptionIn[block]);
      List<Entry> known = entries.get(block);
      if (known.stream()
          .noneMatch(other -> other.cost <= entry.cost && other.adoption >= entry.adoption)) {
        known.removeIf(other -> other.cost >= entry.cost && other.adoption <= entry.adoption);
        known.add(entry);
      }
    }
  }

  /**
   * The mix with the most adoption, if it is new and keeps to this budget and the piece's limits.
   */
  Optional<int[]> mixed(double budget) {
    if (!isOfUse() || budget < piece.leastCost) {
      return Optional.empty();
    }
    double unit =
        piece.unitCost > 0 && budget <= 8 * GRID * piece.unitCost ? piece.unitCost : budget / GRID;
    int room = (int) (budget / unit);
    double[] most = new double[room + 1];
    short[][] choices = new short[entries.size()][room + 1];
    for (int block = 0; block < entries.size(); block++) {
      double[] before = most.clone();
      Arrays.fill(most, Double.NEGATIVE_INFINITY);
      for (int choice = 0; choice < entries.get(block).size(); choice++) {
        Entry entry = entries.get(block).get(choice);
        int units = units(entry, unit);
        for (int spent = units; spent <= room; spent++) {
          if (before[spent - units] + entry.adoption > most[spent]) {
            most[spent] = before[spent - units] + entry.adoption;
            choices[block][spent] = (short) choice;
          }
        }
        meter.charge(room / 4 + 10);
      }
    }
    if (most[room] < 0) {
      return Optional.empty();
    }
    IntStream.Builder seeds = IntStream.builder();
    for (int block = entries.size() - 1; block >= 0; block--) {
      Entry entry = entries.get(block).get(choices[block][room]);
      IntStream.of(entry.seeds).forEach(seeds);
      room -= units(entry, unit);
    }
    int[] mix = seeds.build().sorted().toArray();
    Purse purse = new Purse(piece, budget);
    IntStream.of(mix).forEach(purse::add);
    boolean known = Arrays.equals(mix, lastMix);
    lastMix = mix;
    return known || purse.isOverdrawn() ? Optional.empty() : Optional.of(mix);
  }

  private static int units(Entry entry, double unit) {
    return (int) Math.ceil(entry.cost / unit - 1e-9);
  }
}
