package org.stableinfluence.app.command;

import java.util.List;
import org.cytoscape.model.CyNode;
import org.cytoscape.work.TaskMonitor;
import org.cytoscape.work.Tunable;
import org.stableinfluence.app.network.Snapshot;
import org.stableinfluence.app.network.SurplusEdges;
import org.stableinfluence.app.platform.Reply;
import org.stableinfluence.app.workbench.Workbench;
import org.stableinfluence.app.workbench.Workspace;
import org.stableinfluence.dynamics.Outcome;
import org.stableinfluence.dynamics.Role;
import org.stableinfluence.explain.HoldoutGroup;
import org.stableinfluence.input.Typed;
import org.stableinfluence.model.Group;
import org.stableinfluence.report.Description;
import org.stableinfluence.text.Words;

/** The command {@code influence select}. */
public final class SelectPeople extends WorkbenchTask {
  /** Groups of the network as it is now, then from {@link #SEEDS} on those of the run shown. */
  private enum People {
    ISOLATES,
    LARGEST_COMPONENT,
    MERGED_DUPLICATES,
    SELF_LOOPS,
    MISSING_THRESHOLDS,
    INELIGIBLE,
    CONVERTIBLE,
    UNCONVERTIBLE,
    EXPLICIT,
    NO_INFLUENCERS,
    IMPLICIT,
    SUBSIDIZED,
    LOCKED_IN,
    LOCKED_OUT,
    SEEDS,
    LASTING,
    ALTERNATING,
    LAPSED,
    NEVER_REACHED,
    HOLDOUTS
  }

  @Tunable(
      description = "People",
      longDescription =
          "Of the network: `isolates`, `largestComponent`, `mergedDuplicates`, `selfLoops`, `missingThresholds`, `ineligible`, `convertible`, `unconvertible` (or by cause `explicit`, `noInfluencers`, `implicit`), `subsidized`, `lockedIn`, `lockedOut`. Of the run shown: `seeds`, `lasting`, `alternating`, `lapsed`, `neverReached`, `holdouts`.",
      exampleStringValue = "seeds",
      required = true,
      context = "nogui")
  public String people = "";

  SelectPeople(Workspace workspace) {
    super(workspace, "Select People");
  }

  @Override
  protected Reply reply(Workbench workbench, TaskMonitor monitor) {
    People wanted =
        Typed.choice(people, "The option people", List.of(People.values()), Typed::camelCase);
    boolean ofRun = wanted.compareTo(People.SEEDS) >= 0;
    Snapshot snapshot = ofRun ? workbench.requireShown().answer().snapshot() : workbench.snapshot();
    workbench.select(snapshot.roster(), group(wanted, workbench, snapshot));
    List<CyNode> selected = workbench.selection();
    return Reply.saying(
        Words.count(selected.size(), "person is", "people are") + " selected.",
        json -> Replies.names(workbench.network(), selected, json.putArray("selected")));
  }

  private static Group group(People wanted, Workbench workbench, Snapshot snapshot) {
    Description description = Description.of(snapshot.population(), workbench.settings().subsidy());
    return switch (wanted) {
      case ISOLATES -> description.isolates();
      case LARGEST_COMPONENT -> description.largestComponent();
      case MERGED_DUPLICATES -> surplus(workbench, snapshot).repeated();
      case SELF_LOOPS -> surplus(workbench, snapshot).looped();
      case MISSING_THRESHOLDS -> snapshot.missingThreshold();
      case INELIGIBLE -> description.ineligible();
      case CONVERTIBLE -> description.convertible();
      case UNCONVERTIBLE -> description.unconvertible();
      case EXPLICIT -> description.explicit();
      case NO_INFLUENCERS -> description.noInfluencers();
      case IMPLICIT -> description.implicit();
      case SUBSIDIZED -> snapshot.subsidized();
      case LOCKED_IN -> snapshot.lockedIn();
      case LOCKED_OUT -> snapshot.lockedOut();
      case SEEDS -> withRole(workbench, Role.SEED);
      case LASTING -> withRole(workbench, Role.LASTING);
      case ALTERNATING -> withRole(workbench, Role.ALTERNATING);
      case LAPSED -> withRole(workbench, Role.LAPSED);
      case NEVER_REACHED -> withRole(workbench, Role.NEVER_REACHED);

      case HOLDOUTS ->
          Group.of(
              HoldoutGroup.leftBy(workbench.requireShown().answer().outcome()).stream()
                  .flatMapToInt(group -> group.members().stream()));
    };
  }

  private static Group withRole(Workbench workbench, Role role) {
    Outcome outcome = workbench.requireShown().answer().outcome();
    return Group.where(outcome.population().size(), person -> outcome.role(person) == role);
  }

  private static SurplusEdges surplus(Workbench workbench, Snapshot snapshot) {
    return SurplusEdges.in(
        workbench.read().data(),
        workbench.settings().model(),
        snapshot.population().network().directed());
  }
}
