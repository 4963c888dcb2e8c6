package org.stableinfluence.app.panel.mediator;

import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import org.stableinfluence.app.run.Answer;
import org.stableinfluence.chart.AdoptionCurve;
import org.stableinfluence.chart.Chart;
import org.stableinfluence.dynamics.Outcome;
import org.stableinfluence.dynamics.Trajectory;
import org.stableinfluence.explain.HoldoutGroup;
import org.stableinfluence.figure.Legend;
import org.stableinfluence.figure.Symbol;
import org.stableinfluence.model.Group;
import org.stableinfluence.model.Population;
import org.stableinfluence.text.NaturalOrder;
import org.stableinfluence.text.Words;

/**
 * The shown run, worked out for display.
 *
 * @param holdouts the holdout groups that the run leaves, smallest first
 */
public record Result(
    Answer answer, String sentence, Chart curve, List<Seed> seeds, List<Holdout> holdouts) {

  /** One line of the legend. */
  public record Key(Symbol look, Count count) {}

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
    return new Result(
        answer,
        answer.sentence(),
        answer.evaluation().curve(),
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

  /** The legend's lines, each of which selects its people. */
  public List<Key> keys(Legend legend) {
    return legend.entries().stream()
        .map(
            entry ->
                new Key(
                    entry.symbol(),
                    new Count(
                        entry.text(),
                        entry.meaning() + " Click to select these people.",
                        answer.snapshot().roster(),
                        entry.people())))
        .toList();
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
