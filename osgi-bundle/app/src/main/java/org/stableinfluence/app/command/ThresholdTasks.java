package org.stableinfluence.app.command;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.cytoscape.model.CyNode;
import org.cytoscape.work.ContainsTunables;
import org.cytoscape.work.TaskMonitor;
import org.cytoscape.work.Tunable;
import org.jspecify.annotations.Nullable;
import org.stableinfluence.app.platform.Reply;
import org.stableinfluence.app.platform.Tunables;
import org.stableinfluence.app.workbench.ThresholdEditor;
import org.stableinfluence.app.workbench.Workbench;
import org.stableinfluence.app.workbench.Workspace;
import org.stableinfluence.chart.ImageFile;
import org.stableinfluence.estimate.Estimate;
import org.stableinfluence.estimate.EstimateCharts;
import org.stableinfluence.estimate.EstimateOptions;
import org.stableinfluence.estimate.EstimateTable;
import org.stableinfluence.input.Attribute;
import org.stableinfluence.input.ThresholdSource;
import org.stableinfluence.input.ThresholdUnit;
import org.stableinfluence.input.Typed;
import org.stableinfluence.option.Option;
import org.stableinfluence.option.Options;
import org.stableinfluence.option.Settings;
import org.stableinfluence.report.Json;
import org.stableinfluence.text.Words;

/** The commands that give people thresholds. */
public final class ThresholdTasks {
  private static final List<Option> OF_TIES =
      Options.MODEL.list().stream()
          .filter(
              option ->
                  option.equals(Options.DIRECTION)
                      || option.type().column().filter(Attribute::ofEdges).isPresent())
          .toList();

  private ThresholdTasks() {}

  /** The command {@code influence set alpha}. */
  public static final class SetAlpha extends WorkbenchTask {
    @ContainsTunables public final Tunables options = new Tunables(ThresholdArguments.ALL);

    @Tunable(
        description = "Nodes",
        longDescription = "Whose thresholds to set, by default all: " + NodeList.HELP,
        exampleStringValue = "all",
        context = "nogui")
    public String nodeList = "all";

    SetAlpha(Workspace workspace) {
      super(workspace, "Set Thresholds");
    }

    @Override
    protected Reply reply(Workbench workbench, TaskMonitor monitor) {
      ThresholdSource source = new ThresholdArguments(options.typed()).source();
      List<CyNode> nodes = NodeList.parse(workbench.network(), nodeList);
      List<String> notes = new ArrayList<>(workbench.inputs().setThresholds(source, nodes));
      // Scripts rely on this meaning, so it is said and not asked.
      if (source instanceof ThresholdSource.Constant one
          && one.unit() == ThresholdUnit.AUTO
          && one.alpha() > 1) {
        notes.add(
            "A share above 1 means never adopting unaided. For a number of contacts, add thresholdUnit=count.");
      }
      String sentence = "The thresholds of " + Words.people(nodes.size()) + " were set.";
      Reply reply =
          Reply.saying(
              sentence,
              json -> notes.forEach(json.put("nodes", nodes.size()).putArray("notes")::add));
      return new Reply(Replies.withNotes(sentence, notes), reply.json());
    }
  }

  /** The command {@code influence thresholds}. */
  public static final class FromTimes extends WorkbenchTask {
    @ContainsTunables
    public final Tunables options =
        new Tunables(Settings.join(EstimateOptions.ALL.list(), OF_TIES));

    @Tunable(
        description = "Apply",
        longDescription = "`false` returns the estimate and changes nothing. Default true.",
        context = "nogui")
    public String apply = "true";

    @Tunable(
        description = "Chart",
        longDescription = "Also write the histogram and the fit to this `.svg` or `.png` file.",
        context = "nogui")
    public @Nullable String chart;

    FromTimes(Workspace workspace) {
      super(workspace, "Estimate Thresholds");
    }

    @Override
    protected Reply reply(Workbench workbench, TaskMonitor monitor) {
      boolean applies = Typed.yesNo(apply, "The option apply");
      Optional<ImageFile> image =
          Optional.ofNullable(chart).map(file -> ImageFile.at(Path.of(file), List.of()));
      ThresholdEditor editor = new ThresholdEditor(workbench);
      ThresholdEditor.Proposal proposal = editor.estimate(options.typed());
      Estimate estimate = proposal.estimate();
      image.ifPresent(file -> file.write(EstimateCharts.of(estimate)));
      if (applies) {
        editor.apply(proposal);
      }
      ObjectNode json = EstimateTable.json(estimate);
      Json.putModel(Json.settings(json), proposal.model());
      return new Reply(Replies.withNotes(json.path("summary").asText(), estimate.notes()), json);
    }
  }
}
