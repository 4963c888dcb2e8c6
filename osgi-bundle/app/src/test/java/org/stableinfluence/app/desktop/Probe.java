package org.stableinfluence.app.desktop;

import java.awt.Color;
import java.awt.Component;
import java.awt.Rectangle;
import java.awt.Robot;
import java.awt.Toolkit;
import java.awt.datatransfer.Clipboard;
import java.awt.datatransfer.DataFlavor;
import java.awt.datatransfer.StringSelection;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.lang.reflect.InvocationHandler;
import java.lang.reflect.Method;
import java.lang.reflect.Proxy;
import java.net.URI;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.FutureTask;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import javax.swing.SwingUtilities;
import javax.swing.undo.UndoManager;
import org.cytoscape.application.CyApplicationManager;
import org.cytoscape.application.swing.CySwingApplication;
import org.cytoscape.application.swing.CytoPanelComponent;
import org.cytoscape.event.CyEventHelper;
import org.cytoscape.io.CyFileFilter;
import org.cytoscape.io.DataCategory;
import org.cytoscape.model.CyNetwork;
import org.cytoscape.model.CyNetworkManager;
import org.cytoscape.model.CyNode;
import org.cytoscape.view.model.CyNetworkView;
import org.cytoscape.view.model.CyNetworkViewManager;
import org.cytoscape.view.model.View;
import org.cytoscape.view.model.VisualProperty;
import org.cytoscape.view.presentation.annotations.Annotation;
import org.cytoscape.view.presentation.annotations.AnnotationManager;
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

  private final Hand hand =
      new Hand(() -> service(CySwingApplication.class).getJFrame(), this::panels);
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
      case "menu" -> run("title", argument);
      case "task" -> run("command", argument);
      case "cancel" -> {
        menuTask.cancel();
        yield "";
      }
      case "example" -> (String) factory("command", argument).getProperty("commandExampleJSON");
      case "services" -> services();
      case "filters" -> filters(URI.create(argument));
      case "started" -> Boolean.toString(app().orElseThrow().getState() == Bundle.ACTIVE);
      case "column" -> column(argument);
      case "view" -> onSwing(() -> view(argument));
      case "take" -> onSwing(() -> hand.take(argument));
      case "rightClick" -> onSwing(() -> rightClick(argument));
      case "read" -> onSwing(() -> lines(hand.read()));
      case "actions" -> onSwing(() -> lines(Stream.concat(hand.actions(), menuItems())));
      case "dialogs" ->
          onSwing(() -> lines(Hand.dialogs().map(open -> "Dialog: " + open.getTitle())));
      case "tidy" ->
          onSwing(
              () -> {
                hand.tidy();
                clipboard().setContents(new StringSelection(""), null);
                return "";
              });
      case "clipboard" -> (String) clipboard().getData(DataFlavor.stringFlavor);
      case "state" ->
          edits().getUndoPresentationName() + service(CyNetworkManager.class).getNetworkSet();
      case "networks" ->
          lines(
              service(CyNetworkManager.class).getNetworkSet().stream()
                  .map(network -> network.getSUID().toString()));
      case "screenshot" -> {
        Rectangle screen = new Rectangle(Toolkit.getDefaultToolkit().getScreenSize());
        ImageIO.write(new Robot().createScreenCapture(screen), "png", Path.of(argument).toFile());
        yield argument;
      }
      case "annotations" ->
          service(CyNetworkViewManager.class)
              .getNetworkViews(service(CyApplicationManager.class).getCurrentNetwork())
              .stream()
              .flatMap(view -> service(AnnotationManager.class).getAnnotations(view).stream())
              .map(Annotation::getName)
              .collect(Collectors.joining("\n"));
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
      case "threads" -> threads(".*(influence|ojalgo).*");
      case "busy" -> threads("");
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
  private String run(String key, String name) throws Exception {
    menuTask = ((TaskFactory) context.getService(factory(key, name))).createTaskIterator().next();
    menuTask.run(silentMonitor());
    return json((ObservableTask) menuTask);
  }

  private static String onSwing(Callable<String> work) throws Exception {
    FutureTask<String> task = new FutureTask<>(work);
    SwingUtilities.invokeLater(task);
    return task.get();
  }

  private static String lines(Stream<String> lines) {
    return lines.collect(Collectors.joining("\n"));
  }

  private static Clipboard clipboard() {
    return Toolkit.getDefaultToolkit().getSystemClipboard();
  }

  private Stream<ServiceReference<?>> offered() {
    return app().map(Bundle::getRegisteredServices).stream().flatMap(Arrays::stream);
  }

  private List<Component> panels() {
    return offered()
        .map(context::getService)
        .filter(CytoPanelComponent.class::isInstance)
        .map(panel -> ((CytoPanelComponent) panel).getComponent())
        .toList();
  }

  private Stream<String> menuItems() {
    return offered()
        .filter(item -> item.getProperty("preferredMenu") != null)
        .map(
            item ->
                ("true".equals(item.getProperty("inMenuBar")) ? "Menu > " : "node > ")
                    + item.getProperty("title"));
  }

  private String rightClick(String name) throws ReflectiveOperationException {
    CyNetwork network = service(CyApplicationManager.class).getCurrentNetwork();
    CyNetworkView view =
        service(CyNetworkViewManager.class).getNetworkViews(network).iterator().next();
    View<CyNode> node =
        network.getNodeList().stream()
            .filter(one -> name.equals(network.getRow(one).getRaw(CyNetwork.NAME)))
            .map(view::getNodeView)
            .findFirst()
            .orElseThrow();
    double scale = number(view, "NETWORK_SCALE_FACTOR");
    return hand.rightClick(
        scale * (number(node, "NODE_X_LOCATION") - number(view, "NETWORK_CENTER_X_LOCATION")),
        scale * (number(node, "NODE_Y_LOCATION") - number(view, "NETWORK_CENTER_Y_LOCATION")));
  }

  private static double number(View<?> view, String name) throws ReflectiveOperationException {
    return (Double) view.getVisualProperty(property(name));
  }

  private static VisualProperty<?> property(String name) throws ReflectiveOperationException {
    return (VisualProperty<?>) BasicVisualLexicon.class.getField(name).get(null);
  }

  private UndoManager edits() throws ReflectiveOperationException {
    Class<?> type = Class.forName("org.cytoscape.work.swing.undo.SwingUndoSupport");
    return (UndoManager) type.getMethod("getUndoManager").invoke(service(type));
  }

  private String undoOrRedo(String verb) throws Exception {
    UndoManager edits = edits();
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
    VisualProperty<?> property = property(name);
    CyNetwork network = service(CyApplicationManager.class).getCurrentNetwork();
    return service(CyNetworkViewManager.class).getNetworkViews(network).stream()
        .map(view -> byNode(network, node -> view.getNodeView(node).getVisualProperty(property)))
        .collect(Collectors.joining("\n"));
  }

  private static String byNode(CyNetwork network, Function<CyNode, Object> value) {
    return network.getNodeList().stream()
        .map(node -> network.getRow(node).getRaw(CyNetwork.NAME) + "\t" + text(value.apply(node)))
        .sorted()
        .collect(Collectors.joining("\n"));
  }

  private static String text(Object value) {
    return value instanceof Color colour
        ? "#%06X".formatted(colour.getRGB() & 0xFFFFFF)
        : Objects.toString(value, "");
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

  /** The app's file filters that take the address. */
  private String filters(URI address) {
    return Arrays.stream(app().orElseThrow().getRegisteredServices())
        .map(service -> (Object) context.getService(service))
        .filter(CyFileFilter.class::isInstance)
        .map(CyFileFilter.class::cast)
        .filter(filter -> filter.accepts(address, DataCategory.NETWORK))
        .map(CyFileFilter::getDescription)
        .collect(Collectors.joining("\n"));
  }

  /** One line for each of the app's services: its command if it is one, else its type. */
  private String services() {
    return offered()
        .map(
            service ->
                service.getProperty("command") != null
                    ? "command " + service.getProperty("command")
                    : ((String[]) service.getProperty("objectClass"))[0])
        .collect(Collectors.joining("\n"));
  }

  /** The threads that have such a name, or that are running the app's code. */
  private static String threads(String names) {
    return Thread.getAllStackTraces().entrySet().stream()
        .filter(
            thread ->
                thread.getKey().getName().toLowerCase(Locale.ROOT).matches(names)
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
