package org.stableinfluence.study.search;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import org.stableinfluence.chart.Axis;
import org.stableinfluence.dynamics.Aim;
import org.stableinfluence.model.Population;
import org.stableinfluence.model.Subsidy;
import org.stableinfluence.plan.Question;
import org.stableinfluence.report.Sentences;
import org.stableinfluence.study.Study;
import org.stableinfluence.text.Words;

/** Wording that the studies share. */
public final class Wording {
  private Wording() {}

  /** Says how long the subsidy lasts, unless that is the usual. */
  public static String duration(Subsidy subsidy) {
    return subsidy.isTemporary() ? "" : "Seeds are subsidized " + Sentences.duration(subsidy) + ".";
  }

  /** Sentences on those of a field study's options that the figures do not show. */
  public static String design(Question question) {
    Population population = question.population();
    List<String> sentences = new ArrayList<>();
    if (question.subsidy().irreversible()) {
      sentences.add("Nobody goes back.");
    }
    question
        .subsidy()
        .horizon()
        .ifPresent(
            step -> sentences.add("Adoption is counted at step " + Words.number(step) + "."));
    if (!population.adopters().isEmpty()) {
      sentences.add(
          Words.count(population.adopters().size(), "person has", "people have")
              + " adopted already, and the figures include any who keep it up.");
    }
    if (!population.groups().isEmpty()) {
      sentences.add("The figures are for all groups together.");
    }
    return String.join(" ", sentences);
  }

  /** For the methods section; empty without worlds. */
  public static String worlds(Study study) {
    if (!study.question().population().uncertainty().isSampled()) {
      return study.question().hasWorlds() ? " Figures over the given worlds are exact." : "";
    }
    return " Seeds were chosen on some random worlds, and judged on %s others."
        .formatted(Words.number(study.draws().count().orElseThrow()));
  }

  /** The axis of adoption. */
  public static Axis adopters(Question question, double most) {
    OptionalInt horizon = question.subsidy().horizon();
    return Axis.counts(
        horizon.isPresent()
            ? "Adopters at step " + Words.number(horizon.getAsInt())
            : "Lasting adopters",
        0,
        most);
  }

  /** As "convert everyone in time" or "reach 80%". */
  public static String aim(Aim aim) {
    return aim.everyone()
        ? "convert everyone" + (aim.deadline().isPresent() ? " in time" : "")
        : "reach " + Words.percent(aim.share().orElse(0));
  }

  /** Over worlds, as " in 90% of worlds". */
  public static String confidence(Question question) {
    return question.hasWorlds()
        ? " in " + Words.percent(question.goal().confidence()) + " of worlds"
        : "";
  }
}
