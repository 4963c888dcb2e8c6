package org.stableinfluence.study.targeting;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.SplittableRandom;
import org.stableinfluence.chart.Chart;
import org.stableinfluence.chart.Point;
import org.stableinfluence.dynamics.Outcome;
import org.stableinfluence.model.Group;
import org.stableinfluence.model.Network;
import org.stableinfluence.plan.Goal;
import org.stableinfluence.plan.Question;
import org.stableinfluence.report.Json;
import org.stableinfluence.report.Sentences;
import org.stableinfluence.study.Content;
import org.stableinfluence.study.Proposal;
import org.stableinfluence.study.Study;
import org.stableinfluence.study.Table;
import org.stableinfluence.study.Table.Column;
import org.stableinfluence.study.sampling.Sample;
import org.stableinfluence.study.sampling.SeedPicker;
import org.stableinfluence.study.search.BestKnown;
import org.stableinfluence.study.search.Comparison;
import org.stableinfluence.study.search.Schedule;
import org.stableinfluence.study.search.Subproblem;
import org.stableinfluence.text.Words;

/** The optimal plan beside random sets and rules of thumb that have the same money to spend. */
public final class Targeting {

  private static final Column STRATEGY = Column.text("strategy", "Strategy");
  private static final Column SUCCESS_LOW = Column.share("shareLow", "Share, low");
  private static final Column SUCCESS_HIGH = Column.share("shareHigh", "Share, high");

  /** The sets of seeds that one way of choosing them gave: one, or many random ones. */
  private final class Strategy {
    final String name;
    final Sample adoption = new Sample();
    final Sample success = new Sample();
    final Sample cost = new Sample();
    final Sample seedCount = new Sample();
    Group firstSeeds = Group.NOBODY;

    Strategy(String name) {
      this.name = name;
    }

    Strategy play(Group seeds) {
      Outcome outcome = optimum.replay(seeds);
      firstSeeds = adoption.size() == 0 ? seeds : firstSeeds;
      adoption.add(outcome.longTermAdoption());
      success.add(
          outcome.trajectory().greenFrom(outcome.convertible()).stream()
                  .anyMatch(step -> step <= deadline)
              ? 1
              : 0);
      cost.add(outcome.cost());
      seedCount.add(seeds.size());
      return this;
    }

    boolean isRandom() {
      return adoption.size() > 1;
    }
  }

  private final Study study;
  private final int deadline;
  private final Network network;
  private final Subproblem part;
  private final BestKnown optimum;
  private final Strategy randomSets = new Strategy("Random sets");
  private final Strategy friends = new Strategy("Friends of random people");
  private final List<Strategy> rules = new ArrayList<>();

  public Targeting(Study study) {
    this.study = study;
    part = Subproblem.everyone(study.question());
    optimum = new BestKnown(part.question());
    network = part.question().population().network();
    deadline =
        study.question().goal() instanceof Goal.ConvertEveryone goal
            ? goal.deadline().orElse(Integer.MAX_VALUE)
            : Integer.MAX_VALUE;
  }

  private double allowance() {
    return study.question().goal() instanceof Goal.SpendBudget goal
        ? goal.budget()
        : optimum.value();
  }

  public Content run(Schedule schedule) {
    schedule.next(0.7).settle("Finding the optimal plan", List.of(optimum), () -> {});
    SeedPicker picker = new SeedPicker(part.question(), optimum.seeds());
    SplittableRandom random = new SplittableRandom(study.effort().randomSeed());
    SplittableRandom forDraws = random.split();
    boolean allRules = followRules(picker, random, schedule.next(0.5));
    Schedule drawing = schedule.next(1);
    int draws = study.options().draws();
    for (int draw = 0; draw < draws && (draw < 2 || !drawing.isOver()); draw++) {
      drawing.progress("Drawing random sets", draw, draws);
      randomSets.play(picker.atRandom(forDraws.split()));
      friends.play(picker.friendsOfRandomPeople(forDraws.split()));
    }

    List<Strategy> strategies = new ArrayList<>();
    strategies.add(
        new Strategy(optimum.settled() ? "Optimal plan" : "Best plan found").play(optimum.seeds()));
    if (!study.subsidized().isEmpty()) {
      strategies.add(new Strategy("Your subsidy").play(part.inward(study.subsidized())));
    }
    strategies.addAll(rules);
    strategies.addAll(List.of(friends, randomSets));
    Table table = table(strategies);
    return new Content(
        summary(table.plans().get(0), allRules),
        method(),
        table,
        chart(strategies),
        table.plans(),
        Optional.empty(),
        optimum.settled(),
        keys());
  }

  /** Returns whether there was time for all of them. */
  private boolean followRules(SeedPicker picker, SplittableRandom random, Schedule schedule) {
    schedule.progress("Ranking people by centrality", 0, 1);

    int[] sources =
        Arrays.copyOf(
            SeedPicker.shuffled(network.size(), random), Centrality.betweennessSources(network));
    List<String> names = List.of("Highest degree", "Eigenvector centrality", "Betweenness");
    List<Optional<double[]>> scores =
        List.of(
            Optional.of(Centrality.degree(network)),
            Centrality.eigenvector(network, schedule),
            Centrality.betweenness(network, sources, schedule));
    for (int rule = 0; rule < names.size(); rule++) {
      Strategy strategy = new Strategy(names.get(rule));
      scores.get(rule).ifPresent(score -> rules.add(strategy.play(picker.highest(score, random))));
    }
    return rules.size() == names.size();
  }

  private Table table(List<Strategy> strategies) {
    Question question = study.question();
    List<Table.Row> rows = new ArrayList<>();
    for (Strategy strategy : strategies) {
      Group seeds = part.outward(strategy.firstSeeds);
      Table.Row row = Comparison.row(strategy.adoption);
      if (rows.isEmpty()) {
        row = optimum.row(strategy.name).showing(part.outward(optimum.proposal(strategy.name)));
      } else if (strategy.isRandom()) {
        row.with(SUCCESS_LOW, strategy.success.confidenceOfShare().low())
            .with(SUCCESS_HIGH, strategy.success.confidenceOfShare().high())
            .showing(Proposal.unoptimized(strategy.name + ", first draw", question, seeds));
      } else {
        row.showing(Proposal.unoptimized(strategy.name, question, seeds));
      }
      rows.add(
          row.with(STRATEGY, strategy.name)
              .with(Table.SUCCESS, strategy.success.mean())
              .with(Table.SEEDS, strategy.seedCount.mean())
              .with(Table.COST, strategy.cost.mean()));
    }
    return new Table(
        List.of(
            STRATEGY,
            Table.ADOPTION,
            Table.SUCCESS,
            Table.STATUS,
            Table.GAP,
            Table.BOUND,
            Table.LOW,
            Table.HIGH,
            SUCCESS_LOW,
            SUCCESS_HIGH,
            Table.SEEDS,
            Table.COST,
            Table.DRAWS),
        rows);
  }

  private Chart chart(List<Strategy> strategies) {
    double adoption = strategies.get(0).adoption.mean();
    Point best =
        study.question().spendsBudget()
            ? optimum.point(0, 0)
            : new Point(0, adoption, adoption, adoption, !optimum.settled(), 0);
    return Comparison.chart(
        "Does targeting help?",
        strategies.stream().map(strategy -> strategy.name).toList(),
        best,
        strategies.stream().skip(1).map(strategy -> strategy.adoption).toList(),
        optimum.convertible().size());
  }

  private List<String> summary(Proposal best, boolean allRules) {
    Strategy leader =
        rules.stream().max(Comparator.comparingDouble(rule -> rule.adoption.mean())).orElseThrow();
    Sample.Interval share = randomSets.success.confidenceOfShare();
    return List.of(
        Sentences.of(best.plan().orElseThrow()),
        "With the same money, %s random sets convert %s on average, and %s of them convert everyone%s (95%% interval: %s to %s)."
            .formatted(
                Words.number(randomSets.adoption.size()),
                Words.rounded(randomSets.adoption.mean()),
                Words.percent(randomSets.success.mean()),
                deadline == Integer.MAX_VALUE ? "" : " in time",
                Words.percent(share.low()),
                Words.percent(share.high())),
        "Friends of random people convert %s on average, and the best of the centralities (%s) converts %s."
            .formatted(
                Words.rounded(friends.adoption.mean()),
                leader.name.toLowerCase(Locale.ROOT),
                Words.rounded(leader.adoption.mean())),
        allRules ? "" : "There was no time to compute every centrality.");
  }

  private String method() {
    int sources = Centrality.betweennessSources(network);
    return "Each rival strategy had a budget of %s, and took eligible people in its own order, passing over any who cost more than was left. Centralities follow the direction of influence and ignore weights, and equal scores were ordered at random.%s For friends of random people, people drawn at random each named one of their influencers at random. The two random strategies were each drawn %s times; the interval for the share that converts everyone is Wilson's."
        .formatted(
            Words.rounded(allowance()),
            sources == part.size()
                ? ""
                : " Betweenness was estimated from the paths of %s random people."
                    .formatted(Words.number(sources)),
            Words.number(randomSets.adoption.size()));
  }

  private ObjectNode keys() {
    ObjectNode json = Json.start();
    randomSets.adoption.values().forEach(json.putArray("randomAdoption")::add);
    Json.settings(json)
        .put("draws", study.options().draws())
        .set("subsidize", Json.names(study.question().population(), study.subsidized()));
    return json;
  }
}
