package org.stableinfluence.optimize.part;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.stableinfluence.model.Group;
import org.stableinfluence.optimize.run.Meter;

/**
 * Shrinks "convert everyone" without changing its optimum, and splits what is left. Under a
 * temporary subsidy these rules run until none applies:
 *
 * <ul>
 *   <li>Those who turn green without further seeds leave, and their influence is credited.
 *   <li>A target whom all remaining influencers together cannot convert is a seed.
 *   <li>Someone whom one open influencer, costing no more, converts alone need never be a seed.
 *   <li>Someone who cannot be a seed, and can adopt only after all their audience has, helps nobody
 *       and leaves.
 * </ul>
 */
public final class Reduction {
  /**
   * The reduced problem.
   *
   * @param forced seeds, numbered as in the part that was reduced, that some optimal plan has
   * @param parts what remains to be solved, each connected and with a target
   */
  public record Result(Group forced, List<Part> parts) {}

  private final Part part;
  private final Meter meter;
  private final Closure closure;
  private final boolean[] open;
  private final boolean[] gone;
  private final long[] available;
  private final long[] strengthFrom;
  private final List<Integer> forced = new ArrayList<>();
  private final int[] queue;
  private final boolean[] queued;
  private int head;
  private int waiting;
  private int credited;

  private Reduction(Part part, Meter meter) {
    this.part = part;
    this.meter = meter;
    closure = new Closure(part, meter);
    open = new boolean[part.size];
    gone = new boolean[part.size];
    available = new long[part.size];
    strengthFrom = new long[part.size];
    queue = new int[part.size];
    queued = new boolean[part.size];
    for (int person = part.size - 1; person >= 0; person--) {
      open[person] = part.isOpen(person);
      meter.charge(part.influencers.degree(person) + 4);
      available[person] = part.influencers.total(person);
      enqueue(person);
    }
  }

  public static Result of(Part part, Meter meter) {
    if (part.timing.isTemporary()) {
      return new Reduction(part, meter).reduce();
    }
    List<Part> parts = new ArrayList<>(part.split(meter));
    parts.removeIf(piece -> Trial.converting(piece, meter).passes());
    return new Result(Group.NOBODY, parts);
  }

  private Result reduce() {
    creditGreen();
    while (waiting > 0) {
      int person = queue[head];
      head = (head + 1) % queue.length;
      waiting--;
      queued[person] = false;
      if (!gone[person]) {
        examine(person);
      }
    }
    Part.Cutter cutter =
        part.choosingAmong(part.where(person -> open[person]), new int[0]).new Cutter(meter);
    List<Part> parts = new ArrayList<>();
    for (int[] members : part.components(person -> !gone[person], meter)) {
      if (Arrays.stream(members).anyMatch(person -> part.target[person])) {
        parts.add(cutter.cut(members, closure::missing));
      }
    }
    return new Result(Group.of(forced.stream().mapToInt(Integer::intValue)), parts);
  }

  private void examine(int person) {
    meter.charge(2L * (part.influencers.degree(person) + part.audience.degree(person)) + 10);
    if (available[person] < closure.missing(person)) {
      if (part.target[person]) {
        forced.add(person);
        closure.push(person);
        creditGreen();
      } else if (!open[person]) {
        remove(person);
      }
      return;
    }
    if (open[person] && hasBetterInfluencer(person)) {
      open[person] = false;
    }
    if (!open[person] && followsAudience(person)) {
      remove(person);
    }
  }

  private boolean hasBetterInfluencer(int person) {
    PartTies ties = part.influencers;
    for (int slot = ties.begin[person]; slot < ties.begin[person + 1]; slot++) {
      int other = ties.other[slot];
      if (open[other]
          && !gone[other]
          && ties.strength(slot) >= closure.missing(person)
          && part.cost[other] <= part.cost[person]) {
        return true;
      }
    }
    return false;
  }

  /** Whether the person adopts too late to help anyone, yet surely adopts if a target. */
  private boolean followsAudience(int person) {
    PartTies heard = part.influencers;
    long fromTargets = 0;
    for (int slot = heard.begin[person]; slot < heard.begin[person + 1]; slot++) {
      int other = heard.other[slot];
      strengthFrom[other] = heard.strength(slot);
      fromTargets += !gone[other] && part.target[other] ? heard.strength(slot) : 0;
    }
    long spare = available[person] - closure.missing(person);
    boolean follows = !part.target[person] || fromTargets >= closure.missing(person);
    for (int slot = part.audience.begin[person]; slot < part.audience.begin[person + 1]; slot++) {
      int listener = part.audience.other[slot];
      follows &= gone[listener] || strengthFrom[listener] > spare;
    }
    heard.forEach(person, other -> strengthFrom[other] = 0);
    return follows;
  }

  private void creditGreen() {
    for (; credited < closure.greenCount(); credited++) {
      if (!gone[closure.green(credited)]) {
        remove(closure.green(credited));
      }
    }
  }

  private void remove(int person) {
    gone[person] = true;
    meter.charge(2L * (part.influencers.degree(person) + part.audience.degree(person)) + 10);
    for (int slot = part.audience.begin[person]; slot < part.audience.begin[person + 1]; slot++) {
      available[part.audience.other[slot]] -= part.audience.strength(slot);
      enqueue(part.audience.other[slot]);
    }
    part.influencers.forEach(person, this::enqueue);
  }

  private void enqueue(int person) {
    if (!queued[person] && !gone[person]) {
      queued[person] = true;
      queue[(head + waiting++) % queue.length] = person;
    }
  }
}
