package org.stableinfluence.worlds;

import java.util.List;
import java.util.OptionalDouble;
import org.stableinfluence.model.Group;

/**
 * What some seeds do over worlds that had no part in choosing them.
 *
 * @param exact whether these were all the worlds there are, and not a sample
 * @param expected the mean adoption, and its 95% interval, which has no width when exact
 * @param middle the median adoption, and the ends of the middle 90% of worlds
 * @param chance the share of worlds in which the aim is met, if there was one
 * @param chanceOfLasting for each person, of being green throughout the final cycle
 * @param adoption for each person, the mean share of the final cycle in which they are green
 * @param curve for each step, the mean number of adopters and the middle 90%. On a large network it
 *     comes from the first of the worlds. Empty where only the end was asked for.
 */
public record Forecast(
    int worlds,
    boolean exact,
    Band expected,
    Band middle,
    OptionalDouble chance,
    List<Double> chanceOfLasting,
    List<Double> adoption,
    List<Band> curve) {

  /** A figure between two others. */
  public record Band(double low, double value, double high) {}

  public Forecast {
    chanceOfLasting = List.copyOf(chanceOfLasting);
    adoption = List.copyOf(adoption);
    curve = List.copyOf(curve);
  }

  public double mean() {
    return expected.value();
  }

  /** The mean adoption among these people. */
  public double mean(Group people) {
    return people.stream().mapToDouble(adoption::get).sorted().sum();
  }

  /** Without what it says of each person and step. */
  public Forecast brief() {
    return new Forecast(worlds, exact, expected, middle, chance, List.of(), List.of(), List.of());
  }
}
