package org.stableinfluence.study.search;

import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.stableinfluence.model.Group;
import org.stableinfluence.plan.Question;
import org.stableinfluence.report.NameOrder;
import org.stableinfluence.study.Proposal;

/**
 * A question put to whole components of its network, with the people renumbered in order of name.
 * Whatever is computed on it is therefore the same for any order of the input's rows.
 */
public final class Subproblem {
  private final Question whole;
  private final int[] people;
  private final Question question;

  private Subproblem(Question whole, int[] members) {
    this.whole = whole;
    people = NameOrder.sorted(whole.population(), IntStream.of(members));
    question = whole.restrictedTo(people);
  }

  public static Subproblem everyone(Question question) {
    return new Subproblem(question, IntStream.range(0, question.population().size()).toArray());
  }

  /** Smallest first. Nobody's fate depends on the seeds in another component. */
  public static List<Subproblem> components(Question question) {
    return question.population().network().components().stream()
        .map(members -> new Subproblem(question, members))
        .sorted(
            Comparator.<Subproblem>comparingInt(part -> part.people.length)
                .thenComparing(part -> part.people[0], NameOrder.of(question.population())))
        .toList();
  }

  public Question question() {
    return question;
  }

  public int size() {
    return people.length;
  }

  /** The person's number in the whole network. */
  public int outward(int person) {
    return people[person];
  }

  public Group outward(Group group) {
    return Group.of(group.stream().map(person -> people[person]));
  }

  /** Seeds for the question put to {@link #everyone}, as seeds for the question itself. */
  public Proposal outward(Proposal plan) {
    return new Proposal(plan.label(), whole, outward(plan.seeds()), plan.bound(), plan.draws());
  }

  public Group inward(Group group) {
    return group.restrictedTo(people);
  }
}
