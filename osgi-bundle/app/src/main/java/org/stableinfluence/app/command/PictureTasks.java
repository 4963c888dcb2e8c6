package org.stableinfluence.app.command;

import com.fasterxml.jackson.databind.node.ArrayNode;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import org.cytoscape.work.ContainsTunables;
import org.cytoscape.work.TaskMonitor;
import org.cytoscape.work.Tunable;
import org.stableinfluence.app.platform.Reply;
import org.stableinfluence.app.platform.Tunables;
import org.stableinfluence.app.workbench.Exports;
import org.stableinfluence.app.workbench.Picture;
import org.stableinfluence.app.workbench.Workbench;
import org.stableinfluence.app.workbench.Workspace;
import org.stableinfluence.figure.FigureOptions;
import org.stableinfluence.figure.Legend;
import org.stableinfluence.input.Typed;

/** The commands on the colouring, the legend and the figure. */
public final class PictureTasks {
  private PictureTasks() {}

  /** The command {@code influence export figure}. */
  public static final class ExportFigure extends FindingsTasks.Export {
    @ContainsTunables public final Tunables options = new Tunables(FigureOptions.ALL.list());

    ExportFigure(Workspace workspace) {
      super(workspace, "Export Figure");
    }

    @Override
    String write(Workbench workbench, Path path) {
      return Exports.figure(
          workbench.picture().figure(), FigureOptions.ALL.read(options.typed()), path);
    }
  }

  /** The command {@code influence show colours}. */
  public static final class ShowColours extends WorkbenchTask {
    @ContainsTunables
    public final Tunables options = new Tunables(List.of(FigureOptions.COLOUR_BY));

    ShowColours(Workspace workspace) {
      super(workspace, "Colour Network");
    }

    @Override
    protected Reply reply(Workbench workbench, TaskMonitor monitor) {
      workbench.picture().colourBy(FigureOptions.ALL.read(options.typed()).colourBy());
      return legend(workbench.picture());
    }
  }

  /** The command {@code influence show legend}, and the menu item that turns it on or off. */
  public static final class ShowLegend extends WorkbenchTask {
    @Tunable(
        description = "Visible",
        longDescription =
            "`yes` (the default) puts the legend on the canvas, and `no` takes it off.",
        exampleStringValue = "yes",
        context = "nogui")
    public String visible = "yes";

    ShowLegend(Workspace workspace) {
      super(workspace, "Show Legend");
    }

    static ShowLegend toggling(Workspace workspace) {
      ShowLegend task = new ShowLegend(workspace);
      task.visible =
          workspace.current().filter(mine -> mine.picture().hasCanvasLegend()).isPresent()
              ? "no"
              : "yes";
      return task;
    }

    @Override
    protected Reply reply(Workbench workbench, TaskMonitor monitor) {
      workbench.picture().showCanvasLegend(Typed.yesNo(visible, "The option visible"));
      return legend(workbench.picture());
    }
  }

  private static Reply legend(Picture picture) {
    Legend legend = picture.legend().orElse(new Legend("No run", List.of(), List.of()));
    return Reply.saying(
        legend.entries().stream()
            .map(Legend.Entry::text)
            .collect(Collectors.joining(", ", legend.title() + ": ", ".")),
        json -> {
          json.put(FigureOptions.COLOUR_BY.name(), Typed.keyword(picture.colouring()));
          json.put("visible", picture.hasCanvasLegend());
          ArrayNode entries = json.putArray("legend");
          legend
              .entries()
              .forEach(
                  entry ->
                      entries
                          .addObject()
                          .put("label", entry.label())
                          .put("people", entry.people().size()));
        });
  }
}
