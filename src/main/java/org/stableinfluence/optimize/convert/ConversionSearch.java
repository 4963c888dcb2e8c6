package org.stableinfluence.optimize.convert;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.stableinfluence.model.Group;
import org.stableinfluence.optimize.exact.Engines;
import org.stableinfluence.optimize.part.Part;
import org.stableinfluence.optimize.part.Reduction;
import org.stableinfluence.optimize.run.Meter;
import org.stableinfluence.optimize.run.RoundSearch;
import org.stableinfluence.optimize.run.Turn;
import org.stableinfluence.plan.Optimality;

/** Converts everyone: reduces the network, and works on each part until it is proved. */
public final class ConversionSearch implements RoundSearch {
  private final boolean proving;
  private final List<PartConversion> open = new ArrayList<>();

  /** The seeds and the cost of everything that is settled. */
  private Group settled;

  private double settledCost;

  /**
   * @param proving false for a search that only looks for plans
   */
  public ConversionSearch(
      Part whole, Engines engines, boolean proving, SplittableRandom random, Meter meter) {
    this.proving = proving;
    IntStream.Builder seeds = IntStream.builder();
    whole.origins(whole.held).forEach(seeds);

    for (Part component : whole.timing.isTemporary() ? List.of(whole) : whole.split(meter)) {
      Reduction.Result reduced = Reduction.of(component.simplified(), meter);
      component.origins(reduced.forced().toArray()).forEach(seeds);
      settledCost += sum(component, reduced.forced().toArray());
      for (Part part : reduced.parts()) {
        meter.charge(part.volume() + 500);
        open.add(new PartConversion(part, engines, random, meter));
      }
    }
    settled = Group.of(seeds.build());
  }

  /** With compensation for rounding, since there may be very many. */
  private static double sum(Part part, int[] people) {
    return Arrays.stream(people).mapToDouble(person -> part.cost[person]).sum();
  }

  @Override
  public List<Turn> turns(long quota) {
    double total = open.stream().mapToDouble(search -> weight(search.part)).sum();
    List<Turn> turns = new ArrayList<>();
    for (PartConversion search : open) {
      double share = weight(search.part) / total;
      long least = 20 * Math.min(1000, search.part.volume());
      search.addTurns(
          Math.max(least, (long) (share * (double) quota)), share > 0.5, proving, turns);
    }
    return turns;
  }

  /** Small parts count for more than their size, since they can be proved. */
  private static double weight(Part part) {
    return (double) part.volume() + 2000;
  }

  @Override
  public void endRound() {
    open.forEach(PartConversion::endRound);
    List<PartConversion> proved = open.stream().filter(search -> search.agenda.proved()).toList();
    open.removeIf(search -> search.agenda.proved());
    settled = withSeedsOf(proved);
    settledCost += costOf(proved);
  }

  private static double costOf(List<PartConversion> searches) {
    return searches.stream().mapToDouble(search -> sum(search.part, search.agenda.best())).sum();
  }

  private Group withSeedsOf(List<PartConversion> searches) {
    return settled.plus(
        Group.of(
            searches.stream().flatMapToInt(search -> search.part.origins(search.agenda.best()))));
  }

  @Override
  public Standing standing() {
    double cost = settledCost + costOf(open);
    double bound = settledCost + open.stream().mapToDouble(search -> search.agenda.bound()).sum();

    double shown = open.isEmpty() ? bound : Math.min(bound, Optimality.shortOf(cost));
    return new Standing(withSeedsOf(open), cost, shown);
  }
}
