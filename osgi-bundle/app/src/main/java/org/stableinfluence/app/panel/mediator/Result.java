package org.stableinfluence.app.panel.mediator;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import org.stableinfluence.app.run.Answer;
import org.stableinfluence.app.style.NodeLook;
import org.stableinfluence.chart.AdoptionCurve;
import org.stableinfluence.chart.Chart;
import org.stableinfluence.dynamics.Outcome;
import org.stableinfluence.dynamics.Role;
import org.stableinfluence.dynamics.Trajectory;
import org.stableinfluence.explain.HoldoutGroup;
import org.stableinfluence.model.Group;
import org.stableinfluence.model.Population;
import org.stableinfluence.text.NaturalOrder;
import org.stableinfluence.text.Words;

/**
 * The shown run, worked out for display.
 *
 * @param legend the roles that anyone has
 * @param holdouts the holdout groups that the run leaves, smallest first
 */
public record Result(
    Answer answer,
    String sentence,
    Chart curve,
    List<Key> legend,
    List<Seed> seeds,
    List<Holdout> holdouts) {

  /** One line of the legend. */
  public record Key(NodeLook look, Count count) {}

  /**
   * One line of the table of seeds.
   *
   * @param threshold as a share
   * @param lasts what they do once the subsidy is over
   */
  public record Seed(
      int person, String name, int contacts, double threshold, double cost, String lasts) {}

  /** A holdout group, with the first of its members' names. */
  public record Holdout(Group members, String names) {}

  private static final int NAMES_SHOWN = 30;
  private static final NaturalOrder BY_NAME = new NaturalOrder();

  /** Takes time on a large network. */
  static Result of(Answer answer) {
    Outcome outcome = answer.outcome();
    int size = outcome.population().size();
    List<Key> legend = new ArrayList<>();
    for (Role role : Role.values()) {
      Group people = Group.where(size, person -> outcome.role(person) == role);
      if (!people.isEmpty()) {
        legend.add(key(answer, NodeLook.of(role), people, meaning(role)));
      }
    }
    return new Result(
        answer,
        answer.sentence(),
        answer.evaluation().curve(),
        legend,
        outcome.seeds().stream()
            .mapToObj(person -> seed(outcome, person))
            .sorted(Comparator.comparing(Seed::name, BY_NAME))
            .toList(),
        HoldoutGroup.leftBy(outcome).stream().map(group -> holdout(outcome, group)).toList());
  }

  /** The last step on the curve and the slider. */
  public int lastStep() {
    return AdoptionCurve.lastStep(answer.outcome());
  }

  /** The legend while the network shows one step. */
  public List<Key> legendAt(int step) {
    Outcome outcome = answer.outcome();
    Group green = outcome.trajectory().greenAt(step);
    Group held = step < outcome.trajectory().subsidizedSteps() ? outcome.seeds() : Group.NOBODY;
    Group brown = Group.where(outcome.population().size(), person -> !green.contains(person));
    return List.of(
        key(answer, NodeLook.SUBSIDIZED, held, "Held green by the subsidy at this step."),
        key(answer, NodeLook.GREEN, green.minus(held), "Adopting unaided at this step."),
        key(answer, NodeLook.BROWN, brown, "Not adopting at this step."));
  }

  /** Where a step stands in the story, such as "Step 4: the subsidy has ended". */
  public String captionAt(int step) {
    Trajectory trajectory = answer.outcome().trajectory();
    String phase;
    if (step < trajectory.subsidizedSteps()) {
      phase = "the seeds are subsidized";
    } else if (step < trajectory.cycleStart() || step == trajectory.subsidizedSteps()) {
      phase = "the subsidy has ended";
    } else if (trajectory.period() == 1) {
      phase = "nothing changes any more";
    } else {
      phase = "repeating every " + Words.number(trajectory.period()) + " steps";
    }
    return "Step " + Words.number(step) + ": " + phase;
  }

  private static Key key(Answer answer, NodeLook look, Group people, String meaning) {
    return new Key(
        look,
        new Count(
            look.label() + " (" + Words.number(people.size()) + ")",
            meaning + " Click to select these people.",
            answer.snapshot().roster(),
            people));
  }

  private static String meaning(Role role) {
    return switch (role) {
      case SEED -> "Subsidized, so green while the subsidy lasts.";
      case LASTING -> "Adopted unaided, and stays green for good.";
      case ALTERNATING -> "Switches between green and brown for ever.";
      case UNCONVERTIBLE -> "Would not last even if every eligible person were subsidized.";
      case LAPSED -> "Adopted for a while, then went back.";
      case NEVER_REACHED -> "Could be converted, but never had enough green contacts.";
    };
  }

  private static Seed seed(Outcome outcome, int person) {
    Population population = outcome.population();
    double share = outcome.trajectory().longTermAdoption(person);
    return new Seed(
        person,
        population.network().name(person),
        population.network().influencers().degree(person),
        Math.round(population.alpha(person) * 1000) / 1000.0,
        population.cost(person),
        share == 1 ? "yes" : share == 0 ? "no" : "on and off");
  }

  private static Holdout holdout(Outcome outcome, HoldoutGroup group) {
    Group members = group.members();
    String names =
        members.stream()
            .mapToObj(outcome.population().network()::name)
            .sorted(BY_NAME)
            .limit(NAMES_SHOWN)
            .collect(Collectors.joining(", "));
    return new Holdout(members, members.size() > NAMES_SHOWN ? names + ", ..." : names);
  }
}
