package org.stableinfluence.app.importing;

import java.awt.BorderLayout;
import java.awt.Color;
import java.awt.KeyboardFocusManager;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import javax.swing.BorderFactory;
import javax.swing.JPanel;
import org.stableinfluence.app.panel.widgets.Choice;
import org.stableinfluence.app.panel.widgets.Controls;
import org.stableinfluence.app.panel.widgets.Flow;
import org.stableinfluence.app.panel.widgets.Look;
import org.stableinfluence.app.panel.widgets.Page;
import org.stableinfluence.app.panel.widgets.Paragraph;
import org.stableinfluence.format.RelationNeededException;
import org.stableinfluence.format.meaning.Answer;
import org.stableinfluence.format.meaning.AnswerNeededException;
import org.stableinfluence.model.BadInputException;

/** The foot of the import dialog: the counts and notes, or a question, or what is wrong. */
final class FindingsView extends JPanel {
  private static final int MOST_BUTTONS = 12;
  private static final Color ASKING = new Color(0xFFF6DC);

  private final Page page = new Page();
  private final Consumer<Answer> onAnswer;

  FindingsView(Consumer<Answer> onAnswer) {
    super(new BorderLayout());
    this.onAnswer = onAnswer;
    page.setBorder(BorderFactory.createEmptyBorder(8, 10, 8, 10));
    add(page.inScrollPane());
    setBorder(BorderFactory.createLineBorder(Color.LIGHT_GRAY));
  }

  void display(ImportPreview understood) {
    BadInputException problem = understood.preview().problem();
    if (problem instanceof AnswerNeededException question) {
      ask(question);
    } else if (problem != null) {
      fail(OptionWording.forDialog(problem));
    } else {
      say(understood.counts(), understood.notes());
    }
  }

  void say(String heading, List<String> lines) {
    fill(heading, Look.text(), Look.paper(), lines);
  }

  void fail(String message) {
    fill("This cannot be imported as it is", Look.error(), Look.paper(), List.of(message));
  }

  private void ask(AnswerNeededException question) {
    String finding = question.finding().replaceFirst("(?<!\\.)$", ".");
    String request =
        question instanceof RelationNeededException
            ? " Which ties carry influence?"
            : " Choose what is right:";
    fill("One question before importing", Look.text(), ASKING, List.of(finding + request));
    List<Answer> answers = question.answers();
    String tip = "Reads the file so. You can still change it above.";
    Flow offered = new Flow(6);
    if (answers.size() <= MOST_BUTTONS) {
      answers.forEach(
          answer ->
              offered.add(Controls.outlined(label(answer), tip, () -> onAnswer.accept(answer))));
    } else {
      Choice<Answer> list = new Choice<>(tip, FindingsView::label, onAnswer);
      list.display(answers, null);
      offered.add(list);
    }
    page.add(offered);
  }

  /** A clause gets a capital; a name from the file, such as a relation's, stays as it is. */
  private static String label(Answer answer) {
    String label = answer.label();
    return label.contains(" ")
        ? label.substring(0, 1).toUpperCase(Locale.ROOT) + label.substring(1)
        : label;
  }

  private void fill(String heading, Color colour, Color background, List<String> lines) {
    // The focus of a button that goes away would jump to the file's name.
    if (page.isAncestorOf(KeyboardFocusManager.getCurrentKeyboardFocusManager().getFocusOwner())) {
      requestFocusInWindow();
    }
    page.removeAll();
    page.setBackground(background);
    Paragraph title = new Paragraph(heading, colour);
    title.setFont(Look.bold().deriveFont(Look.font().getSize2D() + 4));
    page.add(title);
    for (String line : lines) {
      Paragraph paragraph = new Paragraph(line, Look.text());
      paragraph.setBorder(BorderFactory.createEmptyBorder(3, 1, 1, 1));
      // So that a command in the advice can be copied.
      paragraph.setFocusable(colour.equals(Look.error()));
      page.add(paragraph);
    }
    page.scrollToTop();
    page.revalidate();
    page.repaint();
  }
}
