package org.stableinfluence.app.platform;

import java.util.HashMap;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.Supplier;
import javax.swing.SwingUtilities;
import org.cytoscape.model.CyNetwork;
import org.cytoscape.model.CyNode;
import org.cytoscape.task.NodeViewTaskFactory;
import org.cytoscape.view.model.CyNetworkView;
import org.cytoscape.view.model.View;
import org.cytoscape.work.AbstractTask;
import org.cytoscape.work.Task;
import org.cytoscape.work.TaskFactory;
import org.cytoscape.work.TaskIterator;
import org.cytoscape.work.TaskMonitor;

/**
 * Offers a task as a menu item, a command, or both:
 *
 * <pre>{@code
 * Action.of(() -> new SomeTask(workspace))
 *     .menu("Run Dynamics", 4, "See what the subsidy leads to")
 *     .needsNetwork()
 *     .command("simulate", "Run the dynamics", "Subsidizes the people who...", exampleJson)
 *     .register(services);
 * }</pre>
 */
public final class Action {
  private static final String MENU = "Apps.Stable Influence";

  private final Supplier<? extends Task> tasks;
  private final Map<String, String> properties = new HashMap<>();

  private Action(Supplier<? extends Task> tasks) {
    this.tasks = tasks;
  }

  /** The supplier makes a new task for each use, usually a {@link ReplyTask}. */
  public static Action of(Supplier<? extends Task> tasks) {
    return new Action(tasks);
  }

  /**
   * For a menu item that opens a window. No task may wait for the user: Cytoscape's modal progress
   * dialog would come up over the window, and then neither could be closed.
   */
  public static Action onSwing(Runnable opening) {
    return of(
        () ->
            new AbstractTask() {
              @Override
              public void run(TaskMonitor monitor) {
                SwingUtilities.invokeLater(opening);
              }
            });
  }

  /**
   * Adds an item to {@code Apps > Stable Influence}.
   *
   * @param place sorts the menu: 0 panel, 1 to 19 the main job, 20 to 29 studies and reports, 30 to
   *     39 ways to get a network
   */
  public Action menu(String title, double place, String tooltip) {
    properties.putAll(menuItem(title, place));
    properties.put("inMenuBar", "true");
    properties.put("tooltip", tooltip);
    return this;
  }

  /** Draws a line above the menu item. */
  public Action startsGroup() {
    properties.put("insertSeparatorBefore", "true");
    return this;
  }

  /** Disables the menu item while there is no current network. */
  public Action needsNetwork() {
    properties.put("enableFor", "network");
    return this;
  }

  /** Disables the menu item while no node is selected. */
  public Action needsSelection() {
    properties.put("enableFor", "selectedNodes");
    return this;
  }

  /** Adds the command {@code influence NAME}. */
  public Action command(String name, String summary, String help, String exampleJson) {
    properties.put("commandNamespace", "influence");
    properties.put("command", name);
    properties.put("commandDescription", summary);
    properties.put("commandLongDescription", help);
    properties.put("commandSupportsJSON", "true");
    properties.put("commandExampleJSON", exampleJson);
    return this;
  }

  public void register(Services services) {
    TaskFactory factory =
        new TaskFactory() {
          @Override
          public TaskIterator createTaskIterator() {
            Task task = tasks.get();
            if (task instanceof ReplyTask command && !properties.containsKey("inMenuBar")) {
              command.misspellings = Misspellings.of(command);
            }
            return new TaskIterator(task);
          }

          @Override
          public boolean isReady() {
            return true;
          }
        };
    services.register(factory, properties, TaskFactory.class);
  }

  /** Adds an item to the menu that a right click on a node opens. */
  public static void onNode(
      Services services, String title, double place, BiFunction<CyNetwork, CyNode, Task> tasks) {
    NodeViewTaskFactory factory =
        new NodeViewTaskFactory() {
          @Override
          public TaskIterator createTaskIterator(View<CyNode> node, CyNetworkView view) {
            return new TaskIterator(tasks.apply(view.getModel(), node.getModel()));
          }

          @Override
          public boolean isReady(View<CyNode> node, CyNetworkView view) {
            return node != null && view != null;
          }
        };
    Map<String, String> item = new HashMap<>(menuItem(title, place));
    item.put("inMenuBar", "false");
    services.register(factory, item, NodeViewTaskFactory.class);
  }

  private static Map<String, String> menuItem(String title, double place) {
    return Map.of("preferredMenu", MENU, "title", title, "menuGravity", Double.toString(place));
  }
}
