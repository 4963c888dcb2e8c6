package org.stableinfluence.estimate;

import java.util.OptionalDouble;
import org.stableinfluence.model.Adjacency;

/**
 * One person's threshold lies above {@code low} and at most at {@code high}, or at both if they are
 * equal.
 *
 * @param exposure the share of their contacts, by weight, who had adopted a lag before they did
 * @param known whether the times say anything of it
 */
public record Range(
    OptionalDouble exposure, double low, double high, Evidence evidence, boolean known) {

  /** Any threshold above 1 would do. */
  private static final double INTRANSIGENT = 2;

  static Range of(int person, Adjacency contacts, Periods periods, EstimateOptions options) {
    boolean adopted = periods.of(person) != Periods.NEVER;
    // Someone who never adopted had no time to answer an exposure that came later than this.
    int seen = (adopted ? periods.of(person) : periods.count() - 1) - options.lag();
    long all = 0;
    long exposed = 0;
    long latest = 0;
    int lastRise = -1;
    for (int slot = contacts.begin(person); slot < contacts.end(person); slot++) {
      int period = periods.of(contacts.person(slot));
      all += contacts.strength(slot);
      if (period <= seen) {
        exposed += contacts.strength(slot);
        if (period >= lastRise) {
          latest = contacts.strength(slot) + (period == lastRise ? latest : 0);
          lastRise = period;
        }
      }
    }
    if (all == 0 || seen < 0) {
      return unknown(OptionalDouble.empty(), all == 0 ? Evidence.NO_CONTACTS : Evidence.EARLIEST);
    }
    double share = (double) exposed / (double) all;
    if (!adopted) {
      OptionalDouble none = OptionalDouble.empty();
      if (exposed == 0) {
        return unknown(none, Evidence.NEVER_EXPOSED);
      }
      return exposed == all
          ? new Range(none, INTRANSIGENT, INTRANSIGENT, Evidence.INTRANSIGENT, true)
          : new Range(none, share, 1, Evidence.HELD_OUT, true);
    }
    OptionalDouble exposure = OptionalDouble.of(share);
    if (exposed == 0) {
      return options.zero() == EstimateOptions.ZeroExposure.ZERO
          ? new Range(exposure, 0, 0, Evidence.BEFORE_CONTACTS, true)
          : unknown(exposure, Evidence.BEFORE_CONTACTS);
    }
    double satThrough = (double) (exposed - latest) / (double) all;
    return new Range(
        exposure, satThrough, share, lastRise == seen ? Evidence.ON_TIME : Evidence.LATE, true);
  }

  /**
   * Any share is possible but 0, which would convert the person with no seed. A default threshold
   * would let a plan count on a figure that nobody measured.
   */
  private static Range unknown(OptionalDouble exposure, Evidence evidence) {
    return new Range(exposure, 0, 1, evidence, false);
  }
}
