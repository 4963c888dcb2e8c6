package org.stableinfluence.app.panel.mediator;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.stableinfluence.app.run.Answer;
import org.stableinfluence.chart.AdoptionCurve;
import org.stableinfluence.chart.Chart;
import org.stableinfluence.dynamics.Outcome;
import org.stableinfluence.dynamics.Trajectory;
import org.stableinfluence.explain.HoldoutGroup;
import org.stableinfluence.explain.Threshold;
import org.stableinfluence.model.Direction;
import org.stableinfluence.model.Group;
import org.stableinfluence.model.Grouping;
import org.stableinfluence.model.Population;
import org.stableinfluence.option.Option;
import org.stableinfluence.option.Options;
import org.stableinfluence.option.Settings;
import org.stableinfluence.report.Evaluation;
import org.stableinfluence.report.GroupResult;
import org.stableinfluence.text.NaturalOrder;
import org.stableinfluence.text.Words;

/**
 * The shown run, worked out for display.
 *
 * @param holdouts the holdout groups that the run leaves, smallest first
 */
public record Result(
    Answer answer,
    String sentence,
    Chart curve,
    List<Seed> seeds,
    List<GroupResult> groups,
    List<Holdout> holdouts) {

  /**
   * One line of the table of seeds.
   *
   * @param threshold as in the node table, and as a share: "8 (50%)"
   * @param lasts what they do once the subsidy is over; over worlds, their chance of lasting
   */
  public record Seed(
      int person,
      String name,
      String group,
      int contacts,
      String threshold,
      double cost,
      String lasts) {}

  /** A holdout group, with the first of its members' names. */
  public record Holdout(Group members, String names) {}

  /** The options that the sentence or the notes always state. */
  private static final List<Option> TOLD =
      List.of(
          Options.ALPHA,
          Options.UNIT,
          Options.ALPHA_SD,
          Options.ALPHA_RANGE,
          Options.WORLDS,
          Options.DIRECTION,
          Options.DURATION);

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
            .mapToObj(person -> seed(answer.evaluation(), person))
            .sorted(Comparator.comparing(Seed::group, BY_NAME).thenComparing(Seed::name, BY_NAME))
            .toList(),
        GroupResult.of(answer.evaluation()),
        HoldoutGroup.leftBy(outcome).stream().map(group -> holdout(outcome, group)).toList());
  }

  /** The last step on the curve and the slider. */
  public int lastStep() {
    return AdoptionCurve.lastStep(answer.outcome());
  }

  public List<Headline> headlines() {
    return Headline.of(answer.evaluation());
  }

  /** Whether playback, explanations and holdout groups tell of one world among many. */
  public boolean isOverWorlds() {
    return answer.evaluation().forecast().isPresent();
  }

  /** The first sentence. Where nobody lasts, the others say why, and belong with it. */
  public String lead() {
    return answer.evaluation().adoption() == 0 ? sentence : sentence.split("(?<=\\.) ", 2)[0];
  }

  /** The direction of influence, and whatever else was set that the sentences leave unsaid. */
  public List<String> assumptions() {
    Settings settings = answer.settings();
    Direction direction =
        answer.outcome().population().network().directed()
            ? settings.model().direction()
            : Direction.IGNORE;
    List<String> assumed =
        new ArrayList<>(
            List.of("Influence runs " + Options.label(direction).toLowerCase(Locale.ROOT)));
    Predicate<Option> told =
        option ->
            TOLD.contains(option)
                || answer.notes().stream()
                    .anyMatch(
                        note -> note.contains("column " + Words.quoted(settings.text(option))));
    assumed.addAll(
        OptionText.unusual(Settings.OF_DYNAMICS.stream().filter(told.negate()).toList(), settings));
    RunRow.locks(answer).ifPresent(locks -> assumed.add("Locked: " + locks));
    return assumed;
  }

  /** The rest of the result, and the notes on the data, less those on its import. */
  public String details() {
    String notes =
        answer.notes().stream()
            .filter(note -> !note.startsWith("On import: "))
            .collect(Collectors.joining(" "));
    return (sentence.substring(lead().length()) + "\n\n" + notes).strip();
  }

  /** Everything in words, to paste into a paper. */
  public String text() {
    return Stream.of(
            List.of(sentence),
            answer.evaluation().remarks(),
            assumptions().stream().map(each -> each + ".").toList(),
            answer.notes())
        .flatMap(List::stream)
        .collect(Collectors.joining(" "));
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
    return "Step "
        + Words.number(step)
        + (isOverWorlds() ? ", at the recorded thresholds: " : ": ")
        + phase;
  }

  private static Seed seed(Evaluation run, int person) {
    Population population = run.outcome().population();
    Grouping groups = population.groups();
    double share = run.outcome().trajectory().longTermAdoption(person);
    OptionalDouble needed = Threshold.of(population, person);
    return new Seed(
        person,
        population.network().name(person),
        groups.isEmpty() ? "" : groups.names().get(groups.groupOf(person)),
        population.network().influencers().degree(person),
        needed.isEmpty()
            ? "never"
            : "%s (%s%%)"
                .formatted(
                    Headline.rounded(needed.getAsDouble(), 2),
                    Math.round(100 * population.alpha(person))),
        population.cost(person),
        run.forecast()
            .map(forecast -> Math.round(100 * forecast.chanceOfLasting().get(person)) + "%")
            .orElse(share == 1 ? "yes" : share == 0 ? "no" : "on and off"));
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
