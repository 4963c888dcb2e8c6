package org.stableinfluence.study.membership;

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
import org.stableinfluence.plan.Optimality;
import org.stableinfluence.plan.Plan;
import org.stableinfluence.plan.Question;
import org.stableinfluence.plan.Reachability;
import org.stableinfluence.report.Json;
import org.stableinfluence.report.NameOrder;
import org.stableinfluence.report.Sentences;
import org.stableinfluence.study.Content;
import org.stableinfluence.study.Membership;
import org.stableinfluence.study.PersonValues;
import org.stableinfluence.study.Proposal;
import org.stableinfluence.study.Study;
import org.stableinfluence.study.Table;
import org.stableinfluence.study.Table.Column;
import org.stableinfluence.study.search.BestKnown;
import org.stableinfluence.study.search.Schedule;
import org.stableinfluence.study.search.Subproblem;
import org.stableinfluence.study.search.Wording;
import org.stableinfluence.text.Words;

/** Classes each person as a seed in every, some or no optimal plan. */
public final class MembershipStudy {
  private static final Column NAME = Column.text("name", "Name");
  private static final Column CLASS = Column.text("membership", "Optimal plans");
  private static final Column EXAMPLE = Column.text("examplePlan", "For example in");

  private final Study study;
  private final Question question;
  private final Population population;
  private final Membership[] classes;

  public MembershipStudy(Study study) {
    this.study = study;
    question = study.question();
    population = question.population();
    classes = new Membership[population.size()];
  }

  public Content run(Schedule schedule) {
    Reachability.check(question);
    // Components share a budget, a reach or a confidence, but convert everyone each on their own.
    List<Subproblem> parts =
        question.hasWorlds() || !question.goal().aim().everyone()
            ? List.of(Subproblem.everyone(question))
            : Subproblem.components(question);
    List<BestKnown> optima =
        parts.stream().map(part -> new BestKnown(part.question(), study.draws())).toList();
    schedule.next(0.85).settle("Finding an optimal plan", optima, () -> {});
    List<OptimalPlans> families = optima.stream().map(OptimalPlans::new).toList();
    families.forEach(family -> family.swapSeeds(schedule));
    List<Schedule.Job> doubts =
        families.stream().flatMap(family -> family.jobs().stream()).toList();
    schedule.next(1).settle("Deciding people", doubts, () -> {});

    for (int index = 0; index < parts.size(); index++) {
      for (int person = 0; person < parts.get(index).size(); person++) {
        classes[parts.get(index).outward(person)] = families.get(index).of(person);
      }
    }
    return present(alternatives(parts, families, optima));
  }

  /** Takes the components' plans side by side, so that each of them is in some alternative. */
  private List<Proposal> alternatives(
      List<Subproblem> parts, List<OptimalPlans> families, List<BestKnown> optima) {
    boolean proved = optima.stream().allMatch(BestKnown::isProved);
    double sum = optima.stream().mapToDouble(BestKnown::bound).sorted().sum();
    int count = families.stream().mapToInt(family -> family.plans().size()).max().orElse(1);
    List<Proposal> alternatives = new ArrayList<>();
    for (int number = 0; number < count; number++) {
      IntStream.Builder seeds = IntStream.builder();
      for (int index = 0; index < parts.size(); index++) {
        List<Group> plans = families.get(index).plans();
        plans.get(number % plans.size()).stream().map(parts.get(index)::outward).forEach(seeds);
      }
      Group plan = Group.of(seeds.build());
      double cost = population.cost(plan);
      double bound =
          question.spendsBudget() ? sum : proved ? cost : Math.min(sum, Optimality.shortOf(cost));
      String label = "Alternative " + Words.number(number + 1);
      alternatives.add(
          new Proposal(
              label, question, plan, OptionalDouble.of(bound), Optional.of(study.draws())));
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
    for (int person : NameOrder.sorted(population, IntStream.range(0, classes.length))) {
      Table.Row row = new Table.Row().about(person).with(CLASS, classes[person].label());
      rows.add(row.with(NAME, population.network().name(person)));
      if (example[person] > 0) {
        row.with(EXAMPLE, example[person])
            .explaining(EXAMPLE, alternatives.get(example[person] - 1).label());
      }
    }
    rows.sort(Comparator.comparing(row -> classes[row.person().orElseThrow()]));
    List<String> labels = Arrays.stream(classes).map(Membership::label).toList();
    return new Content(
        summary(alternatives),
        "An optimal plan has the best value and no seed that could be dropped without loss. A"
            + " person is in every optimal plan if it is proved that leaving them out does worse,"
            + " in some if one optimal plan was found with them and one without, and in none if it"
            + " is proved that no optimal plan holds them."
            + Wording.worlds(study),
        new Table(List.of(NAME, CLASS, EXAMPLE), rows),
        chart(),
        alternatives,
        Optional.of(new PersonValues(PersonValues.MEMBERSHIP, String.class, labels)),
        count(Membership.UNDECIDED) == 0,
        keys(alternatives));
  }

  private int count(Membership wanted) {
    return (int) Arrays.stream(classes).filter(each -> each == wanted).count();
  }

  private Chart chart() {
    List<String> labels = List.of("Every plan", "Some plans", "No plan", "Undecided");
    int[] colours = {1, 0, Series.GREY, 3};
    List<String> names = new ArrayList<>();
    List<Series> bars = new ArrayList<>();
    for (Membership each : Membership.values()) {
      int bar = bars.size();
      bars.add(
          new Series("", Series.Style.BARS, colours[bar], List.of(Point.at(bar, count(each)))));
      names.add(labels.get(bar) + " (" + Words.number(count(each)) + ")");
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
    return List.of(
        Sentences.of(alternatives.get(0).plan().orElseThrow()),
        tally(),
        listed,
        Wording.design(question));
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

  private ObjectNode keys(List<Proposal> alternatives) {
    ObjectNode json = Json.start();
    Plan first = alternatives.get(0).plan().orElseThrow();
    json.put("cost", first.outcome().cost());
    json.put("longTermAdoption", first.outcome().longTermAdoption());
    first.forecast().ifPresent(forecast -> json.put(Table.EXPECTED.key(), forecast.mean()));
    json.put("status", Json.status(first));
    json.put("bound", first.bound());
    ObjectNode membership = json.putObject("membership");
    NameOrder.forEachByKey(
        population, (key, person) -> membership.put(key, classes[person].label()));
    ArrayNode plans = json.putArray("plans");
    alternatives.forEach(plan -> plans.add(Json.names(population, plan.seeds())));
    return json;
  }
}
