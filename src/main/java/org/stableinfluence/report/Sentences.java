package org.stableinfluence.report;

import static org.stableinfluence.text.Words.count;
import static org.stableinfluence.text.Words.number;
import static org.stableinfluence.text.Words.people;
import static org.stableinfluence.text.Words.percent;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.stableinfluence.dynamics.Aim;
import org.stableinfluence.dynamics.Outcome;
import org.stableinfluence.dynamics.Simulator;
import org.stableinfluence.dynamics.Trajectory;
import org.stableinfluence.model.Group;
import org.stableinfluence.model.Population;
import org.stableinfluence.model.Subsidy;
import org.stableinfluence.plan.Goal;
import org.stableinfluence.plan.Plan;
import org.stableinfluence.plan.Question;
import org.stableinfluence.text.Words;

/** Results in plain sentences that are fit for a paper. They hold no names, so no markup. */
public final class Sentences {
  private Sentences() {}

  /** The size of the network, and who can be converted. */
  public static String of(Description description) {
    int isolates = description.isolates().size();
    return join(
        "The network has %s and %s in %s%s."
            .formatted(
                people(description.people()),
                description.population().network().directed()
                    ? count(description.ties(), "directed tie", "directed ties")
                    : count(description.ties(), "tie", "ties"),
                count(description.components(), "component", "components"),
                isolates == 0 ? "" : ", counting " + count(isolates, "isolate", "isolates")),
        unconvertible(description));
  }

  /** How many people can never be converted, and why. */
  public static String unconvertible(Description description) {
    List<String> reasons = new ArrayList<>();
    addReason(reasons, description.explicit(), "a threshold above 1");
    addReason(reasons, description.noInfluencers(), "nobody to influence them");
    addReason(reasons, description.implicit(), "too few contacts who can be kept green");
    return reasons.isEmpty()
        ? "Everyone can be converted."
        : "%s can never be converted: %s."
            .formatted(people(description.unconvertible().size()), Words.list(reasons));
  }

  private static void addReason(List<String> reasons, Group group, String what) {
    if (!group.isEmpty()) {
      reasons.add(count(group.size(), "has ", "have ") + what);
    }
  }

  /** What a subsidy did. */
  public static String of(Outcome outcome) {
    int barred = outcome.seeds().minus(outcome.population().eligible()).size();
    return join(
        result(outcome, ""),
        ifNobodyLasts(outcome),
        barred == 0 ? "" : count(barred, "seed is", "seeds are") + " not eligible for subsidy.");
  }

  /** What a plan does, and whether it is proved best. */
  public static String of(Plan plan) {
    Outcome outcome = plan.outcome();
    Question question = plan.question();
    Aim aim = question.goal().aim();
    if (plan.forecast().isPresent()) {
      return join(ForecastSentences.of(outcome, aim, plan.forecast().get()), proof(plan));
    }
    if (outcome.convertible().isEmpty() && plan.isOptimal() && plan.value() == 0) {
      return "No seeds can convert anyone for good: at these thresholds nobody stays green even after"
          + " every eligible person has been subsidized "
          + duration(question.subsidy())
          + ".";
    }
    if (question.goal() instanceof Goal.SpendBudget goal) {
      return outcome.longTermAdoption() == 0 && outcome.seeds().isEmpty()
          ? fruitless(plan, goal)
          : join(result(outcome, ""), ifNobodyLasts(outcome), proof(plan));
    }
    return join(result(outcome, byDeadline(aim)), proof(plan));
  }

  static String byDeadline(Aim aim) {
    return aim.deadline().stream()
        .mapToObj(step -> " by step " + number(step))
        .findAny()
        .orElse("");
  }

  /** As "a budget of 5" or "a budget of 2 for each group and 40 in all". */
  public static String budget(Goal.SpendBudget goal) {
    return "a budget of "
        + (goal.perGroup().isEmpty()
            ? number(goal.budget())
            : number(goal.perGroup().getAsDouble())
                + " for each group"
                + (goal.hasTotal() ? " and " + number(goal.budget()) + " in all" : ""));
  }

  /** As "3 seeds" or, when costs differ, "a cost of 4.5". */
  public static String price(Population population, double cost) {
    return population.hasUnitCosts() ? count(cost, "seed", "seeds") : "a cost of " + number(cost);
  }

  /** Whether the plan is proved best or, if not, how far from the best it can be. */
  public static String proof(Plan plan) {
    if (plan.isSampled()) {
      return "This is the best plan found%s; random draws allow no proof.".formatted(ending(plan));
    }
    Question question = plan.question();
    String locks =
        question.lockedIn().isEmpty() && question.lockedOut().isEmpty()
            ? ""
            : " that keeps to the locks";
    String claim;
    Goal aimed = question.goal();
    String often =
        question.hasWorlds()
            ? " in at least " + percent(aimed.confidence()) + " of the worlds"
            : "";
    String task =
        aimed.aim().share().isPresent()
            ? "reaches " + percent(aimed.aim().share().getAsDouble())
            : "does so";
    if (question.goal() instanceof Goal.SpendBudget goal) {
      claim =
          "no plan%s converts more%s%s within %s"
              .formatted(
                  locks,
                  plan.isOptimal()
                      ? ""
                      : " than "
                          + (question.hasWorlds()
                              ? number(Math.ceil(plan.bound() * 10) / 10)
                              : number(plan.bound())),
                  question.hasWorlds() ? " on average" : "",
                  budget(goal));
    } else if (plan.isOptimal()) {
      claim =
          "no plan%s %s%s %s"
              .formatted(
                  locks,
                  task,
                  often,
                  question.population().hasUnitCosts() ? "with fewer seeds" : "for less");
    } else if (plan.bound() == 0) {
      return "This is not proved optimal" + ending(plan) + ", and no lower bound was proved.";
    } else {
      claim =
          question.population().hasUnitCosts()
              ? "any plan%s needs at least %s"
                  .formatted(locks, count(plan.bound(), "seed", "seeds"))
              : "any plan%s costs at least %s".formatted(locks, number(plan.bound()));
    }
    return plan.isOptimal()
        ? "This is proved optimal: " + claim + "."
        : "This is not proved optimal%s, but %s (a gap of %s)."
            .formatted(ending(plan), claim, percent(plan.gap()));
  }

  /** A short line on a search under way, such as "Best so far: 12 seeds; at least 9 needed". */
  public static String progress(Plan plan) {
    if (plan.isSampled()) {
      return ForecastSentences.progress(plan, plan.forecast().orElseThrow());
    }
    if (plan.question().goal() instanceof Goal.SpendBudget) {
      return "Best so far: %s converted; at most %s possible"
          .formatted(mean(plan.value()), number(plan.bound()));
    }
    return "Best so far: %s; %s"
        .formatted(
            price(plan.question().population(), plan.value()),
            plan.bound() == 0 ? "no bound yet" : "at least " + number(plan.bound()) + " needed");
  }

  /** As "for 3 steps" or "until adoption stops growing". */
  public static String duration(Subsidy subsidy) {
    return subsidy.isTemporary()
        ? subsidy.horizon().isPresent()
            ? "through step " + number(subsidy.horizon().getAsInt())
            : "until adoption stops growing"
        : "for " + count(subsidy.duration().getAsInt(), "step", "steps");
  }

  /** As " for good" or " at step 4". */
  static String lasting(Subsidy subsidy) {
    return subsidy.horizon().isPresent()
        ? " at step " + number(subsidy.horizon().getAsInt())
        : " for good";
  }

  private static String result(Outcome outcome, String deadline) {
    return subject(outcome) + " " + converted(outcome, deadline) + ".";
  }

  /** As "Subsidizing 3 seeds for 2 steps converts". */
  static String subject(Outcome outcome) {
    int seeds = outcome.seeds().size();
    return seeds == 0
        ? "With nobody subsidized, the dynamics convert"
        : "Subsidizing %s %s%s converts"
            .formatted(
                count(seeds, "seed", "seeds"),
                duration(outcome.subsidy()),
                outcome.population().hasUnitCosts()
                    ? ""
                    : ", at a cost of " + number(outcome.cost()) + ",");
  }

  private static String converted(Outcome outcome, String deadline) {
    int size = outcome.population().size();
    int convertible = outcome.convertible().size();
    int lasting = outcome.trajectory().lasting().size();
    double adoption = outcome.longTermAdoption();
    String forGood = lasting(outcome.subsidy());
    if (adoption == 0) {
      return "nobody" + forGood;
    }
    if (lasting == size) {
      return (size == 1 ? "the only person" : "all " + people(size)) + forGood + deadline;
    }
    String share =
        "%s of %s (%s)".formatted(mean(adoption), people(size), percent(adoption / size));
    if (outcome.trajectory().period() > 1) {
      String steady =
          count(lasting, "stays", "stay") + " green" + deadline.replace(" by ", " from ") + " and ";
      return "on average %s in the long term: %s%s in a cycle of %s steps"
          .formatted(
              share,
              lasting == 0 ? "" : steady,
              count(alternating(outcome), "alternates", "alternate"),
              number(outcome.trajectory().period()));
    }
    if (!outcome.convertible().containsAll(outcome.trajectory().lasting())) {
      return share + forGood;
    }
    if (outcome.convertsEveryone()) {
      return share + forGood + deadline + ", which is everyone who can be converted";
    }
    return share
        + forGood
        + (convertible == size ? "" : ", out of " + number(convertible) + " who can be converted");
  }

  private static long alternating(Outcome outcome) {
    Trajectory trajectory = outcome.trajectory();
    return IntStream.range(0, outcome.population().size())
            .filter(person -> trajectory.longTermAdoption(person) > 0)
            .count()
        - trajectory.lasting().size();
  }

  private static String ifNobodyLasts(Outcome outcome) {
    if (outcome.longTermAdoption() > 0 || outcome.subsidy().horizon().isPresent()) {
      return "";
    }
    if (outcome.convertible().isEmpty()) {
      return "No other seeds would do: at these thresholds nobody stays green even after every"
          + " eligible person has been subsidized.";
    }
    if (outcome.seeds().isEmpty()) {
      return !outcome.population().adopters().isEmpty()
          ? ""
          : "Nobody adopts until some of their contacts have, so somebody has to be subsidized.";
    }
    int peak = Arrays.stream(outcome.trajectory().adoptersPerStep()).max().orElse(0);
    String lapse =
        (peak == outcome.seeds().size()
                ? "Adoption never grew beyond the number of seeds"
                : "Adoption peaked at " + people(peak))
            + ", and once the subsidy ended the adopters had too few green contacts to keep one"
            + " another green.";
    if (outcome.subsidy().isTemporary()) {
      return lapse;
    }
    double longer =
        Simulator.run(outcome.population(), Subsidy.TEMPORARY, outcome.seeds()).longTermAdoption();
    return longer == 0
        ? lapse + " A longer subsidy of the same seeds would not help."
        : lapse + " Subsidized for longer, the same seeds would convert " + people(longer) + ".";
  }

  private static String fruitless(Plan plan, Goal.SpendBudget goal) {
    String budget = "within " + budget(goal);
    String seeds =
        plan.question().lockedOut().isEmpty() ? "seeds " : "seeds that are not locked out ";
    return plan.isOptimal()
        ? "It is proved that no %s%s convert anyone for good: once the subsidy ends, the adopters have too few green contacts to keep one another green. The plan therefore spends nothing."
            .formatted(seeds, budget)
        : join(
            "No seeds were found %s that convert anyone for good.".formatted(budget), proof(plan));
  }

  private static String ending(Plan plan) {
    return switch (plan.ending()) {
      case TIME_LIMIT -> " within the time limit";
      case WORK_LIMIT -> " within the work limit";
      case CANCELLED -> " (the search was stopped)";
      case ROUNDING ->
          " (sharing the budget among so many components took rounding, so more time would not help)";
      case LONG_CYCLE ->
          " (the search stopped at seeds that set off a cycle too long to follow; a temporary subsidy has no such cycles)";
      case SETTLED -> " (plans had stopped improving, so more time would not help)";
      case RUNNING -> " yet";
      case PROOF -> "";
    };
  }

  private static String mean(double value) {
    return number(Math.round(value * 100) / 100.0);
  }

  static String join(String... sentences) {
    return Stream.of(sentences).filter(text -> !text.isEmpty()).collect(Collectors.joining(" "));
  }
}
