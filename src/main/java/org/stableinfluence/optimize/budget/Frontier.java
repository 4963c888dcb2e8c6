package org.stableinfluence.optimize.budget;

import java.util.List;
import java.util.stream.Stream;
import org.stableinfluence.plan.Optimality;

/** The best plans known for one part, each dearer and better than the last. Immutable. */
final class Frontier extends Curve {
  /** Bounds the memory of a part whose plans have very many seeds. */
  private static final int MOST_SEEDS_KEPT = 2_000_000;

  /** Seeds, beside the part's held ones, with what they cost and achieve. */
  @SuppressWarnings("ArrayRecordComponent") // Offers are equal only with the very same array.
  record Offer(int[] seeds, double cost, double adoption) implements Step {}

  private final List<Offer> offers;

  Frontier(double adoptionUnaided) {
    this(List.of(new Offer(new int[0], 0, adoptionUnaided)));
  }

  private Frontier(List<Offer> offers) {
    super(offers);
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
    List<Offer> kept = rising(Stream.concat(offers.stream(), Stream.of(offer)));
    long seeds = offer.seeds.length + offers.stream().mapToLong(other -> other.seeds.length).sum();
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
}
