package org.stableinfluence.optimize.part;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.function.IntToLongFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.stableinfluence.model.Components;
import org.stableinfluence.optimize.run.Meter;

/**
 * Some people who can be planned for on their own, numbered from 0 in falling order of their ties
 * in the whole network. Hot loops read the arrays directly; nothing modifies them.
 */
public final class Part {
  /** What the search may do with a person. */
  public enum Choice {
    OPEN,
    /** Always a seed, at no cost here. Never listed among the seeds found. */
    HELD,
    /** Costs nothing, so is held during the search, and let go afterwards if not needed. */
    FREE,
    BARRED
  }

  /**
   * What a part knows of each person.
   *
   * @param origin the person's number in the population
   * @param target whether the person must be converted
   */
  @SuppressWarnings("ArrayRecordComponent") // Only carries arguments, and is never compared.
  record People(int[] origin, long[] needed, double[] cost, Choice[] choice, boolean[] target) {
    People(int size) {
      this(new int[size], new long[size], new double[size], new Choice[size], new boolean[size]);
    }
  }

  public final int size;
  public final PartTies audience;
  public final PartTies influencers;
  public final Timing timing;
  public final int[] origin;
  public final long[] needed;
  public final double[] cost;
  public final boolean[] target;
  public final int targets;

  /** The people among whom the search chooses, in rising order. */
  public final int[] open;

  public final int[] held;
  private final Choice[] choice;
  private @Nullable Prices prices;

  Part(PartTies audience, PartTies influencers, People people, Timing timing) {
    this.size = people.origin().length;
    this.audience = audience;
    this.influencers = influencers;
    this.timing = timing;
    this.origin = people.origin();
    this.needed = people.needed();
    this.cost = people.cost();
    this.target = people.target();
    this.choice = people.choice();
    this.targets = where(person -> target[person]).length;
    this.open = where(this::isOpen);
    this.held = where(this::isHeld);
  }

  /** Worked out when first needed. Threads that race to do so get equal, immutable results. */
  public Prices prices() {
    Prices known = prices;
    if (known == null) {
      known = new Prices(this);
      prices = known;
    }
    return known;
  }

  public boolean isOpen(int person) {
    return choice[person] == Choice.OPEN;
  }

  public boolean isHeld(int person) {
    return choice[person] == Choice.HELD || isFree(person);
  }

  public boolean isFree(int person) {
    return choice[person] == Choice.FREE;
  }

  public int[] where(IntPredicate test) {
    int[] found = new int[size];
    int count = 0;
    for (int person = 0; person < size; person++) {
      if (test.test(person)) {
        found[count++] = person;
      }
    }
    return Arrays.copyOf(found, count);
  }

  /** The open people, those with the largest audience for their cost first. */
  public int[] openByMerit(Meter meter) {
    return Arrays.stream(open)
        .boxed()
        .sorted(
            Comparator.comparingDouble(
                person -> {
                  meter.charge(10);
                  return cost[person] / (audience.degree(person) + 1);
                }))
        .mapToInt(Integer::intValue)
        .toArray();
  }

  /** Goes down {@link #openByMerit}, taking each person whom the budget still affords. */
  public int[] bestConnected(double budget, Meter meter) {
    double left = prices().upTo(budget);
    IntStream.Builder seeds = IntStream.builder();
    for (int person : openByMerit(meter)) {
      if (cost[person] <= left) {
        left -= cost[person];
        seeds.add(person);
      }
    }
    return seeds.build().toArray();
  }

  /** People plus ties: the work of one pass over the part. */
  public long volume() {
    return (long) size + audience.other.length;
  }

  public double cost(int[] people) {
    double sum = 0;
    for (int person : people) {
      sum += cost[person];
    }
    return sum;
  }

  public IntStream origins(int[] people) {
    return Arrays.stream(people).map(person -> origin[person]);
  }

  /** The same people under a temporary subsidy: whatever converts this part converts that one. */
  public Part untimed() {
    return with(needed, choice, Timing.TEMPORARY);
  }

  /** For a whole component: the same problem with its timing in the simplest form. */
  public Part simplified() {
    return with(needed, choice, timing.simplifiedFor(size));
  }

  /** The same people, of whom only these must be converted. */
  public Part withTargets(int[] people) {
    boolean[] targeted = new boolean[size];
    Arrays.stream(people).forEach(person -> targeted[person] = true);
    return new Part(
        audience, influencers, new People(origin, needed, cost, choice, targeted), timing);
  }

  public Part withNeeded(long[] otherNeeded) {
    return with(otherNeeded, choice, timing);
  }

  /** The same people, with only the given ones open and the others as given. */
  public Part choosingAmong(int[] openPeople, int[] heldPeople) {
    Choice[] choices = new Choice[size];
    Arrays.fill(choices, Choice.BARRED);
    Arrays.stream(openPeople).forEach(person -> choices[person] = Choice.OPEN);
    Arrays.stream(heldPeople).forEach(person -> choices[person] = Choice.HELD);
    return with(needed, choices, timing);
  }

  private Part with(long[] needs, Choice[] choices, Timing time) {
    return new Part(audience, influencers, new People(origin, needs, cost, choices, target), time);
  }

  /** One part for each component. */
  public List<Part> split(Meter meter) {
    Cutter cutter = new Cutter(meter);
    return components(person -> true, meter).stream()
        .map(members -> members.length == size ? this : cutter.withOthersGreen(members))
        .toList();
  }

  /** The groups with no tie between them among the people kept, each in rising order. */
  public List<int[]> components(IntPredicate kept, Meter meter) {
    return Components.among(
        size,
        kept,
        (person, action) -> {
          meter.charge(audience.degree(person) + influencers.degree(person) + 2L);
          audience.forEach(person, action);
          influencers.forEach(person, action);
        });
  }

  /** Cuts smaller parts out of this one, each in time proportional to its members' ties. */
  public final class Cutter {
    private final int[] place = new int[size];
    private final Meter meter;

    public Cutter(Meter meter) {
      this.meter = meter;
      Arrays.fill(place, -1);
    }

    /** The members, who must be in rising order, as if everyone else were green for ever. */
    public Part withOthersGreen(int[] members) {
      return cut(members, this::neededOfMembers);
    }

    private long neededOfMembers(int person) {
      long left = needed[person];
      for (int slot = influencers.begin[person]; slot < influencers.begin[person + 1]; slot++) {
        left -= place[influencers.other[slot]] < 0 ? influencers.strength(slot) : 0;
      }
      return Math.max(0, left);
    }

    /** The members, who must be in rising order, with only the ties among them. */
    public Part cut(int[] members, IntToLongFunction neededOf) {
      int count = members.length;
      for (int index = 0; index < count; index++) {
        place[members[index]] = index;
      }
      People people = new People(count);
      for (int index = 0; index < count; index++) {
        int person = members[index];
        people.origin()[index] = origin[person];
        people.needed()[index] = neededOf.applyAsLong(person);
        people.cost()[index] = cost[person];
        people.choice()[index] = choice[person];
        people.target()[index] = target[person];
      }
      PartTies heard = among(members);
      for (int person : members) {
        place[person] = -1;
      }
      return new Part(heard.transposed(meter), heard, people, timing);
    }

    private PartTies among(int[] members) {
      int slots = 0;
      for (int person : members) {
        slots += influencers.degree(person);
      }
      int[] begin = new int[members.length + 1];
      int[] other = new int[slots];
      long[] strengths = influencers.strengths == null ? null : new long[slots];
      int kept = 0;
      for (int index = 0; index < members.length; index++) {
        int person = members[index];
        meter.charge(3L * influencers.degree(person) + 20);
        for (int slot = influencers.begin[person]; slot < influencers.begin[person + 1]; slot++) {
          if (place[influencers.other[slot]] >= 0) {
            if (strengths != null) {
              strengths[kept] = influencers.strength(slot);
            }
            other[kept++] = place[influencers.other[slot]];
          }
        }
        begin[index + 1] = kept;
      }
      return new PartTies(begin, Arrays.copyOf(other, kept), strengths);
    }
  }
}
