package org.stableinfluence.study.targeting;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.stableinfluence.dynamics.Aim;
import org.stableinfluence.model.Group;
import org.stableinfluence.plan.Goal;
import org.stableinfluence.plan.Question;
import org.stableinfluence.report.Json;
import org.stableinfluence.report.Sentences;
import org.stableinfluence.study.Content;
import org.stableinfluence.study.Study;
import org.stableinfluence.study.StudyOptionList;
import org.stableinfluence.study.Table;
import org.stableinfluence.study.sampling.SeedPicker;
import org.stableinfluence.study.search.BestKnown;
import org.stableinfluence.study.search.Replays;
import org.stableinfluence.study.search.Schedule;
import org.stableinfluence.study.search.Subproblem;
import org.stableinfluence.study.search.Trials;
import org.stableinfluence.study.search.Wording;
import org.stableinfluence.text.Words;

/** The best plan beside random sets and rules of thumb that have the same money to spend. */
public final class Targeting {
  private static final String RANDOM = "Random sets";
  private static final String FRIENDS = "Friends of random people";

  private final Study study;
  private final Subproblem part;
  private final Question question;
  private final BestKnown best;
  private final Replays replays;
  private final Standings standings;

  public Targeting(Study study) {
    this.study = study;
    part = Subproblem.everyone(study.question());
    question = part.question();
    best = new BestKnown(question, study.draws());
    boolean lacksAim = question.spendsBudget() && question.subsidy().horizon().isEmpty();
    Aim aim = lacksAim ? Goal.CONVERT_EVERYONE.aim() : question.goal().aim();
    replays = new Replays(question, aim, study.draws());
    standings = new Standings(part, best, replays, aim);
  }

  public Content run(Schedule schedule) {
    schedule.next(0.6).settle("Finding the best plan", List.of(best), () -> {});
    standings.add(best.isProved() ? "Optimal plan" : "Best plan found", replays.of(best.seeds()));
    SeedPicker picker = new SeedPicker(question, best.seeds());
    SplittableRandom random = new SplittableRandom(study.effort().randomSeed());
    SplittableRandom forDraws = random.split();
    Rankings rankings = new Rankings(question, picker, random, schedule.next(0.4));

    int draws = replays.mostDraws();
    List<SplittableRandom> pairs = Stream.generate(forDraws::split).limit(2L * draws).toList();
    Trials ofFriends =
        draw(picker::friendsOfRandomPeople, draw -> pairs.get(2 * draw + 1), schedule.next(0.25));
    Trials ofRandom = draw(picker::atRandom, draw -> pairs.get(2 * draw), schedule.next(0.3));

    addGivenSeeds(picker, random, schedule);
    rankings.seeds.forEach((name, seeds) -> standings.add(name, replays.of(seeds)));
    standings.add(FRIENDS, ofFriends);
    standings.add(RANDOM, ofRandom);

    ObjectNode keys = Json.start();
    ofRandom.adoption.values().forEach(keys.putArray("randomAdoption")::add);
    String worth = surveyWorth(picker, random, keys, schedule.next(1));
    ObjectNode settings = Json.settings(keys).put("draws", replays.count());
    settings.set("subsidize", Json.names(study.question().population(), study.subsidized()));
    StudyOptionList.of(study.kind()).write(settings, study.options());

    Table table = standings.table();
    List<String> summary =
        List.of(
            Sentences.of(table.plans().get(0).plan().orElseThrow()),
            standings.ofRandom(ofRandom),
            standings.ofRules(ofFriends, rankings.seeds.keySet()),
            worth,
            standings.ofOverspending(),
            rankings.omissions(),
            Wording.design(question));
    return new Content(
        summary,
        method(rankings, ofRandom),
        table,
        standings.chart(),
        table.plans(),
        Optional.empty(),
        best.settled(),
        keys);
  }

  private Trials draw(
      Function<SplittableRandom, Group> way,
      IntFunction<SplittableRandom> randoms,
      Schedule schedule) {
    schedule.progress("Drawing random sets", 0, 1);
    return replays.ofRandom(way, randoms, schedule);
  }

  private Trials draw(
      Function<SplittableRandom, Group> way, SplittableRandom random, Schedule schedule) {
    return draw(
        way, Stream.generate(random::split).limit(replays.mostDraws()).toList()::get, schedule);
  }

  /** They are taken as they are. A column that spends more is also held to the plan's money. */
  private void addGivenSeeds(SeedPicker picker, SplittableRandom random, Schedule schedule) {
    Group adopters = question.population().adopters();
    if (!study.subsidized().isEmpty()) {
      standings.add("Your subsidy", replays.of(part.inward(study.subsidized()).minus(adopters)));
    }
    for (int index = 0; index < study.rivals().size(); index++) {
      String name = "Marked in " + study.options().rivalColumns().get(index);
      Group marked = part.inward(study.rivals().get(index)).minus(adopters);
      Trials all = replays.of(marked);
      standings.add(name, all);
      if (question.spendsBudget() ? !question.affords(marked) : standings.spendsMore(all)) {
        standings.add(
            name + ", some at random",
            draw(draw -> picker.atRandomAmong(marked, draw), random, schedule.next(0.3)));
      }
    }
  }

  /** Adds a row for each way that can match the plan, and says how many seeds it takes. */
  private String surveyWorth(
      SeedPicker picker, SplittableRandom random, ObjectNode keys, Schedule schedule) {
    ObjectNode json = keys.putObject("seedsToMatch").putNull("friends").putNull("random");
    if (question.addedCost(best.seeds()) == 0) {
      return "";
    }
    SurveyWorth worth = new SurveyWorth(best, picker, replays);
    List<String> answers = new ArrayList<>();
    for (boolean friends : List.of(true, false)) {
      BiFunction<SeedPicker, SplittableRandom, Group> way =
          friends ? SeedPicker::friendsOfRandomPeople : SeedPicker::atRandom;
      schedule.progress("Matching the plan without a survey", answers.size(), 2);
      Optional<SeedPicker> richer = worth.enough(way, schedule);
      String who = friends ? "friends of random people" : "random people";
      if (richer.isPresent()) {
        Trials trials =
            draw(draw -> way.apply(richer.get(), draw), random, schedule.next(friends ? 0.4 : 1));
        standings.addMatch((friends ? "Friends" : "Random") + ", enough to match", trials);
        json.put(friends ? "friends" : "random", trials.seedCount.mean());
        answers.add("about " + Words.number(Math.round(trials.seedCount.mean())) + " " + who);
      } else if (schedule.isOver()) {
        return "There was no time to find how many seeds would match the plan without a network survey.";
      } else {
        answers.add("more " + who + " than can be found");
      }
    }
    return "Without a network survey, matching the plan's %s takes %s."
        .formatted(
            Words.count(best.seeds().size(), "seed", "seeds"), String.join(", or ", answers));
  }

  private String method(Rankings rankings, Trials ofRandom) {
    return "Each rule of thumb had %s, and took eligible people in its own order, passing over any who cost more than was left. Given seeds were taken as they were. %s For friends of random people, people drawn at random each named one of their influencers at random. The random strategies were each drawn %s times; the interval for a share is Wilson's. To match the plan, their budget was raised, on other draws, until their mean adoption came within 1%% of the plan's.%s %s"
        .formatted(
            Sentences.budget(
                question.goal() instanceof Goal.SpendBudget goal
                    ? goal
                    : new Goal.SpendBudget(best.value())),
            rankings.method(),
            Words.number(ofRandom.adoption.size()),
            Wording.worlds(study),
            Rankings.REFERENCES);
  }
}
