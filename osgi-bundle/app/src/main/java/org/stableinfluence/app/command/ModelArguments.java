package org.stableinfluence.app.command;

import org.cytoscape.work.Tunable;
import org.jspecify.annotations.Nullable;
import org.stableinfluence.input.Attribute;
import org.stableinfluence.input.ModelOptions;
import org.stableinfluence.input.ThresholdUnit;
import org.stableinfluence.input.Typed;
import org.stableinfluence.model.Direction;

/** The options on how a network is read. Those left out come from the network's settings. */
public final class ModelArguments {
  @Tunable(
      description = "Default threshold",
      longDescription =
          "The threshold of everyone who has none of their own: 0.5, 1/2 or \"50%\" (in quotation marks). At first 0.5.",
      exampleStringValue = "0.5",
      context = "nogui")
  public @Nullable String alpha;

  @Tunable(
      description = "Threshold unit",
      longDescription =
          "What a bare threshold means: `share`, `percent` or `count` (of contacts). At first `auto`: shares, but numbers that look like something else are queried.",
      exampleStringValue = "auto",
      context = "nogui")
  public @Nullable String thresholdUnit;

  @Tunable(
      description = "Threshold column",
      longDescription = "The node column with thresholds; `none` for Influence::alpha.",
      exampleStringValue = "none",
      context = "nogui")
  public @Nullable String alphaColumn;

  @Tunable(
      description = "Cost column",
      longDescription =
          "The node column with the cost of subsidizing each person; `none` for Influence::cost.",
      exampleStringValue = "none",
      context = "nogui")
  public @Nullable String costColumn;

  @Tunable(
      description = "Eligibility column",
      longDescription =
          "The node column that says who may be subsidized; `none` for Influence::eligible.",
      exampleStringValue = "none",
      context = "nogui")
  public @Nullable String eligibleColumn;

  @Tunable(
      description = "Weight column",
      longDescription =
          "The edge column with tie strengths; with `none` every tie counts the same.",
      exampleStringValue = "none",
      context = "nogui")
  public @Nullable String weight;

  @Tunable(
      description = "Tie filter",
      longDescription =
          "The edge column in which 0, no or nothing marks an edge that is not a tie; or `none`.",
      exampleStringValue = "none",
      context = "nogui")
  public @Nullable String tieFilter;

  @Tunable(
      description = "Direction",
      longDescription =
          "`ignore`: ties work both ways. `forward`: the source influences the target. `reverse`: the target influences the source.",
      exampleStringValue = "ignore",
      context = "nogui")
  public @Nullable String direction;

  /** The options with these arguments laid over them. */
  public ModelOptions over(ModelOptions base) {
    ModelOptions model = base;
    if (thresholdUnit != null) {
      model =
          model.withUnit(Typed.choice(thresholdUnit, "The threshold unit", ThresholdUnit.class));
    }
    if (direction != null) {
      model = model.withDirection(Typed.choice(direction, "The direction", Direction.class));
    }
    model = alpha == null ? model : model.withAlpha(alpha);
    model = with(model, Attribute.ALPHA, alphaColumn);
    model = with(model, Attribute.COST, costColumn);
    model = with(model, Attribute.ELIGIBLE, eligibleColumn);
    model = with(model, Attribute.WEIGHT, weight);
    return with(model, Attribute.TIE_FILTER, tieFilter);
  }

  private static ModelOptions with(
      ModelOptions model, Attribute attribute, @Nullable String column) {
    return column == null
        ? model
        : model.withColumn(attribute, Typed.isNone(column) ? null : column);
  }
}
