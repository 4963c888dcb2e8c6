package org.stableinfluence.study;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.stableinfluence.chart.Axis;
import org.stableinfluence.chart.Chart;
import org.stableinfluence.chart.Point;
import org.stableinfluence.chart.Series;
import org.stableinfluence.model.Group;
import org.stableinfluence.model.Population;
import org.stableinfluence.plan.Goal;
import org.stableinfluence.plan.Plan;
import org.stableinfluence.plan.Question;
import org.stableinfluence.plan.Reachability;
import org.stableinfluence.report.Json;
import org.stableinfluence.report.Sentences;
import org.stableinfluence.text.Words;

/** Classes each person as a seed in every, some or no optimal plan. */
final class MembershipStudy {
  private static final Table.Column NAME = Table.Column.text("name", "Name");
  private static final Table.Column CLASS = Table.Column.text("membership", "Optimal plans");
  private static final Table.Column EXAMPLE =
      Table.Column.number("examplePlan", "Seed in alternative");

  private final Question question;
  private final Population population;
  private final Membership[] classes;

  MembershipStudy(Question question) {
    this.question = question;
    population = question.population();
    classes = new Membership[population.size()];
  }

  Content run(Stage stage) {
    Reachability.check(question);
    // Components compete for a budget, but convert everyone each on their own.
    List<Part> parts =
        question.goal() instanceof Goal.SpendBudget
            ? List.of(Part.everyone(question))
            : Part.components(question);
    List<Inquiry> optima = parts.stream().map(part -> new Inquiry(part.question())).toList();
    stage.next(0.85).settle("Finding an optimal plan", optima);
    List<OptimalPlans> families = optima.stream().map(one -> new OptimalPlans(one, stage)).toList();
    Stage swapping = stage.next(0.3);
    families.forEach(family -> family.swapSeeds(swapping));
    List<Stage.Job> doubts = families.stream().flatMap(family -> family.jobs().stream()).toList();
    stage.next(1).settle("Deciding people", doubts);

    for (int index = 0; index < parts.size(); index++) {
      for (int person = 0; person < parts.get(index).size(); person++) {
        classes[parts.get(index).outward(person)] = families.get(index).of(person);
      }
    }
    double bound = optima.stream().mapToDouble(Inquiry::bound).sorted().sum();
    return present(alternatives(parts, families, bound));
  }

  /** Takes the components' plans side by side, so that each of them is in some alternative. */
  private List<Proposal> alternatives(List<Part> parts, List<OptimalPlans> families, double bound) {
    int count = families.stream().mapToInt(family -> family.plans().size()).max().orElse(1);
    List<Proposal> alternatives = new ArrayList<>();
    for (int number = 0; number < count; number++) {
      IntStream.Builder seeds = IntStream.builder();
      for (int index = 0; index < parts.size(); index++) {
        List<Group> plans = families.get(index).plans();
        plans.get(number % plans.size()).stream().map(parts.get(index)::outward).forEach(seeds);
      }
      String label = "Alternative " + Words.number(number + 1);
      alternatives.add(
          new Proposal(label, question, Group.of(seeds.build()), OptionalDouble.of(bound)));
    }
    return alternatives;
  }

  private Content present(List<Proposal> alternatives) {
    int[] example = new int[classes.length];
    for (int number = alternatives.size(); number > 0; number--) {
      for (int seed : alternatives.get(number - 1).seeds().toArray()) {
        example[seed] = number;
      }
    }
    List<Table.Row> rows = new ArrayList<>();
    Comparator<Integer> byClass = Comparator.comparing(person -> classes[person]);
    for (int person :
        IntStream.range(0, classes.length)
            .boxed()
            .sorted(byClass.thenComparing(Part.byName(population)))
            .toList()) {
      Table.Row row = new Table.Row().about(person).with(CLASS, classes[person].label());
      rows.add(row.with(NAME, population.network().name(person)));
      if (example[person] > 0) {
        row.with(EXAMPLE, example[person]);
      }
    }
    List<String> labels = Arrays.stream(classes).map(Membership::label).toList();
    return new Content(
        summary(alternatives),
        "An optimal plan has the best value and no seed that could be dropped without loss. A"
            + " person is in every optimal plan if it is proved that leaving them out does worse,"
            + " in some if one optimal plan was found with them and one without, and in none if it"
            + " is proved that no optimal plan holds them.",
        new Table(List.of(NAME, CLASS, EXAMPLE), rows),
        chart(),
        alternatives,
        Optional.of(new PersonValues(PersonValues.MEMBERSHIP, String.class, labels)),
        count(Membership.UNDECIDED) == 0,
        json -> addKeys(json, alternatives));
  }

  private int count(Membership wanted) {
    return (int) Arrays.stream(classes).filter(each -> each == wanted).count();
  }

  private Chart chart() {
    List<String> names = new ArrayList<>();
    List<Series> bars = new ArrayList<>();
    for (Membership each : Membership.values()) {
      String name =
          switch (each) {
            case EVERY -> "Every plan";
            case SOME -> "Some plans";
            case NONE -> "No plan";
            case UNDECIDED -> "Undecided";
          };
      int colour =
          switch (each) {
            case EVERY -> 1;
            case SOME -> 0;
            case NONE -> Series.GREY;
            case UNDECIDED -> 3;
          };
      bars.add(
          new Series("", Series.Style.BARS, colour, List.of(Point.at(names.size(), count(each)))));
      names.add(name + " (" + Words.number(count(each)) + ")");
    }
    return new Chart(
        "Who is a seed in the optimal plans?",
        Axis.categories(names),
        Axis.counts("People", 0, 1),
        bars);
  }

  private List<String> summary(List<Proposal> alternatives) {
    int undecided = count(Membership.UNDECIDED);
    String listed;
    if (alternatives.size() > 1) {
      listed =
          "The study lists %s equally good plans; there may be more."
              .formatted(Words.number(alternatives.size()));
    } else {
      listed = undecided == 0 ? "The optimal plan is unique." : "";
    }
    return List.of(Sentences.of(alternatives.get(0).plan().orElseThrow()), tally(), listed);
  }

  private String tally() {
    int every = count(Membership.EVERY);
    int undecided = count(Membership.UNDECIDED);
    if (undecided == classes.length) {
      return "Everyone is undecided.";
    }
    String rest =
        " in every optimal plan, %s in some and %s in none"
            .formatted(Words.number(count(Membership.SOME)), Words.number(count(Membership.NONE)));
    String first = Words.count(every, "person is", "people are");
    return undecided == 0
        ? (every == 0 ? "Nobody is" : first) + rest + ", all proved."
        : "As far as is proved, %s%s; %s undecided."
            .formatted(first, rest, Words.count(undecided, "is", "are"));
  }

  private void addKeys(ObjectNode json, List<Proposal> alternatives) {
    Plan first = alternatives.get(0).plan().orElseThrow();
    json.put("cost", first.outcome().cost());
    json.put("longTermAdoption", first.outcome().longTermAdoption());
    json.put("status", Json.status(first));
    json.put("bound", first.bound());
    ObjectNode membership = json.putObject("membership");
    Part.forEachByKey(population, (key, person) -> membership.put(key, classes[person].label()));
    ArrayNode plans = json.putArray("plans");
    alternatives.forEach(plan -> plans.add(Json.names(population, plan.seeds())));
  }
}
