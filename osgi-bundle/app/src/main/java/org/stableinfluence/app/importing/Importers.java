package org.stableinfluence.app.importing;

import java.util.List;
import java.util.Map;
import java.util.Set;
import org.cytoscape.io.read.InputStreamTaskFactory;
import org.stableinfluence.app.platform.Action;
import org.stableinfluence.app.platform.Services;
import org.stableinfluence.format.Format;

/** Offers the ways to import a network. */
public final class Importers {
  private static final String EXAMPLE =
      """
      {"formatVersion": 1, "network": 128, "name": "advice.csv", "nodes": 24, "edges": 61,
       "notes": ["The file was read as a matrix of 24 people, each row pointing to its columns."]}
      """;

  private Importers() {}

  public static void register(Services services) {
    for (ImportFilter filter :
        List.of(
            new ImportFilter(services, Format.PAJEK, "Pajek", Set.of("net", "paj")),
            new ImportFilter(services, Format.UCINET, "UCINET DL", Set.of("dl", "dat")),
            new ImportFilter(services, Format.GEXF, "GEXF", Set.of("gexf")))) {
      services.register(filter, Map.of(), InputStreamTaskFactory.class);
    }
    Action.onSwing(() -> ImportDialog.open(services))
        .menu(
            ImportDialog.TITLE + "...",
            30,
            "Open a table, a workbook, a survey export or a network file, and see how it is read")
        .register(services);
    Action.of(() -> new ImportCommand(services))
        .command(
            "import",
            "Import a network from a file",
            "Reads a matrix, a nomination list or an edge list (as text or in an Excel workbook), or a Pajek, UCINET DL, GraphML, GML, GEXF or SIF file as the command line does, into a collection of its own, and makes it current.",
            EXAMPLE)
        .register(services);
  }
}
