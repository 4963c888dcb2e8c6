package org.stableinfluence.app.release;

import static org.stableinfluence.app.workbench.FakeNetwork.fake;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.lang.reflect.Field;
import java.lang.reflect.Proxy;
import java.util.ArrayList;
import java.util.Dictionary;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.cytoscape.work.ContainsTunables;
import org.cytoscape.work.ObservableTask;
import org.cytoscape.work.Task;
import org.cytoscape.work.TaskFactory;
import org.cytoscape.work.TaskMonitor;
import org.cytoscape.work.Tunable;
import org.cytoscape.work.json.JSONResult;
import org.osgi.framework.BundleContext;
import org.stableinfluence.app.Activator;
import org.stableinfluence.app.workbench.FakeCytoscape;

/** The whole app, started on a {@link FakeCytoscape} and used through its commands alone. */
public final class HeadlessApp implements AutoCloseable {
  record Command(TaskFactory tasks, String example) {
    Task task() {
      return tasks.createTaskIterator().next();
    }
  }

  record Option(Object holder, Field field) {}

  public final List<String> menuItems = new ArrayList<>();
  final FakeCytoscape cytoscape = new FakeCytoscape();
  final Map<String, Command> commands = new TreeMap<>();
  private final Activator activator = new Activator();

  public HeadlessApp() {
    activator.start(
        (BundleContext)
            Proxy.newProxyInstance(
                getClass().getClassLoader(),
                new Class<?>[] {BundleContext.class},
                (self, method, args) -> {
                  if (method.getName().equals("registerService")
                      && args[2] instanceof Dictionary<?, ?> given
                      && "influence".equals(given.get("commandNamespace"))) {
                    commands.put(
                        (String) given.get("command"),
                        new Command(
                            (TaskFactory) args[1], (String) given.get("commandExampleJSON")));
                  }
                  if (method.getName().equals("registerService")
                      && args[2] instanceof Dictionary<?, ?> given
                      && given.get("preferredMenu") != null) {
                    boolean bar = "true".equals(given.get("inMenuBar"));
                    menuItems.add((bar ? "Menu > " : "node > ") + given.get("title"));
                  }
                  return method.invoke(cytoscape.context(), args);
                }));
  }

  /** The options that a command can set, found as Cytoscape finds them: on the task's instance. */
  static Map<String, Option> options(Object holder) throws IllegalAccessException {
    Map<String, Option> options = new TreeMap<>();
    for (Field field : holder.getClass().getFields()) {
      Tunable tunable = field.getAnnotation(Tunable.class);
      if (tunable != null && !tunable.context().equals("gui")) {
        options.put(field.getName(), new Option(holder, field));
      } else if (field.isAnnotationPresent(ContainsTunables.class)) {
        options.putAll(options(field.get(holder)));
      }
    }
    return options;
  }

  /** Runs a command such as {@code show run run=1}. No value may hold a space. */
  JsonNode run(String line) throws Exception {
    String[] parts = line.split(" (?=\\w+=)");
    Task task = Objects.requireNonNull(commands.get(parts[0]), line).task();
    Map<String, Option> options = options(task);
    for (int part = 1; part < parts.length; part++) {
      String[] given = parts[part].split("=", 2);
      Option option = Objects.requireNonNull(options.get(given[0]), parts[part]);
      boolean text = option.field().getType() == String.class;
      option.field().set(option.holder(), text ? given[1] : Boolean.valueOf(given[1]));
    }
    task.run(fake(TaskMonitor.class, (method, args) -> null));
    JSONResult result = ((ObservableTask) task).getResults(JSONResult.class);
    return new ObjectMapper().readTree(result.getJSON());
  }

  @Override
  public void close() {
    activator.stop(cytoscape.context());
    cytoscape.close();
  }
}
