package org.stableinfluence.app.command;

import java.util.List;
import java.util.function.BiConsumer;
import org.cytoscape.model.CyNode;
import org.stableinfluence.app.network.Lock;
import org.stableinfluence.app.platform.Action;
import org.stableinfluence.app.platform.Services;
import org.stableinfluence.app.workbench.Workbench;
import org.stableinfluence.app.workbench.Workspace;

/** The items of {@code Apps > Stable Influence}, and of the menu on a node. */
public final class Menus {
  private final Workspace workspace;

  private Menus(Workspace workspace) {
    this.workspace = workspace;
  }

  public static void register(Workspace workspace) {
    Services services = workspace.services();
    Action.of(() -> PictureTasks.ShowLegend.toggling(workspace))
        .menu("Show or Hide Legend", 20, "Put a legend on the canvas, or take it off")
        .startsGroup()
        .needsNetwork()
        .register(services);
    Action.of(() -> new QuestionTasks.OpenExample(workspace))
        .menu("Open Example", 30, "Open Zachary's karate club with its optimal seeds")
        .startsGroup()
        .register(services);

    Action.of(() -> new GenerateTasks.Dialog(workspace))
        .menu("Generate Network...", 31, "Make one of the paper's networks, or an example")
        .register(services);
    Menus menus = new Menus(workspace);
    menus.onNodes(
        "Subsidize Selected Nodes",
        2,
        "Add them to the seeds on show, and see what follows",
        (workbench, nodes) -> workbench.inputs().whatIf(nodes, true));
    menus.onNodes(
        "Unsubsidize Selected Nodes",
        3,
        "Take them out of the seeds on show, and see what follows",
        (workbench, nodes) -> workbench.inputs().whatIf(nodes, false));
    menus.onNodes(
        "Lock Selected Nodes In",
        4,
        "Find Optimal Seeds must make them seeds",
        (workbench, nodes) -> workbench.inputs().lock(nodes, Lock.IN));
    menus.onNodes(
        "Lock Selected Nodes Out",
        5,
        "Find Optimal Seeds may not make them seeds",
        (workbench, nodes) -> workbench.inputs().lock(nodes, Lock.OUT));
    menus.onNodes(
        "Unlock Selected Nodes",
        6,
        "Find Optimal Seeds may choose freely again",
        (workbench, nodes) -> workbench.inputs().lock(nodes, Lock.FREE));
  }

  private void onNodes(
      String title, double place, String tooltip, BiConsumer<Workbench, List<CyNode>> edit) {
    Action.of(
            () ->
                new InputTasks.EditNodes(
                    title, workspace, workspace.current().orElseThrow().network(), null, edit))
        .menu(title, place, tooltip)
        .needsSelection()
        .register(workspace.services());
    Action.onNode(
        workspace.services(),
        title,
        place,
        (network, node) -> new InputTasks.EditNodes(title, workspace, network, node, edit));
  }
}
