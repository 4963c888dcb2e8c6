package org.stableinfluence.app.command;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.cytoscape.work.TaskMonitor;
import org.cytoscape.work.Tunable;
import org.stableinfluence.app.network.Snapshot;
import org.stableinfluence.app.platform.Reply;
import org.stableinfluence.app.workbench.Workbench;
import org.stableinfluence.app.workbench.Workspace;
import org.stableinfluence.format.OutputFile;
import org.stableinfluence.option.GoalOptions;
import org.stableinfluence.option.Settings;
import org.stableinfluence.program.Program;
import org.stableinfluence.program.ProgramFormat;
import org.stableinfluence.report.Json;

/** The command {@code influence export program}. */
public final class ExportProgram extends SettingsTask {
  @Tunable(
      description = "File",
      longDescription = "The full path of the file to write, ending in `.lp` or `.mps`.",
      exampleStringValue = "/data/village.lp",
      required = true,
      context = "nogui")
  public String file = "";

  ExportProgram(Workspace workspace) {
    super(
        workspace,
        "Export Integer Program",
        Settings.join(Settings.OF_DYNAMICS, GoalOptions.ALL.list()));
  }

  @Override
  protected Reply reply(Workbench workbench, TaskMonitor monitor) {
    ProgramFormat format = ProgramFormat.of(file);
    OutputFile output = OutputFile.at(Path.of(file), List.of());
    Settings asked = asked(workbench);
    Snapshot snapshot = workbench.snapshot(asked.model());
    Program program = Program.of(snapshot.question(asked.subsidy(), asked.goal()));
    output.write(out -> format.write(program, out));
    List<String> notes = new ArrayList<>(snapshot.notes());
    notes.addAll(ProgramFormat.cautions(program));
    ObjectNode json =
        Json.start()
            .put("file", file)
            .put("variables", program.variables())
            .put("rows", program.rows().size());
    notes.forEach(json.putArray("notes")::add);
    return new Reply(Replies.withNotes("The program was written to " + file + ".", notes), json);
  }
}
