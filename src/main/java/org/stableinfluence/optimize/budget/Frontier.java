package org.stableinfluence.optimize.budget;

import java.util.ArrayList;
import java.util.List;
import org.stableinfluence.plan.Optimality;

/** The best plans known for one part, each dearer and better than the last. Immutable. */
final class Frontier implements Curve {
  /** Bounds the memory of a part whose plans have very many seeds. */
  private static final int MOST_SEEDS_KEPT = 2_000_000;

  /** Seeds, beside the part's held ones, with what they cost and achieve. */
  static final class Offer {
    final int[] seeds;
    final double cost;
    final double adoption;

    Offer(int[] seeds, double cost, double adoption) {
      this.seeds = seeds;
      this.cost = cost;
      this.adoption = adoption;
    }
  }

  private final List<Offer> offers;

  Frontier(double adoptionUnaided) {
    this(List.of(new Offer(new int[0], 0, adoptionUnaided)));
  }

  private Frontier(List<Offer> offers) {
    this.offers = offers;
  }

  Offer offer(int step) {
    return offers.get(step);
  }

  boolean isImprovedBy(double cost, double adoption) {
    return Optimality.exceeds(adoption, adoptionWithin(cost));
  }

  Frontier with(Offer offer) {
    if (!isImprovedBy(offer.cost, offer.adoption)) {
      return this;
    }
    List<Offer> kept = new ArrayList<>(offers.size() + 1);
    long seeds = offer.seeds.length;
    for (Offer other : offers) {
      if (other.cost < offer.cost) {
        kept.add(other);
      }
      seeds += other.seeds.length;
    }
    kept.add(offer);
    for (Offer other : offers) {
      if (Optimality.exceeds(other.adoption, offer.adoption)) {
        kept.add(other);
      }
    }
    if (seeds > MOST_SEEDS_KEPT && kept.size() > 2) {
      kept.subList(1, kept.size() / 2).clear();
    }
    return new Frontier(kept);
  }

  Frontier with(Frontier other) {
    Frontier both = this;
    for (Offer offer : other.offers) {
      both = both.with(offer);
    }
    return both;
  }

  @Override
  public int steps() {
    return offers.size();
  }

  @Override
  public double cost(int step) {
    return offers.get(step).cost;
  }

  @Override
  public double adoption(int step) {
    return offers.get(step).adoption;
  }
}
