package org.stableinfluence.app.studies;

import java.awt.Component;
import java.util.List;
import java.util.function.Consumer;
import org.stableinfluence.app.panel.widgets.Choice;
import org.stableinfluence.app.panel.widgets.Controls;
import org.stableinfluence.app.panel.widgets.Entry;
import org.stableinfluence.app.panel.widgets.Section;
import org.stableinfluence.app.panel.widgets.Stack;
import org.stableinfluence.study.StudyKind;
import org.stableinfluence.study.StudyOptions;
import org.stableinfluence.study.StudyOptions.Against;
import org.stableinfluence.study.StudyOptions.Tested;

/** The options of one kind of study: the main one in sight, the others folded away. */
final class OptionsForm extends Stack {
  private final transient TypedOptions typed = new TypedOptions();
  private final StudyKind kind;

  OptionsForm(StudyKind kind) {
    this.kind = kind;
    List<Component> further =
        switch (kind) {
          case SEEDS_NEEDED -> {
            add(against());
            yield List.of(values("Values", "alpha 0.1 to 0.9, or 1 to 10 steps"));
          }
          case TARGETING -> List.of(draws("How many random sets to try."));
          case BUDGET_CURVE ->
              List.of(values("Budgets", "0, 1, 2 and so on until everyone converts"));
          case MEMBERSHIP -> List.of();
          case ROBUSTNESS -> {
            add(plan());
            yield noise();
          }
        };
    if (!further.isEmpty()) {
      add(Section.folded("Options", "Options of this study.", further.toArray(Component[]::new)));
    }
  }

  StudyOptions read() {
    return typed.read(kind);
  }

  private Component against() {
    Choice<Against> choice =
        new Choice<>(
            "What varies from point to point.",
            quantity ->
                switch (quantity) {
                  case ALPHA -> "Everyone's threshold";
                  case DURATION -> "The subsidy's duration";
                  case DEADLINE -> "The deadline";
                },
            quantity -> typed.against = quantity.keyword());
    choice.display(List.of(Against.values()), Against.named(typed.against));
    return Controls.row("Vary", choice);
  }

  private Component plan() {
    Choice<Tested> choice =
        new Choice<>(
            "The seeds to put to the test.",
            plan -> plan == Tested.OPTIMAL ? "The optimal plan" : "The people I subsidized",
            plan -> typed.plan = plan.keyword());
    choice.display(List.of(Tested.values()), Tested.named(typed.plan));
    return Controls.row("Test", choice);
  }

  private Component values(String label, String usual) {
    String tip = "Numbers with spaces between them. Leave it empty for " + usual + ".";
    return Controls.row(label, new Entry(tip, text -> typed.values = text));
  }

  private Component draws(String tip) {
    return entry("Draws", typed.draws, "", tip, text -> typed.draws = text);
  }

  private List<Component> noise() {
    return List.of(
        entry(
            "Threshold noise",
            typed.thresholdNoise,
            "standard deviation",
            "How far a person's real threshold typically lies from the recorded one.",
            text -> typed.thresholdNoise = text),
        entry(
            "Missing ties",
            typed.missingTies,
            "for each recorded tie",
            "Real ties that the data miss. They are added between people with a contact in common.",
            text -> typed.missingTies = text),
        entry(
            "Spurious ties",
            typed.spuriousTies,
            "of the recorded ties",
            "The chance that a recorded tie is not real.",
            text -> typed.spuriousTies = text),
        entry(
            "Threshold rise",
            typed.thresholdRise,
            "after the subsidy",
            "Added to every threshold once the subsidy has ended.",
            text -> typed.thresholdRise = text),
        entry(
            "Extra seeds",
            typed.extraSeeds,
            "at most",
            "How many further seeds to suggest, to protect the plan.",
            text -> typed.extraSeeds = text),
        draws("How many noisy copies of the network to try the plan on."));
  }

  private static Component entry(
      String label, String text, String unit, String tip, Consumer<String> onChange) {
    Entry entry = new Entry(tip, onChange);
    entry.display(text);
    return Controls.row(label, entry, Controls.label(unit));
  }
}
