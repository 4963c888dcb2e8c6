package org.stableinfluence.study;

import java.util.List;
import org.stableinfluence.model.Population;
import org.stableinfluence.model.Subsidy;
import org.stableinfluence.report.Sentences;
import org.stableinfluence.text.Words;

/** Wording that the studies share. */
final class Wording {
  private Wording() {}

  static String proof(List<Inquiry> points) {
    long open = points.stream().filter(point -> !point.settled()).count();
    return open == 0
        ? "Every point is proved optimal."
        : "Of the %s, %s not proved optimal; the table gives bound and gap."
            .formatted(
                Words.count(points.size(), "point", "points"), Words.count(open, "is", "are"));
  }

  /** Says how long the subsidy lasts, unless that is the usual. */
  static String duration(Subsidy subsidy) {
    return subsidy.isTemporary() ? "" : "Seeds are subsidized " + Sentences.duration(subsidy) + ".";
  }

  /** As "3 seeds" or, when costs differ, "a cost of 4.5". */
  static String price(Population population, double cost) {
    return population.hasUnitCosts()
        ? Words.count(cost, "seed", "seeds")
        : "a cost of " + Table.rounded(cost);
  }
}
