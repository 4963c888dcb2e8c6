package org.stableinfluence.benchmark;

import java.util.HashSet;
import java.util.Set;
import org.stableinfluence.plan.Effort;
import org.stableinfluence.plan.Monitor;
import org.stableinfluence.plan.Plan;
import org.stableinfluence.plan.Question;
import org.stableinfluence.program.Method;

/**
 * One run of the default method, by the benchmark's own clock.
 *
 * @param firstPlan the seconds until a plan was first reported or returned
 * @param threadsLeft those that it started and that were still alive when it returned
 */
record TimedRun(Plan plan, double seconds, double firstPlan, int threadsLeft) {
  private static final class Stopwatch implements Monitor {
    final long start = System.nanoTime();
    final double cancelAfter;
    double firstPlan = Double.POSITIVE_INFINITY;

    Stopwatch(double cancelAfter) {
      this.cancelAfter = cancelAfter;
    }

    double seconds() {
      return (System.nanoTime() - start) / 1e9;
    }

    @Override
    public boolean cancelled() {
      return Double.isFinite(cancelAfter) && seconds() >= cancelAfter;
    }

    @Override
    public void progress(Plan bestSoFar) {
      firstPlan = Math.min(firstPlan, seconds());
    }
  }

  static TimedRun of(Question question, Effort effort) {
    return cancelledAfter(Double.POSITIVE_INFINITY, question, effort);
  }

  static TimedRun cancelledAfter(double cancelAfter, Question question, Effort effort) {
    Set<Thread> before = Thread.getAllStackTraces().keySet();
    Stopwatch watch = new Stopwatch(cancelAfter);
    Plan plan = Method.AUTO.optimize(question, effort, watch);
    double seconds = watch.seconds();
    Set<Thread> left = new HashSet<>(Thread.getAllStackTraces().keySet());
    left.removeAll(before);
    return new TimedRun(plan, seconds, Math.min(seconds, watch.firstPlan), left.size());
  }
}
