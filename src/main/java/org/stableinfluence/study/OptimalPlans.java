package org.stableinfluence.study;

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

  private final Inquiry best;
  private final Question question;
  private final List<Group> plans = new ArrayList<>();
  private final BitSet searchedInVain = new BitSet();
  private final boolean proved;
  private Group inSome;
  private Group inAll;
  private int swappedPlans;
  private long swapWork;

  /** If the best plan is not proved optimal, plans as good are collected but settle nothing. */
  OptimalPlans(Inquiry best, Stage stage) {
    this.best = best;
    question = best.question();
    Optional<Group> first = best.trimmed(best.seeds(), Group.NOBODY, stage);
    proved = best.settled() && first.isPresent();
    plans.add(first.orElse(best.seeds()));
    inSome = plans.get(0);
    inAll = plans.get(0);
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
    if (proved && inSome.contains(person) && !inAll.contains(person)) {
      return Membership.SOME;
    }
    if (searchedInVain.get(person)) {
      return inAll.contains(person) ? Membership.EVERY : Membership.NONE;
    }
    return Membership.UNDECIDED;
  }

  /** One job for each person who could be decided. */
  List<Stage.Job> jobs() {
    Group free = proved ? question.candidates().minus(question.lockedIn()) : Group.NOBODY;
    return free.stream().<Stage.Job>mapToObj(Doubt::new).toList();
  }

  /** The search for a plan without a person who has been in all so far, or with one who has not. */
  private final class Doubt implements Stage.Job {
    private final int person;

    Doubt(int person) {
      this.person = person;
    }

    @Override
    public boolean settled() {
      return searchedInVain.get(person) || (inSome.contains(person) && !inAll.contains(person));
    }

    @Override
    public Network network() {
      return best.network();
    }

    @Override
    public void attempt(Stage stage) {
      Group one = Group.of(person);
      Group in = question.lockedIn();
      Group out = question.lockedOut();
      Verdict verdict =
          inAll.contains(person)
              ? seek(Group.NOBODY, in, out.plus(one), stage)
              : seek(one, in.plus(one), out, stage);
      searchedInVain.set(person, verdict == Verdict.REFUTED);
      swapSeeds(stage);
    }
  }

  /**
   * Looks for an optimal plan that keeps to the locks and cannot do without the needed person, if
   * there is one. Should the plan found be as good without them, then any plan that needs them must
   * lack one of its other seeds, and the search branches on the first that it lacks.
   */
  private Verdict seek(Group needed, Group in, Group out, Stage stage) {
    if (stage.isOver()) {
      return Verdict.OPEN;
    }
    Plan plan;
    try {
      plan =
          stage.search(
              question.withLocks(in, out),
              found -> best.isWorse(found.bound()) || !best.isWorse(found.value()));
    } catch (NoPlanException e) {
      return Verdict.REFUTED;
    }
    if (best.isWorse(plan.value())) {
      return best.isWorse(plan.bound()) ? Verdict.REFUTED : Verdict.OPEN;
    }
    Optional<Group> witness =
        best.trimmed(plan.seeds(), needed, stage)
            .flatMap(seeds -> best.trimmed(seeds, Group.NOBODY, stage));
    if (witness.isEmpty()) {
      return Verdict.OPEN;
    }
    note(witness.get());
    if (witness.get().containsAll(needed)) {
      return Verdict.FOUND;
    }
    Group kept = in;
    for (int seed : witness.get().minus(in).toArray()) {
      Verdict verdict = seek(needed, kept, out.plus(Group.of(seed)), stage);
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
  void swapSeeds(Stage stage) {
    Group candidates = question.candidates();
    for (; swappedPlans < plans.size(); swappedPlans++) {
      Group plan = plans.get(swappedPlans);
      for (int seed : plan.minus(question.lockedIn()).toArray()) {
        Group rest = plan.minus(Group.of(seed));
        for (int other : near(near(Group.of(seed))).minus(plan).toArray()) {
          if (swapWork > SWAP_WORK || stage.isOver()) {
            return;
          }
          boolean news = inAll.contains(seed) || !inSome.contains(other);
          if (news && candidates.contains(other) && !searchedInVain.get(other)) {
            swapWork += Stage.size(best.network());
            Group swapped = rest.plus(Group.of(other));
            if (best.isAsGood(swapped)) {
              best.trimmed(swapped, Group.NOBODY, stage).ifPresent(this::note);
            }
          }
        }
      }
    }
  }

  private Group near(Group people) {
    BitSet reached = new BitSet();
    for (int person : people.toArray()) {
      reached.set(person);
      for (Adjacency ties : List.of(best.network().influencers(), best.network().audience())) {
        for (int slot = ties.begin(person); slot < ties.end(person); slot++) {
          reached.set(ties.person(slot));
        }
      }
    }
    return Group.of(reached.stream());
  }
}
