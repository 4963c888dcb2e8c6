package org.stableinfluence.app.panel.mediator;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.stableinfluence.app.workbench.Workbench;
import org.stableinfluence.option.Settings;

/** Everything that the panel shows. Views watch it; only this package changes it. */
public final class PanelState {
  /**
   * Why what the user just asked for was not done.
   *
   * @param ofTyping whether a field still holds the text that was refused
   */
  public record Refusal(String message, boolean ofTyping) {}

  /** A search under way: its best plan in words, and the seconds it has taken and may take. */
  public record Progress(String best, double seconds, double timeLimit) {}

  public final Watched<Optional<Workbench>> workbench = new Watched<>(Optional.empty());
  public final Watched<Settings> settings = new Watched<>(Settings.DEFAULT);

  /** Absent until the network has been read. */
  public final Watched<Optional<Overview>> overview = new Watched<>(Optional.empty());

  public final Watched<Optional<Result>> result = new Watched<>(Optional.empty());
  public final Watched<List<RunRow>> runs = new Watched<>(List.of());

  /** Absent while no node is selected. */
  public final Watched<Optional<Spotlight>> spotlight = new Watched<>(Optional.empty());

  public final Watched<Optional<Progress>> search = new Watched<>(Optional.empty());

  /** The step of playback; absent while the network shows the result. */
  public final Watched<OptionalInt> step = new Watched<>(OptionalInt.empty());

  public final Watched<Boolean> playing = new Watched<>(false);
  public final Watched<Boolean> openingExample = new Watched<>(false);
  public final Watched<Optional<Refusal>> refusal = new Watched<>(Optional.empty());

  /** Raised when there is something that the user must see, even if the panel is hidden. */
  public final Signal callsForAttention = new Signal();

  /** Raised when {@link #result} is an answer that the user has just asked for. */
  public final Signal freshAnswers = new Signal();

  PanelState() {}

  /** Whether the settings are as the user sees them, and the network can be read under them. */
  public boolean isReady() {
    return workbench.get().isPresent()
        && refusal.get().filter(Refusal::ofTyping).isEmpty()
        && overview.get().flatMap(Overview::problem).isEmpty();
  }
}
