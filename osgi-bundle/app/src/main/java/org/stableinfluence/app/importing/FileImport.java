package org.stableinfluence.app.importing;

import java.nio.file.Path;
import java.util.function.Supplier;
import org.cytoscape.work.TaskMonitor;
import org.jspecify.annotations.Nullable;
import org.stableinfluence.app.platform.Services;
import org.stableinfluence.format.NetworkFiles;
import org.stableinfluence.format.ReadOptions;
import org.stableinfluence.format.RelationNeededException;
import org.stableinfluence.input.NetworkData;
import org.stableinfluence.model.BadInputException;

/** What the menu item and the command ask for: a file, and perhaps a node table for it. */
record FileImport(Path file, @Nullable Path nodeTable, ReadOptions options) {
  /** Reads the files, adds their network to the session and makes it current. */
  ImportedNetwork run(Services services, TaskMonitor monitor) {
    NetworkData data =
        worded(
            () -> {
              NetworkData ties = NetworkFiles.read(file, options);
              return nodeTable == null ? ties : NetworkFiles.addNodeTable(ties, nodeTable, options);
            });
    ImportedNetwork imported =
        ImportedNetwork.of(services, data, String.valueOf(file.getFileName()), monitor);
    imported.addToSession();
    return imported;
  }

  /** Reads with errors that name options as Cytoscape does. A question passes unchanged. */
  static NetworkData worded(Supplier<NetworkData> reading) {
    try {
      return reading.get();
    } catch (RelationNeededException question) {
      throw question;
    } catch (BadInputException problem) {
      throw reworded(problem);
    }
  }

  /** The readers name the command line's options, such as {@code --format edge-list}. */
  static BadInputException reworded(BadInputException problem) {
    String message =
        String.valueOf(problem.getMessage())
            .replace("(--nodes)", "(nodes=)")
            .replace("(--encoding,", "(encoding=,")
            .replaceAll("\\(--(\\w+) ", "($1=");
    return new BadInputException(message, problem);
  }
}
