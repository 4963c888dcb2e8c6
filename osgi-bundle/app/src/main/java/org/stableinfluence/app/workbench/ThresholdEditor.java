package org.stableinfluence.app.workbench;

import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.cytoscape.model.CyNode;
import org.jspecify.annotations.Nullable;
import org.stableinfluence.app.network.ColumnWriter;
import org.stableinfluence.app.network.KeptOrigin;
import org.stableinfluence.app.network.NetworkReading;
import org.stableinfluence.app.network.NodeColumn;
import org.stableinfluence.app.network.Roster;
import org.stableinfluence.app.network.Snapshot;
import org.stableinfluence.estimate.Estimate;
import org.stableinfluence.estimate.EstimateOptions;
import org.stableinfluence.estimate.EstimateTable;
import org.stableinfluence.estimate.Range;
import org.stableinfluence.estimate.ThresholdOrigin;
import org.stableinfluence.input.Attribute;
import org.stableinfluence.input.ModelInput;
import org.stableinfluence.input.ModelOptions;
import org.stableinfluence.input.ThresholdSource;
import org.stableinfluence.input.ThresholdUnit;
import org.stableinfluence.input.Thresholds;
import org.stableinfluence.input.UncertaintyOptions;
import org.stableinfluence.model.BadInputException;
import org.stableinfluence.model.Numbers;
import org.stableinfluence.model.Population;
import org.stableinfluence.text.Words;

/**
 * Gives a network's people thresholds, and records how they came about. Each edit is one Undo step.
 */
public final class ThresholdEditor {
  private static final NodeColumn LOW = shared(EstimateTable.LOW, Double.class);
  private static final NodeColumn HIGH = shared(EstimateTable.HIGH, Double.class);
  private static final String ESTIMATED = LOW.name() + "," + HIGH.name();

  /** An estimate that has changed nothing yet, and the options under which the ties were read. */
  public record Proposal(Estimate estimate, Roster roster, ModelOptions model) {}

  private final Workbench workbench;

  public ThresholdEditor(Workbench workbench) {
    this.workbench = workbench;
  }

  private static NodeColumn shared(String label, Class<?> type) {
    return new NodeColumn(Attribute.NAMESPACE + label, type, false);
  }

  /** Takes {@link EstimateOptions}, and settings to lay over the network's, as they were typed. */
  public Proposal estimate(Map<String, String> typed) {
    ModelOptions model = workbench.settings().with(typed).model();
    NetworkReading reading = read(model);
    return new Proposal(
        Estimate.of(reading.data(), model, EstimateOptions.ALL.read(typed)),
        reading.roster(),
        model);
  }

  /**
   * Writes the ranges, with their midpoints as the recorded thresholds, and sets the network up to
   * plan over them, with its ties read as they were for the estimate.
   */
  public void apply(Proposal proposal) {
    List<Range> ranges = proposal.estimate.ranges();
    ModelOptions next = readingShares(proposal.model, true);
    commit(
        next.withUncertainty(next.uncertainty().withRange(ESTIMATED)),
        writer -> {
          for (EstimateTable.Field field : EstimateTable.FIELDS) {
            writer.write(
                shared(field.name(), field.type()),
                proposal.roster,
                person -> field.value().apply(ranges.get(person)));
          }
          writer.write(
              NodeColumn.ALPHA,
              proposal.roster,
              person -> (ranges.get(person).low() + ranges.get(person).high()) / 2);
        },
        input -> ThresholdOrigin.of(proposal.estimate));
  }

  /** See {@link Inputs#setThresholds}. */
  List<String> set(ThresholdSource source, Collection<CyNode> nodes) {
    ModelOptions model = workbench.settings().model();
    NetworkReading reading = read(model);
    Thresholds thresholds = source.thresholds(reading.data(), model);
    boolean everyone = nodes.size() >= reading.data().names().size();
    Map<CyNode, @Nullable Double> shares = everyone ? new HashMap<>() : present(reading, model);
    for (CyNode node : nodes) {
      reading.roster().person(node).stream()
          .mapToObj(thresholds::of)
          .forEach(share -> shares.put(node, share.isPresent() ? share.getAsDouble() : null));
    }
    boolean keepsRanges = !everyone && model.uncertainty().range().equals(ESTIMATED);
    // Shares above 1 are meant, so they must not be queried as percentages or counts.
    ModelOptions next =
        readingShares(
            model,
            model.unit() == ThresholdUnit.SHARE
                || shares.values().stream().anyMatch(share -> share != null && share > 1));
    List<String> notes =
        source instanceof ThresholdSource.Constant one
            ? List.of(sentence(one))
            : thresholds.notes();
    String origin =
        (everyone ? "" : forSome(reading, model, nodes.size())) + String.join(" ", notes);
    commit(
        keepsRanges ? next.withUncertainty(model.uncertainty()) : next,
        writer -> {
          writer.write(NodeColumn.ALPHA, shares.keySet(), shares::get);
          if (keepsRanges) {
            Stream.of(LOW, HIGH).forEach(end -> writer.write(end, nodes, node -> null));
          }
        },
        input -> ThresholdOrigin.of(origin, input));
    return source instanceof ThresholdSource.Constant ? List.of() : notes;
  }

  private NetworkReading read(ModelOptions model) {
    NetworkReading reading = workbench.read(model);
    reading.groups().requireExpanded();
    return reading;
  }

  /** The thresholds to copy into the app's column, so that those who are not chosen keep theirs. */
  private Map<CyNode, @Nullable Double> present(NetworkReading reading, ModelOptions model) {
    UncertaintyOptions doubt = model.uncertainty();
    if (!doubt.worlds().isEmpty() || !List.of("", ESTIMATED).contains(doubt.range())) {
      throw new BadInputException(
          "Thresholds now come from %s, which would override those of the selection. Clear that setting, or set everyone's thresholds."
              .formatted(
                  doubt.range().isEmpty() ? "a table of worlds" : "the range " + doubt.range()));
    }
    Map<CyNode, @Nullable Double> shares = new HashMap<>();
    if (!inShares(model) || model.columns().containsKey(Attribute.ALPHA)) {
      Snapshot before = reading.snapshot(model);
      for (CyNode node : workbench.network().getNodeList()) {
        for (int person : reading.roster().person(node).stream().toArray()) {
          boolean unset = inShares(model) && before.missingThreshold().contains(person);
          shares.put(node, unset ? null : before.population().alpha(person));
        }
      }
    }
    return shares;
  }

  private static boolean inShares(ModelOptions model) {
    return model.unit() == ThresholdUnit.AUTO || model.unit() == ThresholdUnit.SHARE;
  }

  /**
   * Options that read the app's column as shares, without what would override it or lose its unit.
   */
  private static ModelOptions readingShares(ModelOptions model, boolean beyondDoubt) {
    UncertaintyOptions doubt = model.uncertainty().withRange("").withWorlds("");
    return model
        .withColumn(Attribute.ALPHA, null)
        .withUnit(beyondDoubt ? ThresholdUnit.SHARE : ThresholdUnit.AUTO)
        .withAlpha(inShares(model) ? model.alpha() : Population.DEFAULT_ALPHA)
        .withUncertainty(inShares(model) ? doubt : doubt.withDeviation(OptionalDouble.empty()));
  }

  private static String sentence(ThresholdSource.Constant one) {
    boolean inUnit = one.unit().appliesTo(one.alpha());
    return "Thresholds were set to %s."
        .formatted(
            inUnit && one.unit() == ThresholdUnit.COUNT
                ? Words.count(one.alpha(), "contact", "contacts")
                : Numbers.plain(one.alpha()) + (inUnit ? "%" : ""));
  }

  /** The origin so far, if it holds, and words that lead on to a change for some people. */
  private static String forSome(NetworkReading reading, ModelOptions model, int people) {
    return input(reading, model)
            .flatMap(input -> ThresholdOrigin.sentences(reading.origin(), input))
            .map(earlier -> earlier + " Then, for ")
            .orElse("For ")
        + Words.count(people, "chosen person", "chosen people")
        + ": ";
  }

  /** A mistake in another column must not stand in the way of setting thresholds. */
  private static Optional<ModelInput> input(NetworkReading reading, ModelOptions model) {
    try {
      return Optional.of(ModelInput.from(reading.data(), model));
    } catch (BadInputException e) {
      return Optional.empty();
    }
  }

  private void commit(
      ModelOptions next, Consumer<ColumnWriter> writing, Function<ModelInput, String> origin) {
    workbench.commit(
        "Set Thresholds",
        (old, edit) -> {
          ColumnWriter writer = workbench.writer(edit);
          NodeColumn.INPUTS.forEach(writer::create);
          writing.accept(writer);
          NetworkReading after = read(next);
          KeptOrigin.write(workbench.network(), input(after, next).map(origin).orElse(""), edit);
          return old.withSettings(old.settings().withModel(next));
        });
  }
}
