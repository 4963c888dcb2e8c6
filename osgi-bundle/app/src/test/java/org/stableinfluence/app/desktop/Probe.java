package org.stableinfluence.app.desktop;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.lang.reflect.InvocationHandler;
import java.lang.reflect.Method;
import java.lang.reflect.Proxy;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.FutureTask;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Function;
import java.util.stream.Collectors;
import javax.swing.SwingUtilities;
import javax.swing.undo.UndoManager;
import org.cytoscape.application.CyApplicationManager;
import org.cytoscape.event.CyEventHelper;
import org.cytoscape.model.CyNetwork;
import org.cytoscape.model.CyNode;
import org.cytoscape.view.model.CyNetworkViewManager;
import org.cytoscape.view.model.VisualProperty;
import org.cytoscape.view.presentation.property.BasicVisualLexicon;
import org.cytoscape.view.vizmap.VisualMappingManager;
import org.cytoscape.view.vizmap.VisualStyle;
import org.cytoscape.work.ObservableTask;
import org.cytoscape.work.Task;
import org.cytoscape.work.TaskFactory;
import org.cytoscape.work.TaskIterator;
import org.cytoscape.work.TaskMonitor;
import org.cytoscape.work.json.JSONResult;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleActivator;
import org.osgi.framework.BundleContext;
import org.osgi.framework.ServiceReference;

/**
 * A bundle that runs inside the desktop and does what {@link Desktop} asks. A request is a file
 * {@code N.request} with a verb on its first line and an argument after it; the answer is {@code
 * N.ok} or {@code N.failed}. Types that the app does not declare are reached by reflection.
 */
public final class Probe implements BundleActivator {
  static final String MAILBOX = "probe.mailbox";

  private BundleContext context;
  private Thread reader;
  private volatile Task menuTask;

  @Override
  public void start(BundleContext given) {
    context = given;
    reader = new Thread(() -> serve(Path.of(System.getProperty(MAILBOX))), "probe");
    reader.setDaemon(true);
    reader.start();
  }

  @Override
  public void stop(BundleContext given) {
    reader.interrupt();
  }

  private String answer(String verb, String argument) throws Exception {
    return switch (verb) {
      case "command" -> command(argument);
      case "menu" -> menu(argument);
      case "cancel" -> {
        menuTask.cancel();
        yield "";
      }
      case "example" -> (String) factory("command", argument).getProperty("commandExampleJSON");
      case "services" -> services();
      case "started" -> Boolean.toString(app().orElseThrow().getState() == Bundle.ACTIVE);
      case "column" -> column(argument);
      case "view" -> {
        FutureTask<String> betweenRedraws = new FutureTask<>(() -> view(argument));
        SwingUtilities.invokeLater(betweenRedraws);
        yield betweenRedraws.get();
      }
      case "styles" ->
          service(VisualMappingManager.class).getAllVisualStyles().stream()
              .map(VisualStyle::getTitle)
              .collect(Collectors.joining("\n"));
      case "undo", "redo" -> undoOrRedo(verb);
      case "stop" -> {
        app().orElseThrow().stop();
        yield "";
      }
      case "start" -> {
        app().orElseThrow().start();
        yield "";
      }
      case "presets" -> Boolean.toString(presetStylesLoaded());
      case "threads" -> threads();
      case "flush" -> {
        service(CyEventHelper.class).flushPayloadEvents();
        SwingUtilities.invokeAndWait(() -> {});
        yield "";
      }
      default -> throw new IllegalArgumentException(verb);
    };
  }

  private String command(String line) throws Exception {
    Class<?> executorType = Class.forName("org.cytoscape.command.CommandExecutorTaskFactory");
    Class<?> observerType = Class.forName("org.cytoscape.work.TaskObserver");
    AtomicReference<String> json = new AtomicReference<>("");
    Object observer =
        proxy(
            observerType,
            (self, method, args) -> {
              if (args != null && args[0] instanceof ObservableTask task) {
                json.set(json(task));
              }
              return null;
            });
    Method create = executorType.getMethod("createTaskIterator", List.class, observerType);
    Object executor = service(executorType);
    TaskIterator tasks = (TaskIterator) create.invoke(executor, List.of(line), observer);
    while (tasks.hasNext()) {
      tasks.next().run(silentMonitor());
    }
    return json.get();
  }

  /** Runs a menu item's task as if OK were pressed in its dialog. */
  private String menu(String title) throws Exception {
    menuTask =
        ((TaskFactory) context.getService(factory("title", title))).createTaskIterator().next();
    menuTask.run(silentMonitor());
    return json((ObservableTask) menuTask);
  }

  private String undoOrRedo(String verb) throws Exception {
    Class<?> type = Class.forName("org.cytoscape.work.swing.undo.SwingUndoSupport");
    UndoManager edits = (UndoManager) type.getMethod("getUndoManager").invoke(service(type));
    SwingUtilities.invokeAndWait(verb.equals("undo") ? edits::undo : edits::redo);
    return "";
  }

  private String column(String name) {
    CyNetwork network = service(CyApplicationManager.class).getCurrentNetwork();
    return network.getDefaultNodeTable().getColumn(name) == null
        ? ""
        : byNode(network, node -> network.getRow(node).getRaw(name));
  }

  /**
   * A visual property, named as in BasicVisualLexicon, of each node in the current network's view.
   */
  private String view(String name) throws ReflectiveOperationException {
    VisualProperty<?> property =
        (VisualProperty<?>) BasicVisualLexicon.class.getField(name).get(null);
    CyNetwork network = service(CyApplicationManager.class).getCurrentNetwork();
    return service(CyNetworkViewManager.class).getNetworkViews(network).stream()
        .map(view -> byNode(network, node -> view.getNodeView(node).getVisualProperty(property)))
        .collect(Collectors.joining("\n"));
  }

  private static String byNode(CyNetwork network, Function<CyNode, Object> value) {
    return network.getNodeList().stream()
        .map(
            node ->
                network.getRow(node).getRaw(CyNetwork.NAME)
                    + "\t"
                    + Objects.toString(value.apply(node), ""))
        .sorted()
        .collect(Collectors.joining("\n"));
  }

  private <T> T service(Class<T> type) {
    return context.getService(context.getServiceReference(type));
  }

  private ServiceReference<?> factory(String property, String value) {
    return Arrays.stream(app().orElseThrow().getRegisteredServices())
        .filter(service -> value.equals(service.getProperty(property)))
        .filter(service -> context.getService(service) instanceof TaskFactory)
        .findFirst()
        .orElseThrow();
  }

  /** One line for each of the app's services: its command if it is one, else its type. */
  private String services() {
    return app().map(Bundle::getRegisteredServices).stream()
        .flatMap(Arrays::stream)
        .map(
            service ->
                service.getProperty("command") != null
                    ? "command " + service.getProperty("command")
                    : ((String[]) service.getProperty("objectClass"))[0])
        .collect(Collectors.joining("\n"));
  }

  /** The names of the threads that the app made, or that are running its code. */
  private static String threads() {
    return Thread.getAllStackTraces().entrySet().stream()
        .filter(
            thread ->
                thread.getKey().getName().toLowerCase(Locale.ROOT).matches(".*(influence|ojalgo).*")
                    || Arrays.stream(thread.getValue())
                        .map(StackTraceElement::getClassName)
                        .anyMatch(
                            name ->
                                name.matches(
                                    "org\\.(stableinfluence|ojalgo)\\.(?!app\\.desktop).*")))
        .map(thread -> thread.getKey().getName())
        .collect(Collectors.joining("\n"));
  }

  private Optional<Bundle> app() {
    return Arrays.stream(context.getBundles())
        .filter(bundle -> "org.stableinfluence.app".equals(bundle.getSymbolicName()))
        .findFirst();
  }

  private static String json(ObservableTask task) {
    // Cytoscape's own commands give JSON only with a core app that may not be installed.
    boolean ours = task.getClass().getName().startsWith("org.stableinfluence.");
    Object result = ours ? task.<Object>getResults(JSONResult.class) : null;
    return result instanceof JSONResult json ? json.getJSON() : "";
  }

  private static TaskMonitor silentMonitor() {
    return proxy(TaskMonitor.class, (self, method, args) -> null);
  }

  private static <T> T proxy(Class<T> type, InvocationHandler handler) {
    return type.cast(Proxy.newProxyInstance(type.getClassLoader(), new Class<?>[] {type}, handler));
  }

  private void serve(Path mailbox) {
    try {
      while (true) {
        try (DirectoryStream<Path> requests = Files.newDirectoryStream(mailbox, "*.request")) {
          for (Path request : requests) {
            String[] parts = Files.readString(request).split("\n", 2);
            Files.delete(request);
            new Thread(() -> reply(request.toString().replace(".request", ""), parts)).start();
          }
        }
        Thread.sleep(10);
      }
    } catch (IOException | InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  private void reply(String stem, String[] request) {
    String text;
    String ending = ".ok";
    try {
      text = answer(request[0], request[1]);
    } catch (Exception | LinkageError e) {
      StringWriter trace = new StringWriter();
      e.printStackTrace(new PrintWriter(trace));
      text = trace.toString();
      ending = ".failed";
    }
    try {
      Files.move(Files.writeString(Path.of(stem + ".part"), text), Path.of(stem + ending));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private boolean presetStylesLoaded() {
    return service(VisualMappingManager.class).getAllVisualStyles().size() > 2
        && Thread.getAllStackTraces().values().stream()
            .flatMap(Arrays::stream)
            .noneMatch(frame -> frame.getClassName().contains("ImportDefaultVizmapTask"));
  }
}
