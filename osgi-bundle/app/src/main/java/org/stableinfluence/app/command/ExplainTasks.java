package org.stableinfluence.app.command;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import org.cytoscape.model.CyNode;
import org.cytoscape.work.Tunable;
import org.stableinfluence.app.platform.Reply;
import org.stableinfluence.app.run.Run;
import org.stableinfluence.app.workbench.Playback;
import org.stableinfluence.app.workbench.Workbench;
import org.stableinfluence.app.workbench.Workspace;
import org.stableinfluence.dynamics.Outcome;
import org.stableinfluence.explain.Explanation;
import org.stableinfluence.explain.HoldoutGroup;
import org.stableinfluence.input.Cells;
import org.stableinfluence.input.Typed;
import org.stableinfluence.model.BadInputException;
import org.stableinfluence.report.Json;
import org.stableinfluence.text.Words;

/** The commands that look into a result. */
public final class ExplainTasks {
  private ExplainTasks() {}

  /** The command {@code influence explain}. */
  public static final class Explain extends RunTask {
    @Tunable(
        description = "Nodes",
        longDescription = "Whom to explain, by default the selected nodes: " + NodeList.HELP,
        exampleStringValue = "A",
        context = "nogui")
    public String nodeList = "selected";

    @Tunable(
        description = "Step",
        longDescription = "Explain the colour at this step, in place of the whole run.",
        context = "nogui")
    public String step = "none";

    Explain(Workspace workspace) {
      super(workspace, "Explain");
    }

    @Override
    Reply reply(Workbench workbench, Run chosen) {
      OptionalInt at = Typed.countOrNone(step, "The step");
      at.ifPresent(Playback::requireStep);
      Outcome outcome = chosen.answer().outcome();
      ObjectNode json = Json.start().put("run", chosen.id());
      ArrayNode people = json.putArray("people");
      List<String> lines = new ArrayList<>();
      for (CyNode node : NodeList.parse(workbench.network(), nodeList)) {
        String name = NodeList.name(workbench.network(), node);
        int person =
            chosen
                .answer()
                .snapshot()
                .roster()
                .person(node)
                .orElseThrow(
                    () ->
                        new BadInputException(
                            "The node "
                                + Cells.quoted(name)
                                + " was added after this run. Make a new run."));
        String why =
            at.isPresent()
                ? Explanation.atStep(outcome, person, at.getAsInt())
                : Explanation.of(outcome, person);
        people
            .addObject()
            .put("name", name)
            .put("SUID", node.getSUID())
            .put("role", outcome.role(person).label())
            .put("explanation", why);
        lines.add(name + ": " + why);
      }
      return new Reply(String.join("\n", lines), json);
    }
  }

  /** The command {@code influence list holdouts}. */
  public static final class Holdouts extends RunTask {
    Holdouts(Workspace workspace) {
      super(workspace, "List Holdout Groups");
    }

    @Override
    Reply reply(Workbench workbench, Run chosen) {
      Outcome outcome = chosen.answer().outcome();
      List<HoldoutGroup> groups = HoldoutGroup.leftBy(outcome);
      ObjectNode json = Json.start().put("run", chosen.id());
      ArrayNode list = json.putArray("holdoutGroups");
      StringBuilder text =
          new StringBuilder(
              "The run leaves " + Words.count(groups.size(), "holdout group.", "holdout groups."));
      for (HoldoutGroup group : groups) {
        ArrayNode names = Json.names(outcome.population(), group.members());
        list.add(names);
        text.append('\n').append(names);
      }
      return new Reply(text.toString(), json);
    }
  }
}
