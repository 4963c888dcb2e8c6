package org.stableinfluence.app.panel.mediator;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.stableinfluence.app.platform.EventThread;
import org.stableinfluence.app.workbench.FakeCytoscape;
import org.stableinfluence.app.workbench.FakeNetwork;

/** A visible panel's mediator on a Cytoscape in memory. */
public abstract class PanelFixture {
  /** Two triangles joined by one tie. */
  protected static final String[] BARBELL = {"A B", "B C", "A C", "C D", "D E", "E F", "D F"};

  protected static final String[] STAR = {"Hub A", "Hub B", "Hub C", "Hub D"};

  protected final FakeCytoscape cytoscape = new FakeCytoscape();
  protected final Mediator mediator = EventThread.call(() -> new Mediator(cytoscape.workspace()));
  protected final PanelState state = mediator.state();
  protected final Intents intents = mediator.intents();
  protected final SettingsEditor editor = mediator.editor();

  @BeforeEach
  void show() {
    user(() -> mediator.setVisible(true));
  }

  @AfterEach
  void stop() {
    user(mediator::close);
    cytoscape.close();
  }

  /** Adds a network, and waits until the panel has read it. */
  protected FakeNetwork load(String name, String... ties) {
    FakeNetwork network = cytoscape.load(name, ties);
    await(() -> state.overview.get().filter(read -> read.name().equals(name)));
    return network;
  }

  protected static void user(Runnable action) {
    EventThread.run(action);
  }

  /** Waits until the panel has the value, and returns it. */
  protected static <T> T await(Supplier<Optional<T>> value) {
    long end = System.nanoTime() + TimeUnit.MINUTES.toNanos(1);
    while (System.nanoTime() < end) {
      Optional<T> found = EventThread.call(value);
      if (found.isPresent()) {
        return found.get();
      }
      LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(2));
    }
    throw new AssertionError("The panel did not get there.");
  }

  protected static void until(BooleanSupplier condition) {
    await(() -> Optional.of(true).filter(yes -> condition.getAsBoolean()));
  }

  /** Does something, and waits for the other result that it leads to. */
  protected Result resultOf(Runnable action) {
    Optional<Result> before = EventThread.call(state.result::get);
    user(action);
    return await(() -> state.result.get().filter(result -> !before.equals(Optional.of(result))));
  }

  protected Result subsidize(FakeNetwork network, String... names) {
    network.select(names);
    return resultOf(() -> intents.subsidizeSelection(true));
  }

  protected Census census(Predicate<Census> test) {
    return await(() -> state.overview.get().flatMap(Overview::census).filter(test));
  }

  protected static List<String> labels(List<Count> counts) {
    return counts.stream().map(Count::label).toList();
  }

  protected static List<String> seeds(Result result) {
    return result.seeds().stream().map(Result.Seed::name).toList();
  }
}
