package org.stableinfluence.optimize.budget;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import org.stableinfluence.model.Group;
import org.stableinfluence.optimize.exact.Engines;
import org.stableinfluence.optimize.part.Part;
import org.stableinfluence.optimize.run.Campaign;
import org.stableinfluence.optimize.run.Meter;
import org.stableinfluence.optimize.run.Turn;
import org.stableinfluence.plan.Optimality;

/**
 * Spends a budget. The knapsack over the parts' plans gives the best plan, and the knapsack over
 * their ceilings gives the bound. Exact search works only where the bound rests on a step that no
 * plan has reached.
 */
public final class BudgetCampaign implements Campaign {
  private final Group lockedIn;
  private final double budget;
  private final boolean proving;
  private final List<PartBudget> parts = new ArrayList<>();
  private final List<Tidying> tidyings = new ArrayList<>();
  private final Knapsack ofPlans;
  private final Knapsack ofCeilings;
  private List<PartBudget> open;
  private double bound;
  private Group seeds;
  private double adoption = -1;

  /** The adoption of the plan that is being tidied. */
  private double comingAdoption = -1;

  /**
   * @param budget what is left after those locked in, tolerance included
   * @param proving false for a campaign that only looks for plans
   */
  public BudgetCampaign(
      Part whole,
      Group lockedIn,
      double budget,
      Engines engines,
      boolean proving,
      SplittableRandom random,
      Meter meter) {
    this.lockedIn = lockedIn;
    this.budget = budget;
    this.proving = proving;
    seeds = lockedIn;
    List<Part> components = new ArrayList<>(whole.split(meter));
    components.sort(Comparator.comparingLong(part -> -part.volume()));
    for (Part component : components) {
      meter.charge(component.volume() + 2000);
      Ledger ledger = new Ledger(component.simplified(), budget, meter);
      boolean alone = 3 * component.volume() > 2 * whole.volume();
      parts.add(new PartBudget(ledger, alone, engines, random, meter));
      tidyings.add(new Tidying(ledger, lockedIn, meter.fresh()));
    }
    long[] weights = components.stream().mapToLong(Part::volume).toArray();
    ofPlans = new Knapsack(weights, budget * (1 + Optimality.ROUNDING), false, meter);
    ofCeilings = new Knapsack(weights, budget * (1 + Optimality.ROUNDING), true, meter);
    open = parts;
    allocate();
  }

  @Override
  public List<Turn> turns(long quota) {
    List<Turn> turns = new ArrayList<>();
    double total = open.stream().mapToDouble(part -> (double) part.ledger.part.volume()).sum();
    for (PartBudget part :
        Optimality.exceeds(bound, comingAdoption) ? open : List.<PartBudget>of()) {
      long volume = part.ledger.part.volume();
      double share = (double) volume / total;
      part.addTurns(
          Math.max(20 * Math.min(1000, volume), (long) (share * (double) quota)),
          share > 0.5,
          proving,
          turns);
    }
    tidyings.stream()
        .filter(tidying -> !tidying.done())
        .forEach(
            tidying ->
                turns.add(tidying.turn(2 * adoption > comingAdoption ? quota / 4 + 1 : 2 * quota)));
    return turns;
  }

  @Override
  public void endRound() {
    open.forEach(PartBudget::endRound);
    publishIfTidy();
    allocate();
  }

  private void publishIfTidy() {
    if (comingAdoption > adoption && tidyings.stream().allMatch(Tidying::done)) {
      seeds = lockedIn.plus(Group.of(tidyings.stream().flatMapToInt(Tidying::finish)));
      adoption = comingAdoption;
    }
  }

  private void allocate() {
    open = open.stream().filter(part -> !part.settled()).toList();
    int[] planned = new int[parts.size()];
    int[] hoped = new int[parts.size()];
    double best = ofPlans.solve(parts.stream().map(part -> part.ledger.plans).toList(), planned);
    bound = ofCeilings.solve(parts.stream().map(part -> part.ledger.ceiling).toList(), hoped);
    double unspent = budget;
    double unhoped = budget;
    int doubts = 0;
    for (int index = 0; index < parts.size(); index++) {
      Ledger ledger = parts.get(index).ledger;
      unspent -= ledger.plans.cost(planned[index]);
      unhoped -= ledger.ceiling.cost(hoped[index]);
      doubts += inDoubt(ledger, hoped[index]) ? 1 : 0;
    }
    boolean tidyNext = comingAdoption == adoption && Optimality.exceeds(best, adoption);
    for (int index = 0; index < parts.size(); index++) {
      Ledger ledger = parts.get(index).ledger;
      double doubt =
          inDoubt(ledger, hoped[index])
              ? ledger.ceiling.cost(hoped[index]) + Math.max(0, unhoped) / doubts
              : 0;
      parts.get(index).aim(ledger.plans.cost(planned[index]) + Math.max(0, unspent), doubt);
      if (tidyNext) {
        tidyings.get(index).begin(ledger.plans.offer(planned[index]));
      }
    }
    comingAdoption = tidyNext ? best : comingAdoption;
  }

  private static boolean inDoubt(Ledger ledger, int step) {
    return ledger.plans.isImprovedBy(ledger.ceiling.cost(step), ledger.ceiling.adoption(step));
  }

  @Override
  public Standing standing() {
    boolean proved = !Optimality.exceeds(bound, adoption);
    return new Standing(seeds, adoption, proved ? adoption : bound, proved);
  }
}
