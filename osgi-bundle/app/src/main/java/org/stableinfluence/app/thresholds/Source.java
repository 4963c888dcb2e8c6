package org.stableinfluence.app.thresholds;

import static org.stableinfluence.app.command.ThresholdArguments.ALPHA;
import static org.stableinfluence.app.command.ThresholdArguments.BENEFIT;
import static org.stableinfluence.app.command.ThresholdArguments.COLUMN;
import static org.stableinfluence.app.command.ThresholdArguments.DEVIATION;
import static org.stableinfluence.app.command.ThresholdArguments.DISTRIBUTION;
import static org.stableinfluence.app.command.ThresholdArguments.MAXIMUM;
import static org.stableinfluence.app.command.ThresholdArguments.MEAN;
import static org.stableinfluence.app.command.ThresholdArguments.MINIMUM;
import static org.stableinfluence.app.command.ThresholdArguments.MORAL_WEIGHT;
import static org.stableinfluence.app.command.ThresholdArguments.PRIVATE_COST;

import java.util.List;
import java.util.Map;
import org.stableinfluence.estimate.EstimateOptions;
import org.stableinfluence.input.Typed;
import org.stableinfluence.option.Option;
import org.stableinfluence.option.Options;
import org.stableinfluence.option.Settings;

/** The dialog's choices of where thresholds come from. */
enum Source {
  VALUE("One value", "The share of their contacts that people need before they adopt."),
  COPIED("A column", "Copies each person's threshold from a column."),
  TIMES(
      "Adoption dates",
      "Estimates a range for each person from when people took up an earlier practice."),
  UNIFORM("Uniform draws", "Draws each threshold evenly between two shares."),
  NORMAL("Normal draws", "Draws each threshold, and keeps it within 0 to 1."),
  MORAL("Costs and benefits", "Each threshold is (cost - benefit) / moral weight, and at least 0.");

  final String label;
  final String meaning;

  Source(String label, String meaning) {
    this.label = label;
    this.meaning = meaning;
  }

  /** Those that the dialog shows. */
  List<Option> options() {
    return switch (this) {
      case VALUE -> List.of(ALPHA, Options.UNIT);
      case COPIED -> List.of(COLUMN, Options.UNIT);
      case TIMES -> Settings.join(EstimateOptions.ALL.list(), List.of(Options.DIRECTION));
      case UNIFORM -> List.of(MINIMUM, MAXIMUM, Options.RANDOM_SEED);
      case NORMAL -> List.of(MEAN, DEVIATION, Options.RANDOM_SEED);
      case MORAL -> List.of(PRIVATE_COST, BENEFIT, MORAL_WEIGHT);
    };
  }

  /** The options that the choice itself gives. */
  Map<String, String> implied() {
    return this == UNIFORM || this == NORMAL
        ? Map.of(DISTRIBUTION.name(), Typed.keyword(this))
        : Map.of();
  }
}
