package org.stableinfluence.app.command;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Collection;
import java.util.List;
import org.cytoscape.model.CyNetwork;
import org.cytoscape.model.CyNode;
import org.stableinfluence.app.platform.Reply;
import org.stableinfluence.app.run.Run;

/** The answers of commands. */
public final class Replies {
  private Replies() {}

  /** The run in words with its notes, and its JSON. */
  public static Reply of(Run run) {
    return new Reply(
        withNotes(
            withNotes(run.answer().sentence(), run.answer().evaluation().remarks()),
            run.answer().notes()),
        json(run));
  }

  static ObjectNode json(Run run) {
    return run.answer().json().put("run", run.id()).put("name", run.name());
  }

  static String withNotes(String sentence, List<String> notes) {
    return notes.isEmpty() ? sentence : sentence + " " + String.join(" ", notes);
  }

  static void names(CyNetwork network, Collection<CyNode> nodes, ArrayNode array) {
    nodes.stream().map(node -> NodeList.name(network, node)).sorted().forEach(array::add);
  }
}
