package org.stableinfluence.app.platform;

import java.util.List;
import org.cytoscape.work.ObservableTask;
import org.cytoscape.work.ProvidesTitle;
import org.cytoscape.work.TaskMonitor;
import org.cytoscape.work.json.JSONResult;
import org.jspecify.annotations.Nullable;

/**
 * A background task that ends in a {@link Reply}. Subclasses are public and take their options as
 * public {@code @Tunable} fields. Cytoscape shows the message of whatever they throw.
 */
public abstract class ReplyTask implements ObservableTask {
  private final String title;
  private volatile boolean cancelled;
  private volatile @Nullable Reply reply;

  protected ReplyTask(String title) {
    this.title = title;
  }

  /** Heads the dialog of options. */
  @ProvidesTitle
  public final String getTitle() {
    return title;
  }

  /** Does the work, off the Swing thread. */
  protected abstract Reply reply(TaskMonitor monitor) throws Exception;

  protected final boolean cancelled() {
    return cancelled;
  }

  @Override
  public final void run(TaskMonitor monitor) throws Exception {
    monitor.setTitle(title);
    reply = reply(monitor);
  }

  @Override
  public final void cancel() {
    cancelled = true;
  }

  @Override
  public final List<Class<?>> getResultClasses() {
    return List.of(String.class, JSONResult.class);
  }

  @Override
  public final <R> @Nullable R getResults(Class<? extends R> type) {
    Reply given = reply;
    if (type == JSONResult.class) {
      return type.cast((JSONResult) () -> given == null ? "{}" : given.json().toString());
    }
    // Cytoscape's command panel draws the text as HTML, and the text may hold names.
    return type == String.class && given != null
        ? type.cast(given.text().replaceAll("<(?=\\S)", "&lt;"))
        : null;
  }
}
