package org.stableinfluence.study;

import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.stableinfluence.model.Network;
import org.stableinfluence.optimize.Optimizer;
import org.stableinfluence.plan.Effort;
import org.stableinfluence.plan.Monitor;
import org.stableinfluence.plan.Plan;
import org.stableinfluence.plan.Question;
import org.stableinfluence.text.Words;

/** A stretch of a study's time. It shares that time among searches, and reports the progress. */
final class Stage {
  /** Something to settle by searching, which may take several attempts. */
  interface Job {
    /** It may become so through other jobs' results. */
    boolean settled();

    Network network();

    void attempt(Stage stage);

    /** The same job, with something to do after each attempt. */
    default Job followedBy(Runnable afterwards) {
      Job job = this;
      return new Job() {
        @Override
        public boolean settled() {
          return job.settled();
        }

        @Override
        public Network network() {
          return job.network();
        }

        @Override
        public void attempt(Stage stage) {
          job.attempt(stage);
          afterwards.run();
        }
      };
    }
  }

  /** The rest of the time limit is kept for replaying plans and drawing. */
  private static final double SHARE_FOR_WORK = 0.9;

  /** The first round gives each job this much of its fair share, which settles the easy ones. */
  private static final double FIRST_ROUND = 0.1;

  /** Per person and tie. A shorter search would end before it had a decent plan. */
  private static final double LEAST_SECONDS = 1e-5;

  private static final double REPORT_INTERVAL = 0.2;

  /** What the stages of one study have in common. */
  private static final class Watch {
    final long start = System.nanoTime();
    final Effort effort;
    final StudyMonitor monitor;
    final double limit;
    double shareDone;
    double reportedAt = -REPORT_INTERVAL;
    Supplier<String> doing = () -> "Starting";

    Watch(Effort effort, StudyMonitor monitor) {
      this.effort = effort;
      this.monitor = monitor;
      limit =
          effort.workLimit().isPresent()
              ? Double.POSITIVE_INFINITY
              : SHARE_FOR_WORK * effort.timeLimit();
    }
  }

  private final Watch watch;
  private final double end;
  private final double barFrom;
  private final double barTo;

  private Stage(Watch watch, double end, double barFrom, double barTo) {
    this.watch = watch;
    this.end = end;
    this.barFrom = barFrom;
    this.barTo = barTo;
  }

  static Stage whole(Effort effort, StudyMonitor monitor) {
    Watch watch = new Watch(effort, monitor);
    return new Stage(watch, watch.limit, 0, 1);
  }

  /** A stage that may use a share of the time still left. What it does not use is not lost. */
  Stage next(double share) {
    double from = Math.max(barFrom, watch.shareDone);
    return new Stage(watch, seconds() + share * left(), from, from + share * (barTo - from));
  }

  /** The time since the study began. */
  double seconds() {
    return (System.nanoTime() - watch.start) / 1e9;
  }

  private double left() {
    return end - seconds();
  }

  boolean isOver() {
    report();
    return left() <= 0 || watch.monitor.cancelled();
  }

  /** Notes how far the stage has come, as in "Drawing random sets: 40 of 1,000". */
  void progress(String doing, int done, int total) {
    watch.shareDone = Math.max(watch.shareDone, barFrom + (barTo - barFrom) * done / total);
    watch.doing =
        () -> total == 1 ? doing : doing + ": " + Words.number(done) + " of " + Words.number(total);
    report();
  }

  private void report() {
    double now = seconds();
    if (now - watch.reportedAt >= REPORT_INTERVAL) {
      watch.reportedAt = now;
      watch.monitor.progress(
          Math.min(1, Math.max(watch.shareDone, now / watch.limit)), watch.doing.get());
    }
  }

  /**
   * Works through the jobs in rounds. In each, a job gets its share, by the size of its network, of
   * the time that is left. As a search cannot be resumed, a job is tried again only when it would
   * get at least twice as long as before.
   */
  void settle(String doing, List<? extends Job> jobs) {
    double[] granted = new double[jobs.size()];
    double[] sizes = jobs.stream().mapToDouble(job -> size(job.network())).toArray();
    boolean tried = true;
    for (int round = 0; tried || round < 2; round++) {
      tried = false;
      double[] open = new double[sizes.length];
      Arrays.setAll(open, index -> jobs.get(index).settled() ? 0 : sizes[index]);
      double waiting = Arrays.stream(open).sum();
      int settled = (int) Arrays.stream(open).filter(size -> size == 0).count();
      double portion = round == 0 && jobs.size() > 1 ? FIRST_ROUND : 1;
      for (int index = 0; index < open.length; index++) {
        if (open[index] == 0) {
          continue;
        }
        Job job = jobs.get(index);
        double fair = portion * left() * open[index] / waiting;
        double slice = Math.min(left(), Math.max(fair, LEAST_SECONDS * open[index]));
        waiting -= open[index];
        progress(doing, settled, jobs.size());
        if (isOver()) {
          return;
        }
        if (!job.settled() && slice > 2 * granted[index]) {
          granted[index] = slice;
          tried = true;
          job.attempt(new Stage(watch, seconds() + slice, barFrom, barTo));
        }
        settled += job.settled() ? 1 : 0;
      }
    }
  }

  /** People and ties: what a run of the dynamics costs, roughly. */
  static int size(Network network) {
    return network.size() + network.ties();
  }

  /** Optimizes until the stage is over, or until a plan and its bound are enough for the caller. */
  Plan search(Question question, Predicate<Plan> enough) {
    AtomicBoolean satisfied = new AtomicBoolean();
    Monitor monitor =
        new Monitor() {
          @Override
          public boolean cancelled() {
            return satisfied.get() || watch.monitor.cancelled();
          }

          @Override
          public void progress(Plan bestSoFar) {
            report();
            if (enough.test(bestSoFar)) {
              satisfied.set(true);
            }
          }
        };
    return Optimizer.optimize(
        question, watch.effort.withTimeLimit(Math.max(1e-3, left())), monitor);
  }
}
