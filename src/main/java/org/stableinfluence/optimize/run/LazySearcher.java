package org.stableinfluence.optimize.run;

import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** A searcher with its own meter and random numbers, made during its first turn. */
public final class LazySearcher<S> {
  private final Meter meter;
  private final SplittableRandom random;
  private final BiFunction<SplittableRandom, Meter, S> maker;
  private @Nullable S searcher;

  public LazySearcher(
      SplittableRandom parent, Meter template, BiFunction<SplittableRandom, Meter, S> maker) {
    this.meter = template.fresh();
    this.random = parent.split();
    this.maker = maker;
  }

  public Turn turn(long quota, Consumer<S> search) {
    return new Turn(
        meter,
        quota,
        () -> {
          if (searcher == null) {
            searcher = maker.apply(random, meter);
          }
          search.accept(searcher);
        });
  }

  public Optional<S> searcher() {
    return Optional.ofNullable(searcher);
  }

  public long spent() {
    return meter.spent();
  }
}
