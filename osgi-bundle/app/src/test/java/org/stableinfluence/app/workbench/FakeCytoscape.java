package org.stableinfluence.app.workbench;

import static org.stableinfluence.app.workbench.FakeNetwork.fake;

import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentLinkedDeque;
import java.util.concurrent.atomic.AtomicReference;
import org.cytoscape.model.CyNetwork;
import org.cytoscape.work.undo.AbstractCyEdit;
import org.osgi.framework.BundleContext;
import org.osgi.framework.ServiceReference;
import org.osgi.framework.ServiceRegistration;
import org.stableinfluence.app.platform.Services;

/** The real {@link Workspace} on just enough of a Cytoscape, in memory, for tests of logic. */
public final class FakeCytoscape implements AutoCloseable {
  private final Map<Long, CyNetwork> networks = new ConcurrentHashMap<>();
  private final Deque<AbstractCyEdit> edits = new ConcurrentLinkedDeque<>();
  private final BundleContext context = fake(BundleContext.class, this::framework);
  private final Services services = new Services(context);
  private final Workspace workspace = Workspace.start(services);
  private volatile CyNetwork current;

  public BundleContext context() {
    return context;
  }

  public Workspace workspace() {
    return workspace;
  }

  /** Adds a network with ties written as "A B", and makes it current. */
  public FakeNetwork load(String name, String... ties) {
    AtomicReference<Workbench> workbench = new AtomicReference<>();
    FakeNetwork made = new FakeNetwork(name, change -> workbench.get().announce(change), ties);
    networks.put(made.network().getSUID(), made.network());
    workbench.set(workspace.of(made.network()));
    makeCurrent(made);
    return made;
  }

  public void makeCurrent(FakeNetwork network) {
    current = network.network();
    workspace.announceCurrent();
  }

  public void delete(FakeNetwork network) {
    workspace.close(network.network());
    networks.remove(network.network().getSUID());
    current = null;
    workspace.forgetDeleted();
  }

  public void undo() {
    edits.pop().undo();
  }

  @Override
  public void close() {
    services.close();
  }

  private Object framework(String method, Object[] args) {
    return switch (method) {
      case "registerService" -> fake(ServiceRegistration.class, (name, none) -> null);
      case "getServiceReference" -> reference(args[0]);
      case "getServiceReferences" -> List.of(reference(args[0]));
      case "getService" ->
          fake((Class<?>) ((ServiceReference<?>) args[0]).getProperty("type"), this::service);
      default -> throw new UnsupportedOperationException(method);
    };
  }

  private static Object reference(Object type) {
    return fake(ServiceReference.class, (name, key) -> type);
  }

  private Object service(String method, Object[] args) {
    return switch (method) {
      case "getCurrentNetwork", "getNetwork" -> current;
      case "networkExists" -> networks.containsKey((Long) args[0]);
      case "getNetworkSet" -> Set.copyOf(networks.values());
      case "getGroupSet", "getNetworkViews", "getAllVisualStyles" -> Set.of();
      case "postEdit" -> edits.offerFirst((AbstractCyEdit) args[0]);
      case "flushPayloadEvents", "getDefaultVisualStyle" -> null;
      default -> throw new UnsupportedOperationException(method);
    };
  }
}
