package org.stableinfluence.app.platform;

import java.util.List;
import org.cytoscape.work.ContainsTunables;
import org.cytoscape.work.ObservableTask;
import org.cytoscape.work.ProvidesTitle;
import org.cytoscape.work.TaskMonitor;
import org.cytoscape.work.json.JSONResult;
import org.jspecify.annotations.Nullable;
import org.stableinfluence.model.BadInputException;
import org.stableinfluence.plan.NoPlanException;

/**
 * A background task that ends in a {@link Reply}. Subclasses are public and take their options as
 * public {@code @Tunable} fields. Cytoscape shows the message of whatever they throw.
 */
public abstract class ReplyTask implements ObservableTask {
  /** Those of a command; a dialog would show them. */
  @ContainsTunables public Misspellings misspellings = Misspellings.NONE;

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
    misspellings.refuse();
    try {
      reply = reply(monitor);
    } catch (BadInputException | NoPlanException e) {
      String message = String.valueOf(e.getMessage());
      throw message.equals(escaped(message)) ? e : new BadInputException(escaped(message));
    }
  }

  /** Cytoscape's command panel draws replies and errors as HTML, and they may hold names. */
  private static String escaped(String text) {
    return text.replaceAll("&(?=#?\\w+;)", "&amp;").replaceAll("<(?=\\S)", "&lt;");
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

    return type == String.class && given != null ? type.cast(escaped(given.text())) : null;
  }
}
