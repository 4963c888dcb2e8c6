package org.stableinfluence.testing;

import java.util.List;
import java.util.OptionalInt;
import java.util.Random;
import java.util.stream.IntStream;
import org.stableinfluence.model.Group;
import org.stableinfluence.model.Grouping;
import org.stableinfluence.model.Population;
import org.stableinfluence.model.Subsidy;
import org.stableinfluence.model.Uncertainty;

/** Adds the options of a field study to small cases, at random. */
public final class UncertainCases {
  private static final double[] ALPHAS = {0, 0.2, 0.3, 0.4, 0.5, 0.5, 0.6, 0.75, 1, 1.5};

  private UncertainCases() {}

  public static Subsidy subsidy(Random random) {
    return TinyCases.subsidy(random)
        .withIrreversible(random.nextInt(4) == 0)
        .withHorizon(
            random.nextInt(4) == 0 ? OptionalInt.of(random.nextInt(9)) : OptionalInt.empty());
  }

  /** With groups, and sometimes with people who have adopted already. */
  public static Population inTheField(Random random, Population population) {
    int size = population.size();
    boolean adopted = random.nextInt(4) == 0;
    return population
        .withAdopters(Group.where(size, person -> adopted && random.nextInt(5) == 0))
        .withGroups(
            Grouping.of(IntStream.range(0, size).mapToObj(p -> "g" + random.nextInt(3)).toList()));
  }

  public static Uncertainty given(Random random, int size, int worlds) {
    List<double[]> table = IntStream.range(0, worlds).mapToObj(w -> alphas(random, size)).toList();
    return Uncertainty.of(new Uncertainty.Given(table));
  }

  /** Any kind, sometimes with refusal. */
  public static Uncertainty uncertainty(Random random, Population population) {
    int size = population.size();
    double[] low = alphas(random, size);
    double[] high =
        IntStream.range(0, size).mapToDouble(p -> low[p] + random.nextInt(3) * 0.3).toArray();
    Uncertainty uncertainty =
        switch (random.nextInt(5)) {
          case 0 -> given(random, size, 1 + random.nextInt(70));
          case 1 -> Uncertainty.of(new Uncertainty.Ranges(low, high));
          case 2 -> Uncertainty.of(new Uncertainty.Normal(0.7, !population.network().weighted()));
          default -> Uncertainty.of(new Uncertainty.Normal(0.15, false));
        };
    return uncertainty.withRefusal(random.nextInt(3) == 0 ? 0.3 : 0);
  }

  private static double[] alphas(Random random, int size) {
    return random.ints(size, 0, ALPHAS.length).mapToDouble(index -> ALPHAS[index]).toArray();
  }
}
