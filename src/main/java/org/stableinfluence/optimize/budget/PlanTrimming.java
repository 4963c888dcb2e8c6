package org.stableinfluence.optimize.budget;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.stableinfluence.optimize.local.Trimmer;
import org.stableinfluence.optimize.part.Part;
import org.stableinfluence.optimize.run.Meter;
import org.stableinfluence.optimize.run.Turn;

/** Makes one part's plan fit to show: no seed stays that could go without loss, free ones too. */
final class PlanTrimming {
  private final PartCurve curve;

  private final Meter meter;
  private Frontier.@Nullable Offer offer;
  private @Nullable Trimmer trimmer;
  private int @Nullable [] seeds;

  PlanTrimming(PartCurve curve, Meter meter) {
    this.curve = curve;

    this.meter = meter;
  }

  void begin(Frontier.Offer next) {
    if (!next.equals(offer)) {
      offer = next;
      trimmer = null;
      seeds = next.seeds().length + curve.part.held.length == 0 ? next.seeds() : null;
    }
  }

  boolean done() {
    return seeds != null;
  }

  long spent() {
    return meter.spent();
  }

  Turn turn(long quota) {
    return new Turn(meter, quota, this::work);
  }

  private void work() {
    Part part = curve.part;
    if (trimmer == null && offer != null) {
      IntStream free = Arrays.stream(part.held).filter(part::isFree);
      int[] all = IntStream.concat(free, Arrays.stream(offer.seeds()).sorted()).toArray();
      int[] locked = Arrays.stream(part.held).filter(person -> !part.isFree(person)).toArray();
      trimmer = new Trimmer(part.choosingAmong(all, locked), all, meter);
    }
    if (trimmer != null) {
      seeds = trimmer.trim().orElse(null);
      trimmer = seeds == null ? trimmer : null;
    }
  }

  /** Once done: the seeds in the population's numbers. The curve learns of any saving. */
  IntStream finish() {
    if (offer == null || seeds == null) {
      throw new IllegalStateException("The plan has not been trimmed.");
    }
    curve.enter(Arrays.stream(seeds).filter(curve.part::isOpen).toArray(), offer.adoption());
    return curve.part.origins(seeds);
  }
}
