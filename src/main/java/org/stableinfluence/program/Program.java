package org.stableinfluence.program;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;
import org.stableinfluence.model.BadInputException;
import org.stableinfluence.model.Group;
import org.stableinfluence.model.Population;
import org.stableinfluence.plan.Goal;
import org.stableinfluence.plan.Question;
import org.stableinfluence.plan.Reachability;
import org.stableinfluence.text.Words;

/**
 * Spencer and Howarth's time-indexed program for a question. All variables are binary: first y(i),
 * whether person i is a seed, numbered as the people are, then x(i, t), whether they are green at
 * step t. The paper's adoption rows are multiplied by the threshold, so their factors are whole.
 */
public final class Program {
  /** About 100 MB as text. */
  private static final int MAX_TERMS = 5_000_000;

  private static final int NAME_LETTERS = 20;

  private final Question question;
  private final Horizon horizon;
  private final int people;
  private final int last;
  private final Group convertible;
  private final List<Rule> rules;
  private final List<Row> rows = new ArrayList<>();

  private Program(Question question, Horizon horizon) {
    this.question = question;
    this.horizon = horizon;
    people = question.population().size();
    last = (int) horizon.last();
    convertible = Reachability.check(question);
    rules =
        IntStream.range(0, people)
            .mapToObj(person -> Rule.of(question.population(), person))
            .toList();
    for (int step = 0; step <= last; step++) {
      for (int person = 0; person < people; person++) {
        addAdoption(person, step);
      }
    }
    addGoal();
    Group barred = Group.where(people, person -> true).minus(question.candidates());
    barred.stream().forEach(person -> fix(Row.Kind.BARRED, "out_" + (person + 1), person));
    question.lockedIn().stream()
        .forEach(person -> fix(Row.Kind.REQUIRED, "in_" + (person + 1), person));
  }

  /**
   * Writes down the program.
   *
   * @throws BadInputException at once, if no horizon holds or the program would be huge
   * @throws org.stableinfluence.plan.NoPlanException if it would have no solution
   */
  public static Program of(Question question) {
    return of(question, Integer.MAX_VALUE);
  }

  /** The program, if it has few enough variables to be solved here. */
  static Program of(Question question, int maxVariables) {
    if (!question.isClassic()) {
      throw new BadInputException(
          "The time-indexed programs are the paper's, which have no uncertainty, existing adopters, irreversibility, horizon, reach or budgets for groups. Leave those out, or find the seeds with the default method.");
    }
    Population population = question.population();
    int people = population.size();
    Horizon horizon = Horizon.of(population.network(), question.subsidy());
    double steps = horizon.last() + 1;
    boolean writable =
        (population.network().influencers().end(people - 1) + 2.0 * people) * steps <= MAX_TERMS;
    if (!writable || people * steps > maxVariables) {
      throw new BadInputException(
          String.format(
              Locale.US,
              "The time-indexed program would follow %,d people through %s steps, which takes more than the %s. Find the seeds with the default method, which has no such limit%s.",
              people,
              steps < 1e12 ? String.format(Locale.US, "%,.0f", steps) : "over a trillion",
              writable
                  ? Words.number(maxVariables) + " variables that can be solved here"
                  : Words.number(MAX_TERMS) + " terms that can be written down",
              writable ? ", or export the program for another solver" : ""));
    }
    return new Program(question, horizon);
  }

  private void addAdoption(int person, int step) {
    Rule rule = rules.get(person);
    if (rule.threshold() == 0) {
      return;
    }
    int own = step < horizon.subsidized() ? 2 : 1;
    int[] variables = new int[own + (step == 0 ? 0 : rule.influencers().length)];
    double[] factors = new double[variables.length];
    variables[0] = green(person, step);
    factors[0] = (double) rule.threshold();
    if (own == 2) {
      variables[1] = person;
      factors[1] = -factors[0];
    }
    for (int term = own; term < variables.length; term++) {
      variables[term] = green(rule.influencers()[term - own], step - 1);
      factors[term] = (double) -rule.weights()[term - own];
    }
    rows.add(
        new Row(Row.Kind.ADOPTION, "adopt_" + (person + 1) + "_" + step, variables, factors, 0));
  }

  private void addGoal() {
    if (question.goal() instanceof Goal.SpendBudget goal) {
      int[] everyone = IntStream.range(0, people).toArray();
      double[] costs = IntStream.of(everyone).mapToDouble(question.population()::cost).toArray();
      rows.add(new Row(Row.Kind.BUDGET, "budget", everyone, costs, goal.budget()));
    } else if (question.goal() instanceof Goal.ConvertEveryone goal) {
      int from = Math.min(firstOfCycle(), goal.deadline().orElse(last));
      for (int step = from; step <= last; step++) {
        for (int person : convertible.toArray()) {
          fix(Row.Kind.REQUIRED, "green_" + (person + 1) + "_" + step, green(person, step));
        }
      }
    }
  }

  private void fix(Row.Kind kind, String name, int variable) {
    double value = kind == Row.Kind.REQUIRED ? 1 : 0;
    rows.add(new Row(kind, name, new int[] {variable}, new double[] {1}, value));
  }

  private int green(int person, int step) {
    return (step + 1) * people + person;
  }

  private int firstOfCycle() {
    return last + 1 - horizon.cycle();
  }

  public int variables() {
    return (last + 2) * people;
  }

  public List<Row> rows() {
    return Collections.unmodifiableList(rows);
  }

  /** Whether the objective is adoption, to be raised, rather than cost, to be lowered. */
  public boolean maximizes() {
    return question.spendsBudget();
  }

  /** The variable's factor in the objective. */
  public double objective(int variable) {
    if (maximizes()) {
      return variable >= green(0, firstOfCycle()) ? 1.0 / horizon.cycle() : 0;
    }
    return variable < people ? question.population().cost(variable) : 0;
  }

  /** The variable's factor in the objective turned, if need be, into one to be lowered. */
  double loss(int variable) {
    return maximizes() ? 0 - objective(variable) : objective(variable);
  }

  /**
   * The solution with these seeds in which everyone is green as often as the rows allow, which is
   * the best one. Absent if there is none. The budget is not checked.
   */
  Optional<boolean[]> solution(Group seeds) {
    boolean[] values = new boolean[variables()];
    for (int variable = 0; variable < values.length; variable++) {
      values[variable] = variable >= people || seeds.contains(variable);
    }
    for (Row row : rows) {
      if (row.kind == Row.Kind.ADOPTION) {
        values[row.variable(0)] = row.holds(values);
      } else if (row.kind != Row.Kind.BUDGET && !row.holds(values)) {
        return Optional.empty();
      }
    }
    return Optional.of(values);
  }

  Question question() {
    return question;
  }

  Group convertible() {
    return convertible;
  }

  Horizon horizon() {
    return horizon;
  }

  /** Those whose weights could not be restated in numbers that suit an ordinary solver. */
  Group delicate() {
    return Group.where(people, person -> rules.get(person).isDelicate());
  }

  /** A name that every solver accepts. People are numbered from 1. */
  String name(int variable) {
    if (variable >= people) {
      return "x_" + (variable % people + 1) + "_" + (variable / people - 1);
    }
    String letters = question.population().network().name(variable).replaceAll("[^A-Za-z0-9]", "_");
    return "y_"
        + (variable + 1)
        + "_"
        + letters.substring(0, Math.min(NAME_LETTERS, letters.length()));
  }
}
