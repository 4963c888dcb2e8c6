package org.stableinfluence.app.workbench;

import java.util.Optional;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;
import org.stableinfluence.app.network.Snapshot;
import org.stableinfluence.app.run.Answer;
import org.stableinfluence.app.run.Run;
import org.stableinfluence.model.BadInputException;
import org.stableinfluence.option.Settings;
import org.stableinfluence.plan.Monitor;
import org.stableinfluence.plan.Plan;
import org.stableinfluence.plan.Question;
import org.stableinfluence.report.Evaluation;

/** The search for optimal seeds on one network: one at a time, whoever started it. */
public final class SeedSearch {
  private static final long SECONDS_TO_END = 3;

  private final Workbench workbench;
  private final AtomicReference<@Nullable Attempt> running = new AtomicReference<>();

  SeedSearch(Workbench workbench) {
    this.workbench = workbench;
  }

  /**
   * Searches on the calling thread, which must not be Swing's, and keeps and shows the run. If it
   * is stopped or the monitor cancels it, the run is the best plan so far.
   *
   * @param asked for this run alone; usually {@link Workbench#settings}
   * @throws NoPlanException if no seeds can meet the deadline or the locks
   */
  public Run optimize(Settings asked, Monitor monitor) {

    Attempt attempt = new Attempt(monitor);
    if (!running.compareAndSet(null, attempt)) {
      throw new BadInputException(
          "A search is already running on this network. Wait for it, or stop it.");
    }
    try {
      workbench.announce(Change.SEARCH);
      Settings then = workbench.settings();
      Snapshot snapshot = workbench.snapshot(asked.model());
      asked.model().refuseLockedAdopters(snapshot.population(), snapshot.lockedIn());
      Question question = snapshot.question(asked.subsidy(), asked.goal());
      Plan plan = asked.method().optimize(question, asked.effort(), attempt);
      Evaluation run = Evaluation.of(plan, asked.effort(), attempt::cancelled);
      workbench.requireOpen();
      return workbench.keep(Run.Kind.OPTIMIZATION, new Answer(asked, snapshot, run), then);
    } finally {
      running.set(null);
      attempt.ended.countDown();
      workbench.announce(Change.SEARCH);
    }
  }

  public boolean isRunning() {
    return running.get() != null;
  }

  /** The running search's best plan, with its bound. */
  public Optional<Plan> bestSoFar() {
    return Optional.ofNullable(running.get()).map(attempt -> attempt.best);
  }

  /** Asks the running search, if any, to end with its best plan. Returns at once. */
  public void stop() {
    Attempt attempt = running.get();
    if (attempt != null) {
      attempt.stopped = true;
    }
  }

  /** Gives a stopped search a moment to end, while the app's classes can still be loaded. */
  void awaitEnd() {
    Attempt attempt = running.get();
    try {
      if (attempt != null) {
        attempt.ended.await(SECONDS_TO_END, TimeUnit.SECONDS);
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  private final class Attempt implements Monitor {
    private final Monitor watcher;
    private final CountDownLatch ended = new CountDownLatch(1);
    private volatile boolean stopped;
    private volatile @Nullable Plan best;

    Attempt(Monitor watcher) {
      this.watcher = watcher;
    }

    @Override
    public boolean cancelled() {
      return stopped || watcher.cancelled();
    }

    @Override
    public void progress(Plan bestSoFar) {
      best = bestSoFar;
      watcher.progress(bestSoFar);
      workbench.announce(Change.SEARCH);
    }
  }
}
