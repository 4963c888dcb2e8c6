package org.stableinfluence.optimize;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.stableinfluence.model.Adjacency;
import org.stableinfluence.model.Group;
import org.stableinfluence.model.Grouping;
import org.stableinfluence.model.Network;
import org.stableinfluence.optimize.run.RoundSearch;
import org.stableinfluence.optimize.run.Turn;
import org.stableinfluence.plan.Goal;
import org.stableinfluence.plan.Optimality;
import org.stableinfluence.plan.Question;

/** Searches apart the sites of a question: the sets of groups that share no tie and no budget. */
final class SiteSearch implements RoundSearch {
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  private record Site(int[] people, double share, RoundSearch search) {}

  private final List<Site> sites = new ArrayList<>();

  /** The share of the work that the last round's turns came to, since sites drop out. */
  private double busy = 1;

  private SiteSearch() {}

  /**
   * @param searchFor makes the search for a site's question, given its share of the people
   */
  static RoundSearch of(Question question, BiFunction<Question, Double, RoundSearch> searchFor) {
    if (!(question.goal() instanceof Goal.SpendBudget goal && goal.perGroup().isPresent())) {
      return searchFor.apply(question, 1.0);
    }
    double each = goal.perGroup().getAsDouble();
    int groups = question.population().groups().names().size();
    if (Optimality.exceeds(each * groups, goal.budget())) {
      boolean binds = goal.budget() > each;
      return searchFor.apply(
          binds ? question : question.withGoal(new Goal.SpendBudget(goal.budget())), 1.0);
    }
    SiteSearch all = new SiteSearch();
    for (int[] people : sites(question.population().network(), question.population().groups())) {
      Question own = question.restrictedTo(people);
      own =
          own.withGoal(
              own.population().groups().names().size() == 1
                  ? new Goal.SpendBudget(each)
                  : new Goal.SpendBudget(Double.POSITIVE_INFINITY, OptionalDouble.of(each)));
      double share = (double) people.length / question.population().size();
      all.sites.add(new Site(people, share, searchFor.apply(own, share)));
    }
    return all;
  }

  /** In the order of the groups' names. */
  private static List<int[]> sites(Network network, Grouping groups) {
    int[] leader = IntStream.range(0, groups.names().size()).toArray();
    Adjacency ties = network.audience();
    for (int person = 0; person < network.size(); person++) {
      for (int slot = ties.begin(person); slot < ties.end(person); slot++) {
        int one = find(leader, groups.groupOf(person));
        leader[one] = find(leader, groups.groupOf(ties.person(slot)));
      }
    }
    Map<Integer, IntStream.Builder> byLeader = new LinkedHashMap<>();
    IntStream.Builder[] siteOf = new IntStream.Builder[leader.length];
    Arrays.setAll(
        siteOf,
        group -> byLeader.computeIfAbsent(find(leader, group), site -> IntStream.builder()));
    IntStream.range(0, network.size())
        .forEach(person -> siteOf[groups.groupOf(person)].add(person));
    return byLeader.values().stream().map(site -> site.build().toArray()).toList();
  }

  private static int find(int[] leader, int group) {
    int found = group;
    while (leader[found] != found) {
      leader[found] = leader[leader[found]];
      found = leader[found];
    }
    return found;
  }

  @Override
  public List<Turn> turns(long quota) {
    List<Turn> turns = new ArrayList<>();
    double nowBusy = 0;
    for (Site site : sites) {
      List<Turn> own = site.search.turns((long) ((double) quota * site.share / busy) + 1000);
      nowBusy += own.isEmpty() ? 0 : site.share;
      turns.addAll(own);
    }
    busy = nowBusy > 0 ? nowBusy : 1;
    return turns;
  }

  @Override
  public void endRound() {
    sites.forEach(site -> site.search.endRound());
  }

  @Override
  public Standing standing() {
    List<Standing> standings = sites.stream().map(site -> site.search.standing()).toList();
    return new Standing(
        gathered(site -> site.search.standing().seeds()),
        standings.stream().mapToDouble(Standing::score).sum(),
        standings.stream().mapToDouble(Standing::bound).sum());
  }

  @Override
  public void hint(Group seeds) {
    sites.forEach(site -> site.search.hint(seeds.restrictedTo(site.people)));
  }

  @Override
  public Group trimmed(Group seeds, long work) {
    return gathered(
        site ->
            site.search.trimmed(
                seeds.restrictedTo(site.people), (long) (site.share * (double) work)));
  }

  @Override
  public boolean settles() {
    return sites.stream().anyMatch(site -> site.search.settles());
  }

  private Group gathered(Function<Site, Group> seedsOf) {
    return Group.of(
        sites.stream()
            .flatMapToInt(site -> seedsOf.apply(site).stream().map(seed -> site.people[seed])));
  }
}
