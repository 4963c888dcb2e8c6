package org.stableinfluence.optimize.part;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.stableinfluence.model.Adjacency;
import org.stableinfluence.model.Group;
import org.stableinfluence.model.Network;
import org.stableinfluence.model.Population;
import org.stableinfluence.optimize.run.Meter;
import org.stableinfluence.plan.Question;

/**
 * Restates a question as one part whose numbering does not depend on the order of the input's rows:
 * by falling number of ties, then by a fingerprint of name, attributes and contacts.
 */
public final class Canonical {
  private static final int REFINEMENTS = 4;

  private Canonical() {}

  public static Part of(Question question, Group convertible, Meter meter) {
    Population population = question.population();
    int size = population.size();
    Group candidates = question.candidates();
    int[] origin = order(question, meter);
    Part.People people = new Part.People(size);
    for (int index = 0; index < size; index++) {
      int person = origin[index];
      meter.charge(20);
      boolean locked = question.lockedIn().contains(person) || !candidates.contains(person);
      people.origin()[index] = person;
      people.needed()[index] = population.needed(person);
      people.cost()[index] = locked ? 0 : population.cost(person);
      people.target()[index] = convertible.contains(person);
      if (!candidates.contains(person)) {
        people.choice()[index] = Part.Choice.BARRED;
      } else if (people.cost()[index] == 0) {
        people.choice()[index] = locked ? Part.Choice.HELD : Part.Choice.FREE;
      } else {
        people.choice()[index] = Part.Choice.OPEN;
      }
    }
    Timing timing =
        Timing.of(question.subsidy(), question.goal().aim().deadline().orElse(Timing.UNLIMITED));
    PartTies audience = renumbered(population.network(), origin, meter).transposed(meter);
    return new Part(audience, audience.transposed(meter), people, timing.simplifiedFor(size));
  }

  private static PartTies renumbered(Network network, int[] origin, Meter meter) {
    Adjacency heard = network.influencers();
    int[] place = new int[origin.length];
    for (int index = 0; index < origin.length; index++) {
      place[origin[index]] = index;
    }
    int[] begin = new int[origin.length + 1];
    int[] other = new int[heard.end(origin.length - 1)];
    long[] strengths = network.weighted() ? new long[other.length] : null;
    int count = 0;
    for (int index = 0; index < origin.length; index++) {
      meter.charge(2L * heard.degree(origin[index]) + 1);
      for (int slot = heard.begin(origin[index]); slot < heard.end(origin[index]); slot++) {
        if (strengths != null) {
          strengths[count] = heard.strength(slot);
        }
        other[count++] = place[heard.person(slot)];
      }
      begin[index + 1] = count;
    }
    return new PartTies(begin, other, strengths);
  }

  private static int[] order(Question question, Meter meter) {
    Network network = question.population().network();
    long[] prints = fingerprints(question, meter);
    for (int round = 0; round < REFINEMENTS && repeats(prints); round++) {
      prints = refined(network, prints, meter);
    }
    long[] keys = prints;
    return IntStream.range(0, network.size())
        .boxed()
        .sorted(
            (one, two) -> {
              meter.charge(10);
              int byTies = network.audience().degree(two) - network.audience().degree(one);
              return byTies != 0 ? byTies : Long.compare(keys[one], keys[two]);
            })
        .mapToInt(Integer::intValue)
        .toArray();
  }

  private static long[] fingerprints(Question question, Meter meter) {
    Population population = question.population();
    Group candidates = question.candidates();
    long[] prints = new long[population.size()];
    for (int person = 0; person < prints.length; person++) {
      String name = population.network().name(person);
      meter.charge(20L + name.length());
      long print =
          (candidates.contains(person) ? 1L : 0) + (question.lockedIn().contains(person) ? 2 : 0);
      print =
          mix(
              mix(print, population.needed(person)),
              Double.doubleToLongBits(population.cost(person)));
      for (int index = 0; index < name.length(); index++) {
        print = mix(print, name.charAt(index));
      }
      prints[person] = print;
    }
    return prints;
  }

  private static boolean repeats(long[] prints) {
    long[] sorted = prints.clone();
    Arrays.sort(sorted);
    return IntStream.range(1, sorted.length).anyMatch(index -> sorted[index] == sorted[index - 1]);
  }

  /** Tells namesakes apart by whom they hear and who hears them. */
  private static long[] refined(Network network, long[] prints, Meter meter) {
    long[] next = prints.clone();
    for (Adjacency ties : new Adjacency[] {network.influencers(), network.audience()}) {
      for (int person = 0; person < next.length; person++) {
        meter.charge(3L * ties.degree(person) + 1);
        long contacts = 0;
        for (int slot = ties.begin(person); slot < ties.end(person); slot++) {
          contacts += mix(prints[ties.person(slot)], ties.strength(slot));
        }
        next[person] = mix(next[person], contacts);
      }
    }
    return next;
  }

  private static long mix(long print, long value) {
    long mixed = (print * 31 + value + 1) * 0x9E3779B97F4A7C15L;
    return mixed ^ (mixed >>> 32);
  }
}
