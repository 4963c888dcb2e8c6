package org.stableinfluence.app.command;

import java.util.function.BooleanSupplier;
import org.cytoscape.work.TaskMonitor;
import org.stableinfluence.plan.Effort;
import org.stableinfluence.plan.Monitor;
import org.stableinfluence.plan.Plan;
import org.stableinfluence.report.Sentences;

/** Shows a search in Cytoscape's task dialog, and passes on its Cancel. */
final class SearchProgress implements Monitor {
  private final TaskMonitor monitor;
  private final Effort effort;
  private final BooleanSupplier cancelled;
  private String shown = "";

  SearchProgress(TaskMonitor monitor, Effort effort, BooleanSupplier cancelled) {
    this.monitor = monitor;
    this.effort = effort;
    this.cancelled = cancelled;
  }

  @Override
  public boolean cancelled() {
    return cancelled.getAsBoolean();
  }

  @Override
  public void progress(Plan bestSoFar) {
    double spent =
        effort.workLimit().isPresent()
            ? (double) bestSoFar.work() / (double) Math.max(1, effort.workLimit().getAsLong())
            : bestSoFar.seconds() / effort.timeLimit();
    monitor.setProgress(Math.min(1, spent));
    String line = Sentences.progress(bestSoFar);
    if (!line.equals(shown)) {
      shown = line;
      monitor.setStatusMessage(line + ". Cancel keeps this plan.");
    }
  }
}
