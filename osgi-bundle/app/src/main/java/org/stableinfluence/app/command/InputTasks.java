package org.stableinfluence.app.command;

import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.function.BiConsumer;
import org.cytoscape.model.CyNetwork;
import org.cytoscape.model.CyNode;
import org.cytoscape.work.TaskMonitor;
import org.cytoscape.work.Tunable;
import org.jspecify.annotations.Nullable;
import org.stableinfluence.app.network.Lock;
import org.stableinfluence.app.network.Selection;
import org.stableinfluence.app.platform.Reply;
import org.stableinfluence.app.platform.ReplyTask;
import org.stableinfluence.app.run.Run;
import org.stableinfluence.app.workbench.Workbench;
import org.stableinfluence.app.workbench.Workspace;
import org.stableinfluence.input.Typed;
import org.stableinfluence.model.BadInputException;
import org.stableinfluence.text.Words;

/** The commands and menu items that edit the input columns. */
public final class InputTasks {
  private static final String SIMULATE_HELP =
      "`true` also runs the dynamics under the network's settings, as the run \"What if\".";

  private InputTasks() {}

  private static Reply subsidy(Workbench workbench, boolean simulated) {
    if (simulated) {
      return Replies.of(workbench.requireShown());
    }
    List<CyNode> seeds = workbench.inputs().subsidized();
    return Reply.saying(
        Words.count(seeds.size(), "person is", "people are") + " subsidized.",
        json -> Replies.names(workbench.network(), seeds, json.putArray("seeds")));
  }

  /** The command {@code influence set subsidy}. */
  public static final class SetSubsidy extends WorkbenchTask {
    @Tunable(
        description = "Seeds",
        longDescription = "Subsidize these nodes and no others: " + NodeList.HELP,
        exampleStringValue = "A,B",
        context = "nogui")
    public @Nullable String subsidize;

    @Tunable(
        description = "Nodes",
        longDescription =
            "In place of `subsidize`: the nodes to add or take out, by default the selected ones.",
        context = "nogui")
    public @Nullable String nodeList;

    @Tunable(
        description = "Subsidy",
        longDescription =
            "`true` (the default) adds `nodeList` to the subsidy; `false` takes it out.",
        context = "nogui")
    public @Nullable String subsidy;

    @Tunable(description = "Simulate", longDescription = SIMULATE_HELP, context = "nogui")
    public String simulate = "false";

    SetSubsidy(Workspace workspace) {
      super(workspace, "Set Subsidy");
    }

    @Override
    protected Reply reply(Workbench workbench, TaskMonitor monitor) {
      boolean whatIf = Typed.yesNo(simulate, "The option simulate");
      if (subsidize == null) {
        workbench
            .inputs()
            .subsidize(
                NodeList.parse(workbench.network(), Objects.toString(nodeList, "selected")),
                subsidy == null || Typed.yesNo(subsidy, "The option subsidy"),
                whatIf);
      } else if (nodeList == null && subsidy == null) {
        workbench.inputs().replaceSubsidy(NodeList.parse(workbench.network(), subsidize), whatIf);
      } else {
        throw new BadInputException(
            "Give subsidize to replace the subsidy, or nodeList and subsidy to edit it; not both.");
      }
      return subsidy(workbench, whatIf);
    }
  }

  /** The command {@code influence what if}. */
  public static final class WhatIf extends WorkbenchTask {
    @Tunable(
        description = "Nodes",
        longDescription =
            "Whom to add or take out, by default the selected nodes: " + NodeList.HELP,
        exampleStringValue = "A,B",
        context = "nogui")
    public String nodeList = "selected";

    @Tunable(
        description = "Subsidy",
        longDescription = "`true` (the default) adds them to the seeds; `false` takes them out.",
        context = "nogui")
    public String subsidy = "true";

    WhatIf(Workspace workspace) {
      super(workspace, "What If");
    }

    @Override
    protected Reply reply(Workbench workbench, TaskMonitor monitor) {
      workbench
          .inputs()
          .whatIf(
              NodeList.parse(workbench.network(), nodeList),
              Typed.yesNo(subsidy, "The option subsidy"));
      return Replies.of(workbench.requireShown());
    }
  }

  /** The command {@code influence take seeds}. */
  public static final class TakeSeeds extends RunTask {
    @Tunable(description = "Simulate", longDescription = SIMULATE_HELP, context = "nogui")
    public String simulate = "false";

    TakeSeeds(Workspace workspace) {
      super(workspace, "Take Seeds as the Subsidy");
    }

    @Override
    Reply reply(Workbench workbench, Run chosen) {
      boolean whatIf = Typed.yesNo(simulate, "The option simulate");
      workbench.inputs().takeSeeds(chosen, whatIf);
      return subsidy(workbench, whatIf);
    }
  }

  /** The command {@code influence set lock}. */
  public static final class SetLock extends WorkbenchTask {
    @Tunable(
        description = "Nodes",
        longDescription = "Whom to lock or free, by default the selected nodes: " + NodeList.HELP,
        exampleStringValue = "A,B",
        context = "nogui")
    public String nodeList = "selected";

    @Tunable(
        description = "Lock",
        longDescription =
            "`in` (the default): seeds in every plan. `out`: seeds in no plan. `free`: the optimizer chooses.",
        exampleStringValue = "in",
        context = "nogui")
    public String lock = "in";

    SetLock(Workspace workspace) {
      super(workspace, "Lock Nodes");
    }

    @Override
    protected Reply reply(Workbench workbench, TaskMonitor monitor) {
      Lock chosen = Typed.choice(lock, "The lock", Lock.class);
      List<CyNode> nodes = NodeList.parse(workbench.network(), nodeList);
      workbench.inputs().lock(nodes, chosen);
      return Reply.saying(
          Words.count(nodes.size(), "person is", "people are")
              + (chosen == Lock.FREE ? " now " : " now locked ")
              + chosen.label()
              + ".",
          json -> json.put("nodes", nodes.size()).put("lock", chosen.label()));
    }
  }

  /** A menu item's edit of the selection, or of the node that was clicked. */
  static final class EditNodes extends ReplyTask {
    private final Workspace workspace;
    private final CyNetwork network;
    private final @Nullable CyNode clicked;
    private final BiConsumer<Workbench, List<CyNode>> edit;

    EditNodes(
        String title,
        Workspace workspace,
        CyNetwork network,
        @Nullable CyNode clicked,
        BiConsumer<Workbench, List<CyNode>> edit) {
      super(title);
      this.workspace = workspace;
      this.network = network;
      this.clicked = clicked;
      this.edit = edit;
    }

    @Override
    protected Reply reply(TaskMonitor monitor) {
      boolean alone = clicked != null && !Selection.of(network).contains(clicked);
      List<CyNode> nodes = alone ? Collections.singletonList(clicked) : NodeList.selected(network);
      edit.accept(workspace.of(network), nodes);
      String done = "Done for " + Words.people(nodes.size()) + ".";
      monitor.showMessage(TaskMonitor.Level.INFO, done);
      return Reply.saying(done, json -> {});
    }
  }
}
