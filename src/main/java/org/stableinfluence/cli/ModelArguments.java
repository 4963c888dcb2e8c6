package org.stableinfluence.cli;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.stableinfluence.format.Format;
import org.stableinfluence.format.NetworkFiles;
import org.stableinfluence.format.ReadOptions;
import org.stableinfluence.input.Attribute;
import org.stableinfluence.input.ModelInput;
import org.stableinfluence.input.ModelOptions;
import org.stableinfluence.input.NetworkData;
import org.stableinfluence.input.ThresholdUnit;
import org.stableinfluence.input.Typed;
import org.stableinfluence.model.Direction;
import org.stableinfluence.model.Subsidy;
import org.stableinfluence.report.Json;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The network, the model options and the duration: a mixin for every command that reads one. */
final class ModelArguments {
  @Parameters(
      paramLabel = "NETWORK",
      description =
          "Edge list, matrix, nomination list, Pajek, UCINET DL, GraphML, GML, GEXF or SIF file.")
  private Path network = Path.of("");

  @Option(
      names = "--alpha",
      paramLabel = "A",
      description = "Threshold of those who have none of their own, as 0.5 (default), 50%% or 1/2.")
  private @Nullable String alpha;

  @Option(
      names = "--nodes",
      paramLabel = "FILE",
      description = "Table with a name column and any of alpha, cost, eligible and subsidy.")
  private @Nullable Path nodes;

  @Option(
      names = "--weight",
      paramLabel = "COLUMN",
      description = "Edge column with tie strengths. Without it every tie counts the same.")
  private @Nullable String weight;

  @Option(
      names = "--direction",
      paramLabel = "WAY",
      description =
          "ignore (default): ties work both ways. forward: the source influences the target."
              + " reverse: the target influences the source.")
  private Direction direction = Direction.IGNORE;

  @Option(
      names = "--duration",
      paramLabel = "D",
      description = "Subsidize for D steps. Without it, until adoption stops growing.")
  private @Nullable Integer duration;

  @Option(
      names = "--relation",
      paramLabel = "NAME",
      description =
          "Which relation to read from a file that holds several, or a 0/1 column of ties.")
  private @Nullable String relation;

  @Option(
      names = "--threshold-unit",
      paramLabel = "UNIT",
      description = "What a bare threshold means: auto (default), share, percent or count.")
  private ThresholdUnit unit = ThresholdUnit.AUTO;

  @Option(names = "--alpha-column", paramLabel = "COLUMN", description = "In place of alpha.")
  private @Nullable String alphaColumn;

  @Option(names = "--cost-column", paramLabel = "COLUMN", description = "In place of cost.")
  private @Nullable String costColumn;

  @Option(names = "--eligible-column", paramLabel = "COLUMN", description = "In place of eligible.")
  private @Nullable String eligibleColumn;

  @Option(names = "--subsidy-column", paramLabel = "COLUMN", description = "In place of subsidy.")
  private @Nullable String subsidyColumn;

  @Option(
      names = "--format",
      paramLabel = "FORMAT",
      description =
          "auto (default), edge-list, matrix, nominations, pajek, ucinet, graphml, gml, gexf or sif.")
  private Format format = Format.AUTO;

  @Option(
      names = "--header",
      paramLabel = "ANSWER",
      description = "Whether the first row names the columns: auto (default), yes or no.")
  private ReadOptions.Header header = ReadOptions.Header.AUTO;

  @Option(
      names = "--encoding",
      paramLabel = "NAME",
      description = "Character set of files that are not Unicode, such as windows-1250.")
  private @Nullable String encoding;

  Subsidy subsidy() {
    return duration == null ? Subsidy.TEMPORARY : Subsidy.lasting(duration);
  }

  /** The files that are read, and so must never be written. */
  List<Path> inputs() {
    return nodes == null ? List.of(network) : List.of(network, nodes);
  }

  ModelOptions options() {
    ModelOptions options =
        ModelOptions.DEFAULT
            .withUnit(unit)
            .withDirection(direction)
            .withColumn(Attribute.WEIGHT, weight)
            .withColumn(Attribute.ALPHA, alphaColumn)
            .withColumn(Attribute.COST, costColumn)
            .withColumn(Attribute.ELIGIBLE, eligibleColumn)
            .withColumn(Attribute.SUBSIDY, subsidyColumn);
    return alpha == null ? options : options.withAlpha(alpha);
  }

  /** Reads the files. */
  NetworkData data() {
    ReadOptions reading =
        ReadOptions.DEFAULT
            .withFormat(format)
            .withRelation(relation)
            .withWeight(weight)
            .withEncoding(encoding)
            .withHeader(header);
    NetworkData data = NetworkFiles.read(network, reading);
    return nodes == null ? data : NetworkFiles.addNodeTable(data, nodes, reading);
  }

  /** Checks the options, reads the files and makes the model. */
  ModelInput read() {
    ModelOptions options = options();
    return ModelInput.from(data(), options);
  }

  /** Adds these arguments to an answer's settings, and returns the answer. */
  ObjectNode recordIn(ObjectNode json) {
    ObjectNode settings = Json.settings(json).put("network", network.toString());
    Json.putModel(settings, options());
    subsidy().duration().ifPresent(steps -> settings.put("duration", steps));
    putIfGiven(settings, "nodes", nodes);
    putIfGiven(settings, "relation", relation);
    putIfGiven(settings, "format", format == Format.AUTO ? null : Typed.keyword(format));
    putIfGiven(
        settings, "header", header == ReadOptions.Header.AUTO ? null : Typed.keyword(header));
    putIfGiven(settings, "encoding", encoding);
    return json;
  }

  private static void putIfGiven(ObjectNode settings, String key, @Nullable Object value) {
    if (value != null) {
      settings.put(key, value.toString());
    }
  }
}
