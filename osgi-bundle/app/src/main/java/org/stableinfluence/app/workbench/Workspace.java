package org.stableinfluence.app.workbench;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import org.cytoscape.application.CyApplicationManager;
import org.cytoscape.model.CyNetwork;
import org.cytoscape.model.CyNetworkManager;
import org.stableinfluence.app.network.NewNetwork;
import org.stableinfluence.app.platform.Services;
import org.stableinfluence.app.session.StateStore;
import org.stableinfluence.generate.Family;
import org.stableinfluence.generate.Generated;
import org.stableinfluence.generate.Recipe;
import org.stableinfluence.input.Attribute;
import org.stableinfluence.plan.Monitor;

/** The workbenches of the session's networks. There is one workspace while the app runs. */
public final class Workspace {
  private final Services services;
  private final Map<CyNetwork, Workbench> workbenches = new ConcurrentHashMap<>();
  private final List<WorkspaceListener> listeners = new CopyOnWriteArrayList<>();

  private Workspace(Services services) {
    this.services = services;
  }

  /** Follows Cytoscape's events until the app stops. */
  public static Workspace start(Services services) {
    Workspace workspace = new Workspace(services);
    services.onStop(workspace::close);
    CytoscapeEvents.forwardTo(workspace);
    return workspace;
  }

  public Services services() {
    return services;
  }

  /** The network's workbench; one that is closed if the network has been deleted. */
  public Workbench of(CyNetwork network) {
    Workbench known = workbenches.get(network);
    if (known != null) {
      return known;
    }
    if (!exists(network)) {
      Workbench gone = new Workbench(this, network, null);
      gone.close();
      return gone;
    }
    Workbench made = new Workbench(this, network, new StateStore(network));
    return Objects.requireNonNullElse(workbenches.putIfAbsent(network, made), made);
  }

  /** The workbench of Cytoscape's current network, if there is one. */
  public Optional<Workbench> current() {
    return services
        .find(CyApplicationManager.class)
        .map(CyApplicationManager::getCurrentNetwork)
        .map(this::of)
        .filter(Workbench::isOpen);
  }

  /** Adds a generated network to the session, and makes it current. */
  public Workbench add(Generated generated) {
    Workbench workbench = of(NewNetwork.add(services, generated));
    if (generated.network().weighted()) {
      workbench.configure(
          old -> old.withModel(old.model().withColumn(Attribute.WEIGHT, NewNetwork.WEIGHT)));
    }
    workbench.studies().setOrigin(generated.summary());
    return workbench;
  }

  /** Adds Zachary's karate club, laid out, and finds its optimal seeds. */
  public Workbench openExample() {
    Workbench example = of(NewNetwork.add(services, Recipe.of(Family.KARATE).generate()));
    example.search().optimize(example.settings(), Monitor.NONE);
    return example;
  }

  public void addListener(WorkspaceListener listener) {
    listeners.add(listener);
  }

  public void removeListener(WorkspaceListener listener) {
    listeners.remove(listener);
  }

  void announce(Workbench workbench, Change change) {
    listeners.forEach(listener -> listener.changed(workbench, change));
  }

  void announceCurrent() {
    listeners.forEach(WorkspaceListener::currentChanged);
  }

  List<Workbench> open() {
    return workbenches.values().stream().filter(Workbench::isOpen).toList();
  }

  void close(CyNetwork network) {
    Workbench workbench = workbenches.get(network);
    if (workbench != null) {
      workbench.close();
      listeners.forEach(listener -> listener.closed(workbench));
    }
  }

  private void close() {
    List<Workbench> open = open();
    try {
      open.forEach(Workbench::save);
    } finally {
      open.forEach(workbench -> close(workbench.network()));
      open.forEach(workbench -> workbench.search().awaitEnd());
      open.forEach(workbench -> workbench.studies().awaitEnd());
      workbenches.clear();
      listeners.clear();
    }
  }

  void forgetDeleted() {
    for (CyNetwork network : List.copyOf(workbenches.keySet())) {
      if (!exists(network)) {
        if (of(network).isOpen()) {
          close(network);
        }
        workbenches.remove(network);
      }
    }
    announceCurrent();
  }

  private boolean exists(CyNetwork network) {
    return services.get(CyNetworkManager.class).networkExists(network.getSUID());
  }
}
