package org.stableinfluence.optimize.run;

import java.util.function.BooleanSupplier;

/**
 * Counts one searcher's work, in units of roughly one tie visited. Searchers decide by this count
 * and never by the clock, which is what makes a run repeatable.
 */
public final class Meter {
  /** Unwinds a searcher when the run is over. The searcher must not be used again. */
  public static final class Stopped extends RuntimeException {
    public Stopped() {
      super(null, null, false, false);
    }
  }

  private static final long POLL_EVERY = 200_000;

  private final BooleanSupplier stop;
  private long spent;
  private long nextPoll = POLL_EVERY;
  private long turnEnd;
  private long limit = Long.MAX_VALUE;

  public Meter(BooleanSupplier stop) {
    this.stop = stop;
  }

  /** Stops soon after so much work, at the same point every time. */
  public static Meter limitedTo(long work) {
    Meter meter = new Meter(() -> false);
    meter.limit = work;
    return meter;
  }

  /** A meter at zero, for another searcher in the same run. */
  public Meter fresh() {
    return new Meter(stop);
  }

  public void charge(long work) {
    spent += work;
    if (spent >= nextPoll) {
      poll();
    }
  }

  void poll() {
    nextPoll = spent + POLL_EVERY;
    if (spent > limit || stop.getAsBoolean()) {
      throw new Stopped();
    }
  }

  public long spent() {
    return spent;
  }

  void stopAfter(long work) {
    limit = spent + work;
  }

  /** Starts a turn. Work by which earlier turns ran over comes off it. */
  public void startTurn(long quota) {
    turnEnd = Math.min(turnEnd, spent) + quota;
  }

  /** Whether the searcher should pause at its next convenient point. */
  public boolean turnOver() {
    return spent >= turnEnd;
  }
}
