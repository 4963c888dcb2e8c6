package org.stableinfluence.explain;

import java.util.OptionalDouble;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.stableinfluence.model.Adjacency;
import org.stableinfluence.model.Group;
import org.stableinfluence.model.Numbers;
import org.stableinfluence.model.Population;

/** A person's threshold in the user's own units: contacts, or the weight of their ties. */
public final class Threshold {
  private Threshold() {}

  /** The number or weight of green influencers needed; absent for one who never adopts unaided. */
  public static OptionalDouble of(Population population, int person) {
    if (population.needed(person) > population.heard(person)) {
      return OptionalDouble.empty();
    }
    if (!population.network().weighted()) {
      return OptionalDouble.of((double) population.needed(person));
    }
    double weight = population.alpha(person) * weight(population, person, other -> true);
    return OptionalDouble.of(Double.parseDouble(Numbers.plain(weight)));
  }

  /** Sets the green influencers against the threshold: "2 of 7 contacts green; needs 4". */
  public static String tally(Population population, int person, Group green) {
    Adjacency influencers = population.network().influencers();
    int contacts = influencers.degree(person);
    String text =
        slots(population, person, green::contains).count()
            + " of "
            + contacts
            + (contacts == 1 ? " contact green" : " contacts green");
    if (population.network().weighted()) {
      text +=
          ", with weight %s of %s"
              .formatted(
                  Numbers.plain(weight(population, person, green::contains)),
                  Numbers.plain(weight(population, person, other -> true)));
    }
    OptionalDouble needed = of(population, person);
    return needed.isPresent()
        ? text + "; needs " + Numbers.plain(needed.getAsDouble())
        : text + "; never adopts unaided";
  }

  private static double weight(Population population, int person, IntPredicate counted) {
    Adjacency influencers = population.network().influencers();
    return slots(population, person, counted).mapToDouble(influencers::weight).sum();
  }

  private static IntStream slots(Population population, int person, IntPredicate counted) {
    Adjacency influencers = population.network().influencers();
    return IntStream.range(influencers.begin(person), influencers.end(person))
        .filter(slot -> counted.test(influencers.person(slot)));
  }
}
