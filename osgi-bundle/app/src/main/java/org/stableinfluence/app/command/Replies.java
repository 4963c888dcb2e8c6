package org.stableinfluence.app.command;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Collection;
import java.util.List;
import java.util.function.Consumer;
import org.cytoscape.model.CyNetwork;
import org.cytoscape.model.CyNode;
import org.stableinfluence.app.platform.Reply;
import org.stableinfluence.app.run.Run;
import org.stableinfluence.app.run.Settings;
import org.stableinfluence.plan.Effort;
import org.stableinfluence.plan.Goal;
import org.stableinfluence.report.Json;

/** The answers of commands. */
final class Replies {
  private Replies() {}

  static Reply of(Run run) {
    return new Reply(withNotes(run.answer().sentence(), run.answer().notes()), json(run));
  }

  static ObjectNode json(Run run) {
    ObjectNode json = run.answer().json().put("run", run.id()).put("name", run.name());
    ModelArguments.describe(run.answer().settings().model(), Json.settings(json));
    return json;
  }

  /** A sentence, which is also the JSON's {@code summary}, and whatever else the JSON holds. */
  static Reply saying(String sentence, Consumer<ObjectNode> details) {
    ObjectNode json = Reply.newJson().put("summary", sentence);
    details.accept(json);
    return new Reply(sentence, json);
  }

  static String withNotes(String sentence, List<String> notes) {
    return notes.isEmpty() ? sentence : sentence + " " + String.join(" ", notes);
  }

  static void names(CyNetwork network, Collection<CyNode> nodes, ArrayNode array) {
    nodes.stream().map(node -> NodeList.name(network, node)).sorted().forEach(array::add);
  }

  static ObjectNode settings(Settings settings, ObjectNode json) {
    ModelArguments.describe(settings.model(), json);
    settings.subsidy().duration().ifPresent(steps -> json.put("duration", steps));
    if (settings.goal() instanceof Goal.SpendBudget goal) {
      json.put("budget", goal.budget());
    } else if (settings.goal() instanceof Goal.ConvertEveryone goal) {
      goal.deadline().ifPresent(step -> json.put("deadline", step));
    }
    Effort effort = settings.effort();
    effort.workLimit().ifPresent(work -> json.put("workLimit", work));
    return json.put("method", settings.method().label())
        .put("timeLimit", effort.timeLimit())
        .put("threads", effort.threads())
        .put("randomSeed", effort.randomSeed());
  }
}
