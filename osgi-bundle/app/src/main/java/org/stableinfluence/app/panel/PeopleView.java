package org.stableinfluence.app.panel;

import java.awt.Component;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import javax.swing.JLabel;
import org.stableinfluence.app.panel.mediator.Census;
import org.stableinfluence.app.panel.mediator.Intents;
import org.stableinfluence.app.panel.mediator.Mediator;
import org.stableinfluence.app.panel.mediator.Overview;
import org.stableinfluence.app.panel.mediator.PanelState;
import org.stableinfluence.app.panel.mediator.SettingsEditor;
import org.stableinfluence.app.panel.widgets.Controls;
import org.stableinfluence.app.panel.widgets.Links;
import org.stableinfluence.app.panel.widgets.Look;
import org.stableinfluence.app.panel.widgets.Paragraph;
import org.stableinfluence.app.panel.widgets.Section;
import org.stableinfluence.app.panel.widgets.Stack;
import org.stableinfluence.app.workbench.Workbench;
import org.stableinfluence.input.Attribute;
import org.stableinfluence.input.Cells;
import org.stableinfluence.input.ThresholdUnit;
import org.stableinfluence.input.Typed;
import org.stableinfluence.option.Options;
import org.stableinfluence.text.Words;

/** What the panel sees in the network, and what stands in the way of reading it. */
final class PeopleView extends Stack {
  private final Intents intents;
  private final SettingsEditor editor;
  private final JLabel name = Controls.label("");
  private final Paragraph warnings = new Paragraph("", Look.warning());
  private final Links structure = new Links();
  private final Links unconvertible = new Links();
  private final Paragraph problem = new Paragraph("", Look.error());
  private final Links units = new Links();
  private final Paragraph allPairs = new Paragraph("", Look.warning());
  private final Links filters = new Links();
  private final Paragraph notes = Paragraph.hint("");
  private final Section notesFold =
      Section.folded(
          "Notes on the data",
          "What was merged, left out or assumed in reading this network.",
          notes);

  PeopleView(Mediator mediator, Component help) {
    super(0);
    intents = mediator.intents();
    editor = mediator.editor();
    PanelState state = mediator.state();
    name.setFont(Look.title());
    Stream.of(
            Controls.endingWith(name, help),
            warnings,
            structure,
            unconvertible,
            notesFold,
            problem,
            units,
            allPairs,
            filters)
        .forEach(this::add);
    state.workbench.watch(
        workbench ->
            warnings.display(
                String.join("\n", workbench.map(Workbench::warnings).orElse(List.of()))));
    state.overview.watch(this::display);
  }

  private void display(Optional<Overview> overview) {
    name.setText(overview.map(Overview::name).orElse("Reading the network..."));
    Optional<Census> census = overview.flatMap(Overview::census);
    structure.display(Counts.links(census.map(Census::structure).orElse(List.of()), intents));
    unconvertible.display(
        Counts.links(census.map(Census::unconvertible).orElse(List.of()), intents));
    List<String> sentences = overview.map(Overview::notes).orElse(List.of());
    notes.display(String.join("\n", sentences));
    notesFold.setRemark(Words.number(sentences.size()));
    notesFold.setVisible(!sentences.isEmpty());

    Optional<Overview.Problem> fault = overview.flatMap(Overview::problem);
    problem.display(fault.map(Overview.Problem::message).orElse(""));
    units.display(
        fault.filter(Overview.Problem::ofUnit).isEmpty()
            ? List.of()
            : List.of(
                unit(
                    "They are percentages",
                    "50 means half of a person's contacts.",
                    ThresholdUnit.PERCENT),
                unit(
                    "They are counts",
                    "3 means three of a person's contacts.",
                    ThresholdUnit.COUNT),
                unit(
                    "They are shares",
                    "Anyone above 1 never adopts unaided.",
                    ThresholdUnit.SHARE)));

    List<String> columns = overview.map(Overview::tieColumns).orElse(List.of());
    allPairs.display(
        columns.isEmpty()
            ? ""
            : "Nearly every pair of people has an edge, and some edges are marked 0. If this is a"
                + " list of all pairs, those are not ties, but they now count as ties.");
    filters.display(columns.stream().map(this::filter).toList());
  }

  private Links.Link unit(String text, String tip, ThresholdUnit unit) {
    return new Links.Link(text, tip, () -> editor.set(Options.UNIT, Typed.keyword(unit)));
  }

  private Links.Link filter(String column) {
    return new Links.Link(
        "Leave out edges where " + Cells.quoted(column) + " is 0",
        "Uses this column as the tie filter, under More options. The edges stay in the network.",
        () -> editor.set(Map.of(Attribute.TIE_FILTER.optionName(), column)));
  }
}
