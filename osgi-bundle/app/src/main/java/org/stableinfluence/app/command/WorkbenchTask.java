package org.stableinfluence.app.command;

import java.util.Set;
import org.cytoscape.command.StringToModel;
import org.cytoscape.model.CyNetwork;
import org.cytoscape.model.CyNetworkManager;
import org.cytoscape.work.TaskMonitor;
import org.cytoscape.work.Tunable;
import org.jspecify.annotations.Nullable;
import org.stableinfluence.app.platform.Reply;
import org.stableinfluence.app.platform.ReplyTask;
import org.stableinfluence.app.workbench.Workbench;
import org.stableinfluence.app.workbench.Workspace;
import org.stableinfluence.input.Cells;
import org.stableinfluence.model.BadInputException;

/** A task on one network: the one in its {@code network} option, or else the current one. */
public abstract class WorkbenchTask extends ReplyTask {
  @Tunable(
      description = "Network",
      longDescription = "The network's name, `SUID:123`, or `current` (the default).",
      exampleStringValue = "current",
      context = "nogui")
  public @Nullable String network;

  private final Workspace workspace;

  protected WorkbenchTask(Workspace workspace, String title) {
    super(title);
    this.workspace = workspace;
  }

  /** Does the work, off the Swing thread. */
  protected abstract Reply reply(Workbench workbench, TaskMonitor monitor) throws Exception;

  @Override
  protected final Reply reply(TaskMonitor monitor) throws Exception {
    return reply(workspace.of(chosen()), monitor);
  }

  private CyNetwork chosen() {
    CyNetwork found = workspace.services().get(StringToModel.class).getNetwork(network);
    if (found != null) {
      return found;
    }
    if (network != null && !network.isEmpty() && !network.equalsIgnoreCase("current")) {
      throw new BadInputException(
          "There is no network "
              + Cells.quoted(network)
              + ". Give its name, or SUID: and its number.");
    }
    // A script's first import leaves no network current.
    Set<CyNetwork> all = workspace.services().get(CyNetworkManager.class).getNetworkSet();
    if (all.size() != 1) {
      throw new BadInputException(
          all.isEmpty()
              ? "There is no network. Import one, or open the example."
              : "No network is current. Choose one, or name it with network=.");
    }
    return all.iterator().next();
  }
}
