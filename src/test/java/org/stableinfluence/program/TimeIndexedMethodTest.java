package org.stableinfluence.program;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.Set;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.stableinfluence.dynamics.Simulator;
import org.stableinfluence.generate.Family;
import org.stableinfluence.generate.Recipe;
import org.stableinfluence.model.BadInputException;
import org.stableinfluence.model.Group;
import org.stableinfluence.model.Population;
import org.stableinfluence.model.Subsidy;
import org.stableinfluence.plan.Effort;
import org.stableinfluence.plan.Goal;
import org.stableinfluence.plan.Monitor;
import org.stableinfluence.plan.NoPlanException;
import org.stableinfluence.plan.Plan;
import org.stableinfluence.plan.Question;
import org.stableinfluence.testing.Drawn;
import org.stableinfluence.testing.Exhaustive;
import org.stableinfluence.testing.TinyCases;

class TimeIndexedMethodTest {
  private static final Effort AMPLE = Effort.seconds(120);

  @Property(tries = 200, seed = "1")
  void agreesWithExhaustiveSearch(@ForAll Random random) {
    Question question = TinyCases.question(random, 7);
    Assume.that(question.subsidy().isTemporary() || !question.population().network().directed());
    OptionalDouble optimum = Exhaustive.optimum(question);
    if (optimum.isEmpty()) {
      assertThatThrownBy(() -> solve(question)).isInstanceOf(NoPlanException.class);
      return;
    }
    Plan plan = solve(question);
    assertThat(plan.isOptimal()).isTrue();
    assertThat(plan.value()).isCloseTo(optimum.getAsDouble(), within(1e-9));
    if (question.goal() instanceof Goal.SpendBudget) {
      for (int seed : plan.seeds().minus(question.lockedIn()).toArray()) {
        Group fewer = plan.seeds().minus(Group.of(seed));
        assertThat(
                Simulator.run(question.population(), question.subsidy(), fewer).longTermAdoption())
            .isLessThan(plan.value());
      }
    }
  }

  @Test
  void cancellingKeepsAPlanAndLeavesNoThreadOrOutput() {
    Set<Thread> before = Thread.getAllStackTraces().keySet();
    List<Plan> reports = new ArrayList<>();
    Thread caller = Thread.currentThread();
    Monitor monitor =
        new Monitor() {
          @Override
          public boolean cancelled() {
            return reports.size() >= 3;
          }

          @Override
          public void progress(Plan bestSoFar) {
            assertThat(Thread.currentThread()).isSameAs(caller);
            reports.add(bestSoFar);
          }
        };
    PrintStream out = System.out;
    PrintStream err = System.err;
    ByteArrayOutputStream console = new ByteArrayOutputStream();
    Plan plan;
    try {
      System.setOut(new PrintStream(console));
      System.setErr(System.out);
      plan = Method.TIME_INDEXED.optimize(clusters(5), AMPLE, monitor);
    } finally {
      System.setOut(out);
      System.setErr(err);
    }
    assertThat(plan.ending()).isEqualTo(Plan.Ending.CANCELLED);
    assertThat(plan.outcome().convertsEveryone()).isTrue();
    assertThat(plan.value())
        .isGreaterThan(plan.bound())
        .isLessThanOrEqualTo(reports.get(0).value());
    assertThat(console.toString()).isEmpty();
    assertThat(before).containsAll(Thread.getAllStackTraces().keySet());
  }

  @Test
  void theTimeLimitKeepsAPlan() {
    Plan plan = Method.TIME_INDEXED.optimize(clusters(5), Effort.seconds(0.01), Monitor.NONE);
    assertThat(plan.ending()).isEqualTo(Plan.Ending.TIME_LIMIT);
    assertThat(plan.outcome().convertsEveryone()).isTrue();
  }

  @Test
  void whatCannotBeSolvedIsRefused() {
    Population ring = Drawn.population("A>B B>C C>A");
    assertThatThrownBy(() -> solve(new Question(ring, Subsidy.lasting(1), Goal.CONVERT_EVERYONE)))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("directed ties with a fixed duration");
    assertThatThrownBy(() -> solve(clusters(20))).hasMessageContainingAll("120 people", "export");
    assertThatThrownBy(() -> Program.of(clusters(200))).hasMessageContaining("written down");
    assertThatThrownBy(
            () -> Method.TIME_INDEXED.optimize(clusters(1), AMPLE.withWorkLimit(1), Monitor.NONE))
        .hasMessageContaining("no work limit");
  }

  private static Question clusters(int count) {
    Population population = new Recipe(Family.CLUSTERS, 6, count, 0.1, 1).generate().population();
    return new Question(population, Subsidy.TEMPORARY, Goal.CONVERT_EVERYONE);
  }

  private static Plan solve(Question question) {
    return Method.TIME_INDEXED.optimize(question, AMPLE, Monitor.NONE);
  }
}
