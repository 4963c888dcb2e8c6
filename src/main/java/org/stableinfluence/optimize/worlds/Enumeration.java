package org.stableinfluence.optimize.worlds;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.stableinfluence.optimize.run.Meter;
import org.stableinfluence.plan.Optimality;
import org.stableinfluence.worlds.engine.SeedStack;

/**
 * Branch and bound over exact worlds. More seeds never hurt, so a branch is hopeless if it fails
 * with everyone whom it could still afford. For an aim it tries rising costs, so any stop leaves a
 * bound.
 */
final class Enumeration {
  private final Piece piece;
  private final double chance;
  private final Meter meter;
  private final SeedStack stack;
  private final int[] order;

  /** The places in the order of the seeds chosen, and the next place to try after them. */
  private final int[] path;

  private int length;
  private int next;
  private Purse purse;

  /** With an aim: the cost being tried, and the least cost of a branch that this cut off. */
  private double limit;

  private double cutOff = Double.POSITIVE_INFINITY;

  /** The best adoption or cost known. */
  private double record;

  private double bound;
  private boolean done;
  private int @Nullable [] found;

  Enumeration(Piece piece, double chance, Meter meter) {
    this.piece = piece;
    this.chance = chance;
    this.meter = meter;
    order = piece.openByMerit();
    path = new int[order.length];
    purse = new Purse(piece, Double.POSITIVE_INFINITY);
    stack = SeedStack.exact(piece.worlds, piece.aim, meter);
    stack.load(piece.worlds.sample(0, 0, 0));
    IntStream.of(Piece.joined(piece.locked, piece.free)).forEach(stack::push);
    record = piece.spends ? -1 : Double.POSITIVE_INFINITY;
    bound = piece.spends ? hope() : 0;
    consider();
  }

  /** No plan adopts more, or costs less. */
  double bound() {
    return done ? record : piece.spends ? bound : Math.min(bound, record);
  }

  boolean isDone() {
    return done;
  }

  /** The best seeds that it has found itself. */
  int @Nullable [] found() {
    return found;
  }

  /** Searches until the meter's turn is over, for plans that beat this adoption or cost. */
  void search(double known) {
    record = piece.spends ? Math.max(record, known) : Math.min(record, known);
    while (!done && !meter.turnOver()) {
      meter.charge(5);
      if (next < order.length) {
        advance();
      } else if (length > 0) {
        next = path[--length] + 1;
        purse.remove(order[next - 1]);
        stack.popTo(stack.depth() - 1);
      } else {
        bound = cutOff;
        done = piece.spends || cutOff >= Optimality.below(record);
        limit = Math.max(cutOff, limit + piece.meanCost / 2) * (1 + Optimality.ROUNDING);
        cutOff = Double.POSITIVE_INFINITY;
        next = 0;
      }
    }
  }

  private void advance() {
    int person = order[next];
    double cost = spent() + piece.cost[person];
    if (!isUseful(person) || stack.implies(person)) {
      next++;
    } else if (!piece.spends && cost > limit) {
      cutOff = Math.min(cutOff, cost);
      next++;
    } else if (isWorthBounding(cost) && !isBetter(hope())) {
      next = order.length;
    } else {
      path[length++] = next++;
      purse.add(person);
      stack.mark();
      stack.push(person);
      consider();
      if (!hasRoom(cost)) {
        cutOff = Math.min(cutOff, cost + piece.leastCost);
        next = order.length;
      }
    }
  }

  private double spent() {
    return purse.spent(purse.total());
  }

  private boolean isUseful(int person) {
    return piece.spends
        ? purse.affords(person)
        : spent() + piece.cost[person] < Optimality.below(record);
  }

  /** Whether another seed could follow those that cost this much. */
  private boolean hasRoom(double cost) {
    return cost + piece.leastCost <= (piece.spends ? purse.cap(purse.total()) : limit);
  }

  /** A bound costs a whole run, which is more than trying a last seed does. */
  private boolean isWorthBounding(double cost) {
    return hasRoom(cost) || next % 16 == 0;
  }

  /** The value with everyone from the next place on who could still be added. */
  private double hope() {
    int depth = stack.depth();
    stack.mark();
    Arrays.stream(order, next, order.length).filter(this::isUseful).forEach(stack::push);
    meter.charge(2L * (order.length - next));
    double value = stack.value();
    stack.popTo(depth);
    return value;
  }

  private boolean isBetter(double value) {
    return piece.spends ? Optimality.exceeds(value, record) : !Optimality.exceeds(chance, value);
  }

  private void consider() {
    double value = stack.value();
    if (isBetter(value)) {
      record = piece.spends ? value : spent();
      int[] chosen = Arrays.stream(path, 0, length).map(place -> order[place]).toArray();
      found = Piece.joined(piece.free, chosen);
    }
  }
}
