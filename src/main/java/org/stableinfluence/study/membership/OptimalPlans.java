package org.stableinfluence.study.membership;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import org.stableinfluence.model.Adjacency;
import org.stableinfluence.model.Group;
import org.stableinfluence.model.Network;
import org.stableinfluence.plan.NoPlanException;
import org.stableinfluence.plan.Plan;
import org.stableinfluence.plan.Question;
import org.stableinfluence.study.Membership;
import org.stableinfluence.study.search.BestKnown;
import org.stableinfluence.study.search.Schedule;

/**
 * What is known of all the optimal plans for one question. A plan counts when it has the best value
 * and no seed that could be dropped without loss, those locked in aside; otherwise anyone could
 * join a plan by costing nothing, or by fitting into what is left of a budget.
 *
 * <p>Each plan found is a witness for everyone in it and everyone outside it. Only those whom the
 * witnesses leave in doubt need a search of their own.
 */
final class OptimalPlans {
  /** People and ties that may be simulated in looking for plans one swap away from a known one. */
  private static final long SWAP_WORK = 20_000_000;

  private enum Verdict {
    FOUND,
    REFUTED,
    OPEN
  }

  private final BestKnown best;
  private final Question question;
  private final List<Group> plans = new ArrayList<>();
  private final BitSet searchedInVain = new BitSet();

  private Group inSome;
  private Group inAll;
  private int swappedPlans;
  private long swapWork;

  /** If the best plan is not proved optimal, plans as good are collected but settle nothing. */
  OptimalPlans(BestKnown best) {
    this.best = best;
    question = best.question();
    inSome = best.seeds();
    inAll = best.seeds();
    plans.add(best.seeds());
  }

  /** Each shows someone in or out for the first time, so there may be many more. */
  List<Group> plans() {
    return plans;
  }

  Membership of(int person) {
    if (!question.population().eligible().contains(person)
        || question.lockedOut().contains(person)) {
      return Membership.NONE;
    }
    if (question.lockedIn().contains(person)) {
      return Membership.EVERY;
    }
    if (best.isProved() && inSome.contains(person) && !inAll.contains(person)) {
      return Membership.SOME;
    }
    if (searchedInVain.get(person)) {
      return inAll.contains(person) ? Membership.EVERY : Membership.NONE;
    }
    return Membership.UNDECIDED;
  }

  /** One job for each person who could be decided. */
  List<Schedule.Job> jobs() {
    Group free = best.isProved() ? question.candidates().minus(question.lockedIn()) : Group.NOBODY;
    return free.stream().<Schedule.Job>mapToObj(Doubt::new).toList();
  }

  /** The search for a plan without a person who has been in all so far, or with one who has not. */
  private final class Doubt implements Schedule.Job {
    private final int person;

    Doubt(int person) {
      this.person = person;
    }

    @Override
    public boolean settled() {
      return searchedInVain.get(person) || (inSome.contains(person) && !inAll.contains(person));
    }

    @Override
    public int size() {
      return best.size();
    }

    @Override
    public void attempt(Schedule schedule) {
      Group one = Group.of(person);
      Group in = question.lockedIn();
      Group out = question.lockedOut();
      Verdict verdict =
          inAll.contains(person)
              ? seek(Group.NOBODY, in, out.plus(one), schedule)
              : seek(one, in.plus(one), out, schedule);
      searchedInVain.set(person, verdict == Verdict.REFUTED);
      swapSeeds(schedule);
    }
  }

  /**
   * Looks for an optimal plan that keeps to the locks and cannot do without the needed person, if
   * there is one. Should the plan found be as good without them, then any plan that needs them must
   * lack one of its other seeds, and the search branches on the first that it lacks.
   */
  private Verdict seek(Group needed, Group in, Group out, Schedule schedule) {
    if (schedule.isOver()) {
      return Verdict.OPEN;
    }
    // A score leaves out the cost of those locked in, and this search locks in more.
    double more = question.spendsBudget() ? 0 : question.addedCost(in);
    Plan plan;
    try {
      plan =
          schedule.search(
              question.withLocks(in, out),
              (score, bound) -> best.beats(more + bound) || !best.beats(more + score));
    } catch (NoPlanException e) {
      return Verdict.REFUTED;
    }
    if (best.beats(more + plan.score())) {
      return best.beats(more + plan.scoreBound()) ? Verdict.REFUTED : Verdict.OPEN;
    }
    Optional<Group> witness =
        best.trimmed(plan.seeds(), needed, schedule)
            .flatMap(seeds -> best.trimmed(seeds, Group.NOBODY, schedule));
    if (witness.isEmpty()) {
      return Verdict.OPEN;
    }
    note(witness.get());
    if (witness.get().containsAll(needed)) {
      return Verdict.FOUND;
    }
    Group kept = in;
    for (int seed : witness.get().minus(in).toArray()) {
      Verdict verdict = seek(needed, kept, out.plus(Group.of(seed)), schedule);
      if (verdict != Verdict.REFUTED) {
        return verdict;
      }
      kept = kept.plus(Group.of(seed));
    }
    return Verdict.REFUTED;
  }

  private void note(Group plan) {
    if (!inSome.containsAll(plan) || !plan.containsAll(inAll)) {
      plans.add(plan);
      inSome = inSome.plus(plan);
      inAll = inAll.minus(inAll.minus(plan));
    }
  }

  /** Finds cheap witnesses: known plans with one seed swapped for someone at most two ties away. */
  void swapSeeds(Schedule schedule) {
    Group candidates = question.candidates();
    for (; swappedPlans < plans.size(); swappedPlans++) {
      Group plan = plans.get(swappedPlans);
      for (int seed : plan.minus(question.lockedIn()).toArray()) {
        Group rest = plan.minus(Group.of(seed));
        for (int other : near(near(Group.of(seed))).minus(plan).toArray()) {
          if (swapWork > SWAP_WORK || schedule.isOver()) {
            return;
          }
          boolean news = inAll.contains(seed) || !inSome.contains(other);
          if (news && candidates.contains(other) && !searchedInVain.get(other)) {
            swapWork += best.size();
            Group swapped = rest.plus(Group.of(other));
            if (best.isAsGood(swapped)) {
              best.trimmed(swapped, Group.NOBODY, schedule).ifPresent(this::note);
            }
          }
        }
      }
    }
  }

  private Group near(Group people) {
    Network network = question.population().network();
    BitSet reached = new BitSet();
    for (int person : people.toArray()) {
      reached.set(person);
      for (Adjacency ties : List.of(network.influencers(), network.audience())) {
        for (int slot = ties.begin(person); slot < ties.end(person); slot++) {
          reached.set(ties.person(slot));
        }
      }
    }
    return Group.of(reached.stream());
  }
}
