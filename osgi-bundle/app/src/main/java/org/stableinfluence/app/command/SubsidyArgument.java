package org.stableinfluence.app.command;

import org.cytoscape.work.Tunable;
import org.jspecify.annotations.Nullable;
import org.stableinfluence.input.Typed;
import org.stableinfluence.model.Subsidy;

/** The option on how long the subsidy lasts. */
public final class SubsidyArgument {
  @Tunable(
      description = "Duration",
      longDescription =
          "Seeds are held green for this many steps, 1 or more. With `none`, until adoption stops growing.",
      exampleStringValue = "3",
      context = "nogui")
  public @Nullable String duration;

  /** The subsidy asked for, or else the given one. */
  public Subsidy or(Subsidy base) {
    return duration == null ? base : new Subsidy(Typed.countOrNone(duration, "The duration"));
  }
}
