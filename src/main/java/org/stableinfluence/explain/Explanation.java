package org.stableinfluence.explain;

import java.util.OptionalInt;
import org.stableinfluence.dynamics.Outcome;
import org.stableinfluence.dynamics.Trajectory;
import org.stableinfluence.model.Adjacency;
import org.stableinfluence.model.Group;
import org.stableinfluence.model.Numbers;
import org.stableinfluence.model.Population;

/** Why one person did or did not adopt, in sentences that hold no names. */
public final class Explanation {
  private final Outcome outcome;
  private final Population population;
  private final Trajectory trajectory;
  private final int person;

  private Explanation(Outcome outcome, int person) {
    this.outcome = outcome;
    this.population = outcome.population();
    this.trajectory = outcome.trajectory();
    this.person = person;
  }

  /** The person's whole story: how they started, and how they ended. */
  public static String of(Outcome outcome, int person) {
    return new Explanation(outcome, person).story();
  }

  /** Why the person has their colour at one step, from 0 on. */
  public static String atStep(Outcome outcome, int person, int step) {
    return new Explanation(outcome, person).colourAt(step);
  }

  private String story() {
    if (population.needed(person) == 0) {
      return (isSeed() ? "Subsidized, but adopts" : "Adopts")
          + " whatever others do: the threshold is 0.";
    }
    OptionalInt first = trajectory.firstAdoptionStep(person);
    if (neverUnaided() && !(isHeld() && outcome.subsidy().onlyGrows())) {
      return (isHeld() ? "Green only while subsidized: " : "Never adopts: ") + whyNever();
    }
    if (first.isEmpty()) {
      return "Never adopted. At best: " + tallyAt(closestStep()) + "." + outlook();
    }
    int last = trajectory.subsidizedSteps() - 1;
    String start =
        isHeld()
            ? (isSeed() ? "Subsidized " : "Had adopted already, and was green ")
                + (last == 0 ? "in step 0" : "in steps 0 to " + last)
            : "Adopted at step " + first.getAsInt() + " (" + tallyAt(first.getAsInt() - 1) + ")";
    return start + ". " + end();
  }

  private String end() {
    double share = trajectory.longTermAdoption(person);
    if (share == 1 && outcome.subsidy().horizon().isPresent()) {
      return "Green at step "
          + outcome.subsidy().horizon().getAsInt()
          + ", when adoption is counted.";
    }
    if (outcome.subsidy().irreversible()) {
      return "Green for good, since nobody goes back.";
    }
    if (share == 1) {
      return "Green for good: " + tallyAt(trajectory.steps() - 1) + ".";
    }
    int lapse = lastLapse();
    if (share == 0) {
      return "Lapsed at step " + lapse + " (" + tallyAt(lapse - 1) + ")." + outlook();
    }
    return "Alternates, green in "
        + Math.round(share * trajectory.period())
        + " of every "
        + trajectory.period()
        + " steps, as their contacts do. Before each lapse too few are green ("
        + tallyAt(lapse - 1)
        + ").";
  }

  /** The step at which the most of the person's influence was green. */
  private int closestStep() {
    Adjacency influencers = population.network().influencers();
    long[] nextChange = new long[population.size()];
    for (int slot = influencers.begin(person); slot < influencers.end(person); slot++) {
      nextChange[influencers.person(slot)] = influencers.strength(slot);
    }
    int closest = 0;
    long most = 0;
    long green = 0;
    for (int step = 0; step < trajectory.steps(); step++) {
      for (int changed : trajectory.changesAt(step).toArray()) {
        green += nextChange[changed];
        nextChange[changed] = -nextChange[changed];
      }
      if (green > most) {
        most = green;
        closest = step;
      }
    }
    return closest;
  }

  /** The last step at which the person turns brown, looking one step past the kept cycle. */
  private int lastLapse() {
    int steps = trajectory.steps();
    boolean green = trajectory.greenAt(steps - 1).contains(person);
    if (green && !trajectory.greenAt(steps).contains(person)) {
      return steps;
    }
    for (int step = steps - 1; step > 0; step--) {
      if (trajectory.changesAt(step).anyMatch(changed -> changed == person)) {
        if (!green) {
          return step;
        }
        green = false;
      }
    }
    throw new IllegalStateException("The person never lapses.");
  }

  private String outlook() {
    return outcome.convertible().contains(person)
        ? ""
        : " Cannot be converted: too few of their contacts stay green even after every eligible"
            + " person has been subsidized.";
  }

  private String colourAt(int step) {
    String colour =
        (trajectory.greenAt(step).contains(person) ? "Green" : "Not green")
            + " at step "
            + step
            + ": ";
    if (isHeld() && step < trajectory.subsidizedSteps()) {
      return colour + (isSeed() ? "subsidized." : "had adopted already.");
    }
    if (outcome.subsidy().irreversible()
        && step > 0
        && trajectory.greenAt(step - 1).contains(person)) {
      return colour + "adopted earlier, and nobody goes back.";
    }
    if (population.needed(person) == 0) {
      return colour + "the threshold is 0.";
    }
    if (neverUnaided()) {
      return colour + whyNever();
    }
    return step == 0
        ? colour + "not subsidized, and nobody was green before."
        : colour + "the step before, " + tallyAt(step - 1) + ".";
  }

  private String whyNever() {
    return population.isIntransigent(person)
        ? "the threshold of " + Numbers.plain(population.alpha(person)) + " is above 1."
        : "nobody influences them.";
  }

  private boolean neverUnaided() {
    return Threshold.of(population, person).isEmpty();
  }

  private boolean isHeld() {
    return isSeed() || population.adopters().contains(person);
  }

  private boolean isSeed() {
    return outcome.seeds().contains(person);
  }

  private String tallyAt(int step) {
    Group green = trajectory.greenAt(step);
    return Threshold.tally(population, person, green);
  }
}
