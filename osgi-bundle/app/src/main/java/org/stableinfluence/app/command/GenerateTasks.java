package org.stableinfluence.app.command;

import java.util.Arrays;
import java.util.List;
import org.cytoscape.work.TaskMonitor;
import org.cytoscape.work.Tunable;
import org.cytoscape.work.TunableValidator;
import org.cytoscape.work.util.ListSingleSelection;
import org.stableinfluence.app.platform.Reply;
import org.stableinfluence.app.platform.ReplyTask;
import org.stableinfluence.app.workbench.Workspace;
import org.stableinfluence.generate.Family;
import org.stableinfluence.generate.Generated;
import org.stableinfluence.generate.Recipe;
import org.stableinfluence.input.Cells;
import org.stableinfluence.input.Typed;
import org.stableinfluence.plan.Effort;

/** Generating a network, by command or from the menu. */
public final class GenerateTasks {
  private static final String TITLE = "Generate Network";
  private static final String RANDOM_ONES = "For rewired clusters and the village";

  private GenerateTasks() {}

  /** The options that the command and the dialog share. */
  public abstract static class Generate extends ReplyTask {
    @Tunable(
        description = "Size (optional):",
        longDescription =
            "People in each cluster (6) or hamlet (12), n for `class1` (7) and `class2` (6), leaves of the star (4), or people in the complete graph (10).",
        tooltip =
            "<html>People in each cluster (usually 6) or hamlet (12), people on each leg of Class 1 (7),<br>legs of Class 2 (6), leaves of the star (4), or people in the complete graph (10)",
        exampleStringValue = "6",
        gravity = 2)
    public String size = "";

    @Tunable(
        description = "Number of clusters:",
        longDescription = "The number of clusters, or of hamlets in the village.",
        tooltip = "The paper has 5 clusters of 6 people",
        exampleStringValue = "5",
        groups = RANDOM_ONES,
        gravity = 3)
    public String count = Integer.toString(Recipe.DEFAULT_COUNT);

    @Tunable(
        description = "Chance of rewiring a tie (p):",
        longDescription = "The chance that a tie is moved to a random person, from 0 to 1.",
        tooltip = "0 leaves the clusters apart; 1 gives a random network",
        exampleStringValue = "0.1",
        groups = RANDOM_ONES,
        gravity = 4)
    public String p = Cells.text(Recipe.DEFAULT_P);

    @Tunable(
        description = "Random seed:",
        longDescription = "The same whole number gives the same network.",
        tooltip = "The same whole number gives the same network",
        exampleStringValue = "1",
        groups = RANDOM_ONES,
        gravity = 5)
    public String randomSeed = Long.toString(Effort.DEFAULT_RANDOM_SEED);

    private final Workspace workspace;

    Generate(Workspace workspace) {
      super(TITLE);
      this.workspace = workspace;
    }

    abstract Family family();

    final Recipe recipe() {
      Family family = family();
      return new Recipe(
          family,
          Typed.countOrNone(size, "The size").orElse(family.defaultSize()),
          Typed.count(count, "The count of clusters"),
          Cells.number(p, "The rewiring probability p"),
          Typed.whole(randomSeed, "The random seed"));
    }

    @Override
    protected final Reply reply(TaskMonitor monitor) {
      Generated generated = recipe().generate();
      long suid = workspace.add(generated).network().getSUID();
      monitor.showMessage(TaskMonitor.Level.INFO, generated.summary());
      return new Reply(generated.summary(), generated.json().put("network", suid));
    }
  }

  /** The command {@code influence generate}. */
  public static final class Command extends Generate {
    @Tunable(
        description = "Kind",
        longDescription =
            "`clusters`, `class1`, `class2`, `star`, `complete`, `karate` or `village`.",
        exampleStringValue = "clusters",
        context = "nogui")
    public String kind = Family.CLUSTERS.keyword();

    Command(Workspace workspace) {
      super(workspace);
    }

    @Override
    Family family() {
      return Family.named(kind);
    }
  }

  /** The menu item Generate Network. */
  public static final class Dialog extends Generate implements TunableValidator {
    @Tunable(
        description = "Network:",
        tooltip = "The first five are from Spencer and Howarth's paper",
        gravity = 1)
    public ListSingleSelection<String> kind =
        new ListSingleSelection<>(Arrays.stream(Family.values()).map(Family::title).toList());

    public Dialog(Workspace workspace) {
      super(workspace);
      kind.setSelectedValue(Family.CLUSTERS.title());
    }

    @Override
    Family family() {
      return Typed.choice(
          kind.getSelectedValue(), "The network", List.of(Family.values()), Family::title);
    }

    @Override
    public ValidationState getValidationState(Appendable message) {
      return DialogTask.validate(this::recipe, message);
    }
  }
}
