package org.stableinfluence.app.studies;

import org.cytoscape.work.ContainsTunables;
import org.cytoscape.work.TaskMonitor;
import org.cytoscape.work.Tunable;
import org.stableinfluence.app.command.EffortArguments;
import org.stableinfluence.app.command.GoalArguments;
import org.stableinfluence.app.command.ModelArguments;
import org.stableinfluence.app.command.SubsidyArgument;
import org.stableinfluence.app.command.WorkbenchTask;
import org.stableinfluence.app.platform.Reply;
import org.stableinfluence.app.run.Settings;
import org.stableinfluence.app.workbench.Workbench;
import org.stableinfluence.model.Subsidy;
import org.stableinfluence.plan.Goal;
import org.stableinfluence.program.Method;
import org.stableinfluence.study.StudyKind;
import org.stableinfluence.study.StudyMonitor;

/** The command that runs a study. Each kind adds the options that are its own. */
public abstract class StudyTask extends WorkbenchTask {
  @ContainsTunables public ModelArguments model = new ModelArguments();
  @ContainsTunables public SubsidyArgument subsidy = new SubsidyArgument();
  @ContainsTunables public GoalArguments goal = new GoalArguments();
  @ContainsTunables public EffortArguments effort = new EffortArguments();

  final TypedOptions typed = new TypedOptions();
  private final Desks desks;
  private final StudyKind kind;

  private StudyTask(Desks desks, StudyKind kind) {
    super(desks.workspace(), kind.title());
    this.desks = desks;
    this.kind = kind;
  }

  static StudyTask of(StudyKind kind, Desks desks) {
    return switch (kind) {
      case SEEDS_NEEDED -> new SeedsNeeded(desks);
      case TARGETING -> new Targeting(desks);
      case BUDGET_CURVE -> new BudgetCurve(desks);
      case MEMBERSHIP -> new WhoMatters(desks);
      case ROBUSTNESS -> new Robustness(desks);
    };
  }

  /** Puts the kind's own options in {@link #typed}. */
  void copyOptions() {}

  @Override
  protected final Reply reply(Workbench workbench, TaskMonitor monitor) {
    Settings base = workbench.settings();
    Settings asked =
        new Settings(
            model.over(base.model()),
            subsidy.or(Subsidy.TEMPORARY),
            goal.or(Goal.CONVERT_EVERYONE),
            effort.over(base.effort()),
            Method.AUTO);
    copyOptions();
    Studied studied = desks.of(workbench).run(asked, kind, typed.read(kind), watcher(monitor));
    monitor.setStatusMessage("The study has ended.");
    return studied.reply();
  }

  private StudyMonitor watcher(TaskMonitor monitor) {
    return new StudyMonitor() {
      private String shown = "";

      @Override
      public boolean cancelled() {
        return StudyTask.this.cancelled();
      }

      @Override
      public void progress(double shareDone, String doing) {
        monitor.setProgress(shareDone);
        // Cytoscape logs each message, so the running count is left to the bar.
        String phase = doing.replaceFirst(":.*", "");
        if (!phase.equals(shown)) {
          shown = phase;
          monitor.setStatusMessage(phase + ". Cancel keeps what has been found.");
        }
      }
    };
  }

  /** The command {@code influence study seeds-needed}. */
  public static final class SeedsNeeded extends StudyTask {
    @Tunable(
        description = "Against",
        longDescription = "What varies: `alpha`, `duration` or `deadline`.",
        exampleStringValue = "alpha",
        context = "nogui")
    public String against = typed.against;

    @Tunable(
        description = "Values",
        longDescription =
            "The values to try, in quotation marks with commas between them. By default alpha 0.1 to 0.9, or 1 to 10 steps.",
        exampleStringValue = "0.25,0.5",
        context = "nogui")
    public String values = typed.values;

    SeedsNeeded(Desks desks) {
      super(desks, StudyKind.SEEDS_NEEDED);
    }

    @Override
    void copyOptions() {
      typed.against = against;
      typed.values = values;
    }
  }

  /** The command {@code influence study targeting}. */
  public static final class Targeting extends StudyTask {
    @Tunable(
        description = "Draws",
        longDescription = "How many random sets to draw.",
        exampleStringValue = "1000",
        context = "nogui")
    public String draws = typed.draws;

    Targeting(Desks desks) {
      super(desks, StudyKind.TARGETING);
    }

    @Override
    void copyOptions() {
      typed.draws = draws;
    }
  }

  /** The command {@code influence study budget-curve}. */
  public static final class BudgetCurve extends StudyTask {
    @Tunable(
        description = "Budgets",
        longDescription =
            "The budgets to try, in quotation marks with commas between them. By default 0, 1, 2... until everyone converts.",
        exampleStringValue = "5,10,20",
        context = "nogui")
    public String values = typed.values;

    BudgetCurve(Desks desks) {
      super(desks, StudyKind.BUDGET_CURVE);
    }

    @Override
    void copyOptions() {
      typed.values = values;
    }
  }

  /** The command {@code influence study membership}. */
  public static final class WhoMatters extends StudyTask {
    WhoMatters(Desks desks) {
      super(desks, StudyKind.MEMBERSHIP);
    }
  }

  /** The command {@code influence study robustness}. */
  public static final class Robustness extends StudyTask {
    @Tunable(
        description = "Plan",
        longDescription =
            "The plan to test: `optimal`, or `subsidy` for the seeds in Influence::subsidy.",
        exampleStringValue = "optimal",
        context = "nogui")
    public String plan = typed.plan;

    @Tunable(
        description = "Draws",
        longDescription = "How many noisy copies of the network to draw.",
        exampleStringValue = "1000",
        context = "nogui")
    public String draws = typed.draws;

    @Tunable(
        description = "Threshold noise",
        longDescription = "The standard deviation of the error in each threshold.",
        exampleStringValue = "0.05",
        context = "nogui")
    public String thresholdNoise = typed.thresholdNoise;

    @Tunable(
        description = "Missing ties",
        longDescription = "Real ties that the data miss, as a share of the recorded ones.",
        exampleStringValue = "0.05",
        context = "nogui")
    public String missingTies = typed.missingTies;

    @Tunable(
        description = "Spurious ties",
        longDescription = "The chance that a recorded tie is not real.",
        exampleStringValue = "0.05",
        context = "nogui")
    public String spuriousTies = typed.spuriousTies;

    @Tunable(
        description = "Threshold rise",
        longDescription = "Added to every threshold once the subsidy has ended.",
        exampleStringValue = "0.05",
        context = "nogui")
    public String thresholdRise = typed.thresholdRise;

    @Tunable(
        description = "Extra seeds",
        longDescription = "How many protective seeds to offer at most.",
        exampleStringValue = "3",
        context = "nogui")
    public String extraSeeds = typed.extraSeeds;

    Robustness(Desks desks) {
      super(desks, StudyKind.ROBUSTNESS);
    }

    @Override
    void copyOptions() {
      typed.plan = plan;
      typed.draws = draws;
      typed.thresholdNoise = thresholdNoise;
      typed.missingTies = missingTies;
      typed.spuriousTies = spuriousTies;
      typed.thresholdRise = thresholdRise;
      typed.extraSeeds = extraSeeds;
    }
  }
}
