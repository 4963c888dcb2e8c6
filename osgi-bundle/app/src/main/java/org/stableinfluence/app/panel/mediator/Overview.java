package org.stableinfluence.app.panel.mediator;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.stableinfluence.app.network.NetworkReading;
import org.stableinfluence.app.platform.Background;
import org.stableinfluence.app.run.Answer;
import org.stableinfluence.app.run.Run;
import org.stableinfluence.app.run.StudyRun;
import org.stableinfluence.app.workbench.Workbench;
import org.stableinfluence.input.AllPairs;
import org.stableinfluence.input.Attribute;
import org.stableinfluence.input.ModelOptions;
import org.stableinfluence.input.NetworkData;
import org.stableinfluence.input.UnclearUnitException;
import org.stableinfluence.model.BadInputException;
import org.stableinfluence.option.Settings;
import org.stableinfluence.study.Findings;

/**
 * What the panel sees in a network as it is now. It has either a census or a problem.
 *
 * @param tieColumns columns that suggest that the edges list all pairs, tied or not
 * @param notes what was merged, ignored or assumed; with a problem, the import's notes alone
 * @param outOfDate the answers of the runs whose inputs have changed
 * @param studiesOutOfDate likewise, the findings of studies
 */
public record Overview(
    String name,
    ModelOptions model,
    Map<Attribute, ColumnMenu> menus,
    List<String> tieColumns,
    Optional<Census> census,
    Optional<Problem> problem,
    List<String> notes,
    Set<Answer> outOfDate,
    Set<Findings> studiesOutOfDate) {

  /** Why the network cannot be read; {@code ofUnit} if naming the thresholds' unit would do. */
  public record Problem(String message, boolean ofUnit) {}

  /** Reads the network, which takes time. */
  static Overview of(Workbench workbench) {
    Settings settings = workbench.settings();
    ModelOptions model = settings.model();
    NetworkReading reading = workbench.read();
    NetworkData data = reading.data();
    Map<Attribute, ColumnMenu> menus = new EnumMap<>(Attribute.class);
    for (Attribute attribute : Attribute.values()) {
      menus.put(attribute, ColumnMenu.of(attribute, data, model));
    }
    boolean filtered =
        model.columns().containsKey(Attribute.TIE_FILTER)
            || model.columns().containsKey(Attribute.WEIGHT);
    Optional<Census> census = Optional.empty();
    Optional<Problem> problem = Optional.empty();
    try {
      census = Optional.of(Census.of(reading.snapshot(model), data, settings));
    } catch (BadInputException e) {
      problem = Optional.of(new Problem(Background.message(e), e instanceof UnclearUnitException));
    }
    return new Overview(
        workbench.name(),
        model,
        menus,
        filtered ? List.of() : AllPairs.tieColumns(data),
        census,
        problem,
        Stream.concat(
                Stream.of(workbench.studies().origin()).filter(origin -> !origin.isEmpty()),
                census.map(found -> found.snapshot().notes()).orElse(data.notes()).stream())
            .toList(),
        outOfDate(workbench),
        workbench.studies().all().stream()
            .filter(workbench.studies()::isOutOfDate)
            .map(StudyRun::findings)
            .collect(Collectors.toUnmodifiableSet()));
  }

  /** By answer, not by id, since a what-if run takes the id of the one that it replaces. */
  private static Set<Answer> outOfDate(Workbench workbench) {
    List<Run> runs = workbench.runs();
    Set<Integer> ids = workbench.outOfDate();
    return runs.stream()
        .filter(run -> ids.contains(run.id()))
        .map(Run::answer)
        .collect(Collectors.toUnmodifiableSet());
  }

  /** Whether the default threshold is all that anyone has. */
  public boolean allShareOneThreshold() {
    return !menu(Attribute.ALPHA).isInUse();
  }

  public ColumnMenu menu(Attribute attribute) {
    return Objects.requireNonNull(menus.get(attribute));
  }

  /** Whether anyone takes the default threshold, or might once the problem is solved. */
  public boolean usesDefaultThreshold() {
    return census.map(found -> !found.snapshot().missingThreshold().isEmpty()).orElse(true);
  }
}
