package org.stableinfluence.app.studies;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import org.cytoscape.model.CyNetwork;
import org.stableinfluence.app.network.NewNetwork;
import org.stableinfluence.app.workbench.Change;
import org.stableinfluence.app.workbench.Workbench;
import org.stableinfluence.app.workbench.Workspace;
import org.stableinfluence.app.workbench.WorkspaceListener;
import org.stableinfluence.generate.Generated;
import org.stableinfluence.input.Attribute;

/** The desks of the session's networks. */
final class Desks implements WorkspaceListener {
  private final Workspace workspace;
  private final Map<Workbench, Desk> desks = new ConcurrentHashMap<>();
  private final List<Runnable> watchers = new CopyOnWriteArrayList<>();

  Desks(Workspace workspace) {
    this.workspace = workspace;
  }

  Workspace workspace() {
    return workspace;
  }

  Desk of(Workbench workbench) {
    return desks.computeIfAbsent(
        workbench, key -> new Desk(key, () -> watchers.forEach(Runnable::run)));
  }

  Optional<Desk> current() {
    return workspace.current().map(this::of);
  }

  /** The watcher is called on any thread whenever a study starts, gets on or ends. */
  void watch(Runnable watcher) {
    watchers.add(watcher);
  }

  /** Adds the network to the session and makes it current. */
  CyNetwork add(Generated generated) {
    CyNetwork network = NewNetwork.add(workspace.services(), generated);
    Workbench workbench = workspace.of(network);
    if (generated.network().weighted()) {
      workbench.configure(
          old -> old.withModel(old.model().withColumn(Attribute.WEIGHT, NewNetwork.WEIGHT)));
    }
    of(workbench).setOrigin(generated.summary());
    return network;
  }

  @Override
  public void changed(Workbench workbench, Change change) {}

  @Override
  public void closed(Workbench workbench) {
    desks.remove(workbench);
  }

  void close() {
    desks.values().forEach(Desk::stop);
    desks.values().forEach(Desk::awaitEnd);
    watchers.clear();
  }
}
