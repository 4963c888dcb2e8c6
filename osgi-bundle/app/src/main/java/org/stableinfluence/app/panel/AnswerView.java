package org.stableinfluence.app.panel;

import java.awt.Font;
import java.awt.Toolkit;
import java.awt.datatransfer.StringSelection;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.stableinfluence.app.panel.mediator.Mediator;
import org.stableinfluence.app.panel.mediator.PanelState;
import org.stableinfluence.app.panel.mediator.Result;
import org.stableinfluence.app.panel.mediator.RunRow;
import org.stableinfluence.app.panel.mediator.Spotlight;
import org.stableinfluence.app.panel.widgets.Controls;
import org.stableinfluence.app.panel.widgets.Flow;
import org.stableinfluence.app.panel.widgets.Look;
import org.stableinfluence.app.panel.widgets.Paragraph;
import org.stableinfluence.app.panel.widgets.Section;
import org.stableinfluence.app.panel.widgets.Stack;
import org.stableinfluence.app.panel.widgets.TextTable;
import org.stableinfluence.chart.Chart;
import org.stableinfluence.model.Group;

/** "Answer": the shown run as a sentence, a curve that can be played, and a table of seeds. */
final class AnswerView {
  private static final int SEED_ROWS = 6;

  private final PanelState state;
  private final Paragraph none = Paragraph.hint("Press Find Optimal Seeds, below.");
  private final Paragraph outOfDate = new Paragraph("", Look.warning());
  private final Paragraph sentence = new Paragraph();
  private final Paragraph notes = Paragraph.hint("");
  private final TextTable<Result.Seed> seeds =
      new TextTable<>(
          "The seeds, and whether each stays green once the subsidy ends. Click a row to select that person in the network, or a heading to sort.",
          SEED_ROWS,
          List.of(
              TextTable.Column.text("Seed", 5, Result.Seed::name),
              TextTable.Column.number("Contacts", 4, Result.Seed::contacts),
              TextTable.Column.number("Threshold", 4, Result.Seed::threshold),
              TextTable.Column.number("Cost", 3, Result.Seed::cost),
              TextTable.Column.text("Lasts", 4, Result.Seed::lasts)));
  private final Stack content;
  private final Section section;

  AnswerView(Mediator mediator, Dialogs dialogs) {
    state = mediator.state();
    sentence.setFont(Look.heading().deriveFont(Font.PLAIN));
    seeds.onSelection(
        rows -> mediator.intents().select(Group.of(rows.stream().mapToInt(Result.Seed::person))));
    Supplier<Chart> curve = () -> state.result.get().orElseThrow().curve();
    Flow buttons =
        new Flow(
            2,
            Controls.button(
                "Copy Text",
                "Copies the result and what was assumed, to paste into a paper.",
                this::copy),
            dialogs.saveButton(sentence, "png", curve),
            dialogs.saveButton(sentence, "svg", curve));
    content = new Stack(outOfDate, sentence, new PlaybackView(mediator), seeds, notes, buttons);
    section = Section.of("Answer", "The run that the network shows.", none, content);
    state.result.watch(this::display);
    state.runs.watch(this::display);
    state.spotlight.watch(ignored -> markSelection());
    state.freshAnswers.listen(() -> section.setOpen(true));
  }

  Section section() {
    return section;
  }

  private void display(Optional<Result> shown) {
    none.setVisible(shown.isEmpty());
    content.setVisible(shown.isPresent());
    sentence.display(shown.map(Result::sentence).orElse(""));
    notes.display(shown.map(result -> String.join(" ", result.answer().notes())).orElse(""));
    List<Result.Seed> rows = shown.map(Result::seeds).orElse(List.of());
    seeds.display(rows);
    seeds.setVisible(!rows.isEmpty());
    markSelection();
  }

  private void display(List<RunRow> runs) {
    Optional<RunRow> shown = runs.stream().filter(RunRow::shown).findFirst();
    section.setRemark(shown.map(row -> row.run().name()).orElse(""));
    outOfDate.display(
        shown.filter(RunRow::outOfDate).isPresent()
            ? "Out of date: the network or an input has changed since this run."
            : "");
  }

  private void markSelection() {
    Group selected = state.spotlight.get().map(Spotlight::people).orElse(Group.NOBODY);
    seeds.select(seed -> selected.contains(seed.person()));
  }

  private void copy() {
    String text = (sentence.getText() + " " + notes.getText()).strip();
    Toolkit.getDefaultToolkit().getSystemClipboard().setContents(new StringSelection(text), null);
  }
}
