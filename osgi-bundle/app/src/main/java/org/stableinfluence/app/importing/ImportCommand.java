package org.stableinfluence.app.importing;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.file.Path;
import org.cytoscape.work.ContainsTunables;
import org.cytoscape.work.TaskMonitor;
import org.cytoscape.work.Tunable;
import org.stableinfluence.app.platform.Reply;
import org.stableinfluence.app.platform.ReplyTask;
import org.stableinfluence.app.platform.Services;
import org.stableinfluence.app.platform.Tunables;
import org.stableinfluence.format.NetworkFiles;
import org.stableinfluence.format.ReadOptionList;
import org.stableinfluence.format.ReadOptions;
import org.stableinfluence.input.NetworkData;
import org.stableinfluence.model.BadInputException;
import org.stableinfluence.report.Json;

/** The command {@code influence import}. */
public final class ImportCommand extends ReplyTask {
  private final Services services;

  @Tunable(
      description = "File",
      longDescription = "The full path of the network file.",
      exampleStringValue = "/data/advice.csv",
      required = true,
      context = "nogui")
  public String file = "";

  @Tunable(
      description = "Node table",
      longDescription = "The full path of a table with a `name` column and people's attributes.",
      exampleStringValue = "/data/people.csv",
      context = "nogui")
  public String nodes = "";

  @ContainsTunables public final Tunables reading = new Tunables(ReadOptionList.ALL.list());

  ImportCommand(Services services) {
    super("Import Network");
    this.services = services;
  }

  @Override
  protected Reply reply(TaskMonitor monitor) {
    ReadOptions options = ReadOptionList.ALL.read(reading.typed());
    Path ties = Path.of(file);
    NetworkData data;
    try {
      data = NetworkFiles.read(ties, nodes.isBlank() ? null : Path.of(nodes), options);
    } catch (BadInputException problem) {
      throw OptionWording.forCommand(problem);
    }
    ImportedNetwork imported =
        ImportedNetwork.of(services, data, String.valueOf(ties.getFileName()), monitor);
    imported.addToSession();
    ObjectNode json =
        Json.start()
            .put("network", imported.network().getSUID())
            .put("name", imported.title())
            .put("nodes", imported.network().getNodeCount())
            .put("edges", imported.network().getEdgeCount());
    imported.notes().forEach(json.putArray("notes")::add);
    return new Reply((imported.summary() + " " + String.join(" ", imported.notes())).strip(), json);
  }
}
