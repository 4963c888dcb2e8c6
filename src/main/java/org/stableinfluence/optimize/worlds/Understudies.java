package org.stableinfluence.optimize.worlds;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import org.stableinfluence.dynamics.Aim;
import org.stableinfluence.model.Group;
import org.stableinfluence.model.Grouping;
import org.stableinfluence.optimize.run.Meter;
import org.stableinfluence.plan.Question;
import org.stableinfluence.worlds.engine.SeedStack;
import org.stableinfluence.worlds.engine.Wiring;
import org.stableinfluence.worlds.engine.Worlds;

/** Chooses a substitute for each seed on some worlds, and measures both on others. */
public final class Understudies {
  /** For choosing, and as much again for measuring. */
  private static final long WORK = 250_000_000;

  private static final int MOST_WORDS = 64;
  private static final int FEWEST_TRIED = 8;

  /** Far from the numbers of the samples that choose and judge plans. */
  private static final long PURPOSE = 1000;

  private final Question question;
  private final Group plan;
  private final Wiring wiring;
  private final Meter meter;
  private final int[] seeds;
  private final int[] byAudience;
  private final Group candidates;

  /** By person of the population. */
  private final int[] substitute;

  private final double[] loss;
  private final double[] regained;
  private SeedStack stack;
  private int worlds;

  public Understudies(Question question, Group plan, long randomSeed, Meter meter) {
    this.question = question;
    this.plan = plan;
    this.meter = meter;
    Worlds all = new Worlds(question.population(), question.subsidy());
    wiring = all.wiring;
    seeds = wiring.inward(plan);
    candidates = question.candidates().minus(plan);
    byAudience =
        IntStream.of(wiring.inward(candidates))
            .boxed()
            .sorted(Comparator.comparingInt(person -> -wiring.degree(person)))
            .mapToInt(person -> person)
            .toArray();
    substitute = new int[wiring.size];
    loss = new double[wiring.size];
    regained = new double[wiring.size];

    stack = SeedStack.quick(all, Aim.NONE, meter);
    stack.countOnlyAdoption();
    long words = Math.min(32, WORK / 40 / all.usualWork());
    stack.load(all.sample(randomSeed, PURPOSE, Long.SIZE * stack.fitting((int) words)));
    withoutEach(0, seeds.length, this::choose);

    stack = SeedStack.exact(all, Aim.NONE, meter);
    stack.countOnlyAdoption();
    long end = meter.spent() + WORK;
    do {
      stack.load(all.sample(randomSeed, PURPOSE + 1 + worlds, Long.SIZE));
      withoutEach(0, seeds.length, this::measure);
      worlds += stack.worlds();
    } while (!all.areExact() && worlds < Long.SIZE * MOST_WORDS && meter.spent() < end);
  }

  public int worlds() {
    return worlds;
  }

  public double loss(int seed) {
    return loss[seed] / worlds;
  }

  public OptionalInt substitute(int seed) {
    return regained[seed] > 0
        ? OptionalInt.of(wiring.origin[substitute[seed]])
        : OptionalInt.empty();
  }

  public double regained(int seed) {
    return regained[seed] / worlds;
  }

  /** Acts on each seed of a range while the stack holds all the others. */
  private void withoutEach(int from, int to, IntConsumer action) {
    stack.mark();
    if (to - from == 1) {
      action.accept(seeds[from]);
    } else if (to > from) {
      int depth = stack.depth();
      int middle = (from + to) / 2;
      Arrays.stream(seeds, middle, to).forEach(stack::push);
      withoutEach(from, middle, action);
      stack.popTo(depth);
      Arrays.stream(seeds, from, middle).forEach(stack::push);
      withoutEach(middle, to, action);
      stack.popTo(depth);
    }
  }

  private record Runner(int person, double gain) {}

  /**
   * Tries as many as the work allows on one word, and the best quarter on twice as many in turn.
   */
  private void choose(int seed) {
    long end = meter.spent() + WORK / 2 / seeds.length;
    List<Runner> runners = new ArrayList<>();
    double spare = spare(wiring.origin[seed]);
    for (int person : byPromise(seed)) {
      if (runners.size() >= FEWEST_TRIED && meter.spent() > end) {
        break;
      } else if (mayReplace(wiring.origin[person], wiring.origin[seed], spare)) {
        runners.add(new Runner(person, stack.gain(person, 0)));
      }
    }
    Comparator<Runner> best = Comparator.comparingDouble(runner -> -runner.gain);
    for (int done = 1; done < stack.words(); done *= 2) {
      int from = done;
      runners =
          runners.stream()
              .sorted(best)
              .limit(Math.max(4, runners.size() / 4))
              .map(one -> new Runner(one.person, one.gain + gain(one.person, from, 2 * from)))
              .toList();
    }
    substitute[wiring.origin[seed]] =
        runners.stream().min(best).map(Runner::person).orElse(Race.NOBODY);
  }

  /** Those within two ties of the seed in turn with the best connected, as far as either goes. */
  private Set<Integer> byPromise(int seed) {
    int most = (int) (WORK / 200 / seeds.length) + FEWEST_TRIED;
    int[] near =
        IntStream.concat(contacts(seed), contacts(seed).flatMap(this::contacts))
            .distinct()
            .limit(most)
            .toArray();
    Set<Integer> people = new LinkedHashSet<>();
    for (int index = 0; index < Math.max(near.length, Math.min(most, byAudience.length)); index++) {
      for (int[] list : List.of(near, byAudience)) {
        if (index < list.length) {
          people.add(list[index]);
        }
      }
    }
    return people;
  }

  private IntStream contacts(int person) {
    return IntStream.concat(
        Arrays.stream(wiring.listener, wiring.begin[person], wiring.begin[person + 1]),
        Arrays.stream(wiring.speaker, wiring.beginHeard[person], wiring.beginHeard[person + 1]));
  }

  /** What the budgets leave for a seed's place beyond that seed's own cost. */
  private double spare(int seed) {
    if (!question.spendsBudget()) {
      return 0;
    }
    Grouping groups = question.population().groups();
    double total = question.spendable() - question.addedCost(plan);
    return question.hasGroupBudgets()
        ? Math.min(
            total,
            question.spendableByGroup()[groups.groupOf(seed)]
                - question.addedCost(
                    Group.of(
                        plan.stream()
                            .filter(other -> groups.groupOf(other) == groups.groupOf(seed)))))
        : total;
  }

  private boolean mayReplace(int person, int seed, double spare) {
    Grouping groups = question.population().groups();
    return candidates.contains(person)
        && groups.groupOf(person) == groups.groupOf(seed)
        && question.population().cost(person)
            <= question.population().cost(seed) + Math.max(0, spare);
  }

  private void measure(int seed) {
    int person = wiring.origin[seed];
    loss[person] += gain(seed, 0, stack.words());
    regained[person] +=
        substitute[person] == Race.NOBODY ? 0 : gain(substitute[person], 0, stack.words());
  }

  /** Without the dust that the mean over a long cycle leaves. */
  private double gain(int person, int fromWord, int toWord) {
    double gain =
        IntStream.range(fromWord, Math.min(toWord, stack.words()))
            .mapToDouble(word -> stack.gain(person, word))
            .sum();
    return gain < 1e-6 ? 0 : gain;
  }
}
