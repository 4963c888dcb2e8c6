package org.stableinfluence.study.search;

import java.util.List;
import java.util.function.BiPredicate;
import java.util.function.Supplier;
import org.stableinfluence.model.Network;
import org.stableinfluence.optimize.Optimizer;
import org.stableinfluence.plan.Effort;
import org.stableinfluence.plan.Monitor;
import org.stableinfluence.plan.Plan;
import org.stableinfluence.plan.Question;
import org.stableinfluence.study.StudyMonitor;
import org.stableinfluence.text.Words;

/**
 * A stretch of a study's time, which shares out work among searches and reports the progress. The
 * work is counted, so unless the clock cuts something short it has no say in the findings.
 */
public final class Schedule {
  /** Something to settle by searching, which may take several attempts. */
  public interface Job {
    /** It may become so through other jobs' results. */
    boolean settled();

    /** The {@linkplain Schedule#size size} of its network. */
    int size();

    void attempt(Schedule schedule);

    /** Whether it is over random worlds, where no proof will end its search early. */
    default boolean isSampled() {
      return false;
    }
  }

  /** The rest of the time limit is kept for replaying plans and drawing. */
  private static final double SHARE_FOR_WORK = 0.9;

  /** Shared among the jobs, this much work settles the easy ones. */
  private static final double FIRST_ROUND = 5e7;

  /** Per person and tie. A shorter search would end before it had a decent plan. */
  private static final double LEAST_WORK = 1000;

  /** A search cannot be resumed, so each round gives it this many times as much as the last. */
  private static final int GROWTH = 4;

  private static final double REPORT_INTERVAL = 0.2;

  /** What the stretches of one study have in common. */
  private static final class Watch {
    final long start = System.nanoTime();
    final Thread caller = Thread.currentThread();
    volatile boolean cutShort;
    double shareDone;
    double reportedAt = -REPORT_INTERVAL;
    Supplier<String> doing = () -> "Starting";
  }

  private final Effort effort;
  private final StudyMonitor monitor;
  private final Watch watch;
  private double end;
  private double barFrom;
  private double barTo = 1;

  /** The whole of a study, starting now. */
  public Schedule(Effort effort, StudyMonitor monitor) {
    this(effort, monitor, new Watch());
    end =
        effort.workLimit().isPresent()
            ? Double.POSITIVE_INFINITY
            : SHARE_FOR_WORK * effort.timeLimit();
  }

  private Schedule(Effort effort, StudyMonitor monitor, Watch watch) {
    this.effort = effort;
    this.monitor = monitor;
    this.watch = watch;
  }

  /** A stretch that may use a share of the time still left. What it does not use is not lost. */
  public Schedule next(double share) {
    return next(share, effort);
  }

  private Schedule next(double share, Effort allowed) {
    Schedule next = new Schedule(allowed, monitor, watch);
    next.end = seconds() + share * left();
    next.barFrom = Math.max(barFrom, watch.shareDone);
    next.barTo = next.barFrom + share * (barTo - next.barFrom);
    return next;
  }

  /** The time since the study began. */
  public double seconds() {
    return (System.nanoTime() - watch.start) / 1e9;
  }

  private double left() {
    return end - seconds();
  }

  /** Ask, from any thread, only with work in hand: a yes counts as cutting the study short. */
  public boolean isOver() {
    double now = seconds();
    if (Thread.currentThread().equals(watch.caller) && now - watch.reportedAt >= REPORT_INTERVAL) {
      watch.reportedAt = now;
      double byClock = Double.isFinite(end) ? now / effort.timeLimit() : 0;
      monitor.progress(Math.min(1, Math.max(watch.shareDone, byClock)), watch.doing.get());
    }
    boolean over = now >= end || monitor.cancelled();
    if (over) {
      watch.cutShort = true;
    }
    return over;
  }

  /** Why the study is not complete, given whether it settled its questions; empty if it is. */
  public String shortfall(boolean settled) {
    if (settled && !watch.cutShort) {
      return "";
    } else if (monitor.cancelled()) {
      return "The study was stopped early.";
    }
    return settled
        ? "The time limit cut some work short, so a repeat may differ."
        : "A longer limit may settle more.";
  }

  /** Notes how far the stretch has come, as in "Drawing random sets: 40 of 1,000". */
  public void progress(String doing, int done, int total) {
    watch.shareDone = Math.max(watch.shareDone, barFrom + (barTo - barFrom) * done / total);
    watch.doing =
        () -> total == 1 ? doing : doing + ": " + Words.number(done) + " of " + Words.number(total);
  }

  /**
   * Works through the jobs in rounds, each with work in proportion to its size. A round that will
   * not fit in the time left shares that time likewise, as does the only round of sampled jobs.
   */
  public void settle(String doing, List<? extends Job> jobs, Runnable afterEach) {
    double work = Math.max(LEAST_WORK, FIRST_ROUND / jobs.stream().mapToDouble(Job::size).sum());
    boolean sampled = jobs.stream().anyMatch(Job::isSampled);
    for (double took = 0; work < Long.MAX_VALUE; work *= GROWTH) {
      List<? extends Job> open = jobs.stream().filter(job -> !job.settled()).toList();
      double waiting = open.stream().mapToDouble(Job::size).sum();
      int settled = jobs.size() - open.size();
      boolean hurried = sampled || GROWTH * took > left();
      double began = seconds();
      for (Job job : open) {
        progress(doing, settled, jobs.size());
        if (!job.settled()) {
          if (isOver()) {
            return;
          }
          boolean asGiven = sampled || open.size() == 1 || effort.workLimit().isPresent();
          Effort allowed = asGiven ? effort : effort.withWorkLimit((long) (work * job.size()));
          job.attempt(next(hurried ? job.size() / waiting : 1, allowed));
          afterEach.run();
        }
        waiting -= job.size();
        settled += job.settled() ? 1 : 0;
      }
      if (sampled || effort.workLimit().isPresent()) {
        return;
      }
      took = seconds() - began;
    }
  }

  /** People and ties: what a run of the dynamics costs, roughly. */
  public static int size(Network network) {
    return network.size() + network.ties();
  }

  /** Optimizes until the work or time is spent, or a score and its bound are enough. */
  public Plan search(Question question, BiPredicate<Double, Double> enough) {
    Monitor watcher =
        new Monitor() {
          /** A search that keeps its own time leaves some for judging its plan. */
          @Override
          public boolean cancelled() {
            return isOver() && (effort.workLimit().isPresent() || monitor.cancelled());
          }

          @Override
          public boolean suffices(double score, double scoreBound) {
            return enough.test(score, scoreBound);
          }
        };
    Plan plan = Optimizer.optimize(question, effort.withTimeLimit(Math.max(1e-3, left())), watcher);
    if (plan.ending() == Plan.Ending.TIME_LIMIT) {
      watch.cutShort = true;
    }
    return plan;
  }
}
