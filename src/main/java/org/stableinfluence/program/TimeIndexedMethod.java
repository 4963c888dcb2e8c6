package org.stableinfluence.program;

import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.stableinfluence.model.BadInputException;
import org.stableinfluence.optimize.run.Workers;
import org.stableinfluence.plan.Effort;
import org.stableinfluence.plan.Monitor;
import org.stableinfluence.plan.Plan;
import org.stableinfluence.plan.Question;

/**
 * Solves the paper's program within a time limit. Only an interrupt stops ojAlgo in the middle of a
 * relaxation, so the search has a thread of its own while the caller's watches the clock.
 */
final class TimeIndexedMethod {
  /** Factoring a basis takes quadratic time and cannot be interrupted: more would delay Cancel. */
  private static final int MAX_VARIABLES = 7_500;

  private static final long POLL_MILLIS = 20;
  private static final double SECONDS_BETWEEN_REPORTS = 0.25;

  private final long start = System.nanoTime();
  private final Program program;
  private final BranchAndBound search;

  private TimeIndexedMethod(Question question) {
    program = Program.of(question, MAX_VARIABLES);
    search = new BranchAndBound(program);
  }

  static Plan optimize(Question question, Effort effort, Monitor monitor) {
    if (effort.workLimit().isPresent()) {
      throw new BadInputException(
          "The time-indexed method has no work limit. Give a time limit, or use the default method.");
    }
    return new TimeIndexedMethod(question).solve(effort, monitor);
  }

  private Plan solve(Effort effort, Monitor monitor) {
    monitor.progress(plan(Plan.Ending.RUNNING));
    FutureTask<Boolean> task = new FutureTask<>(search, true);
    Thread thread = Workers.start(task, "stable-influence-time-indexed");
    Plan.Ending ending;
    try {
      ending = watch(task, effort, monitor);
    } finally {
      thread.interrupt();
      Workers.join(thread);
    }
    return plan(ending);
  }

  private Plan.Ending watch(FutureTask<Boolean> task, Effort effort, Monitor monitor) {
    double reported = seconds();
    while (!monitor.cancelled()) {
      if (seconds() >= effort.timeLimit()) {
        return Plan.Ending.TIME_LIMIT;
      }
      try {
        task.get(POLL_MILLIS, TimeUnit.MILLISECONDS);
        return Plan.Ending.PROOF;
      } catch (TimeoutException stillRunning) {
        if (seconds() - reported >= SECONDS_BETWEEN_REPORTS) {
          monitor.progress(plan(Plan.Ending.RUNNING));
          reported = seconds();
        }
      } catch (InterruptedException e) {
        Thread.currentThread().interrupt();
        break;
      } catch (ExecutionException e) {
        if (e.getCause() instanceof OutOfMemoryError outOfMemory) {
          throw outOfMemory;
        }
        throw new IllegalStateException("The time-indexed search failed.", e);
      }
    }
    return Plan.Ending.CANCELLED;
  }

  private Plan plan(Plan.Ending ending) {
    BranchAndBound.Standing standing = search.standing();
    return Plan.scored(
        program.question(),
        program.convertible(),
        standing.seeds(),
        Math.abs(standing.bound()),
        new Plan.Spent(seconds(), 0, ending));
  }

  private double seconds() {
    return (System.nanoTime() - start) / 1e9;
  }
}
