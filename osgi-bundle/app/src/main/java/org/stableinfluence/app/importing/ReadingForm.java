package org.stableinfluence.app.importing;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import javax.swing.JButton;
import javax.swing.JComponent;
import javax.swing.JLabel;
import org.jspecify.annotations.Nullable;
import org.stableinfluence.app.panel.widgets.Choice;
import org.stableinfluence.app.panel.widgets.Controls;
import org.stableinfluence.app.panel.widgets.Entry;
import org.stableinfluence.app.panel.widgets.Flow;
import org.stableinfluence.app.panel.widgets.Look;
import org.stableinfluence.app.panel.widgets.Paragraph;
import org.stableinfluence.app.panel.widgets.Section;
import org.stableinfluence.app.panel.widgets.Stack;
import org.stableinfluence.format.Preview;
import org.stableinfluence.format.meaning.Aspect;
import org.stableinfluence.format.meaning.Description;
import org.stableinfluence.model.BadInputException;
import org.stableinfluence.text.Words;

/** The middle of the import dialog: how the file is read, with each part open to change. */
final class ReadingForm extends Stack {
  private static final List<String> LAYOUTS = List.of("edge-list", "nominations", "matrix");
  private static final Map<String, String> LABELS =
      Map.ofEntries(
          Map.entry("edge-list", "A row for each tie"),
          Map.entry("nominations", "A row for each respondent"),
          Map.entry("matrix", "A matrix or roster"),
          Map.entry("pajek", "Pajek"),
          Map.entry("ucinet", "UCINET DL"),
          Map.entry("graphml", "GraphML"),
          Map.entry("gexf", "GEXF"),
          Map.entry("gml", "GML"),
          Map.entry("sif", "SIF"),
          Map.entry("yes", "Names the columns"),
          Map.entry("no", "Is data"),
          Map.entry("", "No"),
          Map.entry("rows", "Yes: the rows are people"),
          Map.entry("columns", "Yes: the columns are people"));

  private final Consumer<UnaryOperator<ImportChoice>> onChange;
  private final Choice<String> layout;
  private final Choice<String> header;
  private final Choice<String> relation;
  private final Choice<String> project;
  private final Entry codes;
  private final Entry relations;
  private final Entry encoding;
  private final ColumnGrid grid = new ColumnGrid((place, use) -> put(List.of(place), use));
  private final Paragraph hint = Paragraph.hint("");
  private final JButton same =
      Controls.link(
          "Do the same for others",
          "Gives the same use to the columns that differ from it only in their number.",
          () -> this.repeat.run());
  private final JComponent headerField;
  private final JComponent relationField;
  private final Section more;
  private Runnable repeat = () -> {};
  private @Nullable Preview table;
  private List<String> shownCodes = List.of();

  ReadingForm(Consumer<UnaryOperator<ImportChoice>> onChange, Runnable copyCommand) {
    super(6);
    this.onChange = onChange;
    layout =
        choice(
            Aspect.FORMAT,
            "A row for each tie names two people. A row for each respondent lists the people they named. A matrix or roster has a column for each person.");
    header = choice(Aspect.HEADER, "Whether the table starts with headings.");
    project =
        choice(
            Aspect.PROJECT,
            "For people by events or clubs. Two people are then tied if they share one, and the column \"weight\" says how many.");
    relation =
        new Choice<>(
            "The question, wave or kind of tie that carries influence.",
            name -> name,
            name -> say(Aspect.RELATION, name));
    relations =
        new Entry(
            "To read several together, join their names with +. For the values of one column, type wave=2.",
            text -> say(Aspect.RELATION, text));
    encoding =
        new Entry(
            "Only if accents come out wrong: a character set such as windows-1250.",
            text -> change(now -> now.with(now.options().withEncoding(text))));
    codes =
        new Entry(
            "Codes for no tie, nobody or no answer, such as 9; 99. Put semicolons between them, and press Enter.",
            text -> change(now -> now.withCodes(text, shownCodes)));
    codes.setColumns(12);
    relations.setColumns(10);
    encoding.setColumns(8);
    headerField = field("First row", header);
    relationField = field("Ties to use", relation);
    more =
        Section.folded(
            "More options",
            "Two-mode data, several relations together, and the encoding.",
            new Flow(
                14,
                field("Two-mode data", project),
                field("Relations", relations),
                field("Encoding", encoding),
                Controls.link(
                    "Start Over",
                    "Forgets your changes, and reads the file as at first.",
                    () -> change(now -> now.withFile(now.file()))),
                Controls.link(
                    "Copy as Command",
                    "Copies the command that repeats this import in a script.",
                    copyCommand)));
    same.setVisible(false);
    Stream.of(
            new Flow(
                14,
                field("Layout", layout),
                headerField,
                relationField,
                field("Codes for no tie", codes)),
            hint,
            grid,
            same,
            more)
        .forEach(this::add);
  }

  /** A label and its control, which stay on one line. */
  static JComponent field(String text, JComponent control) {
    JLabel label = Controls.label(text);
    label.setLabelFor(control);
    label.setToolTipText(control.getToolTipText());
    return Controls.line(label, control);
  }

  void display(ImportChoice choice, Preview shown) {
    table = shown;
    Description read = shown.proposal();
    Description said = choice.options().description();
    boolean isTable = !shown.columns().isEmpty();
    String format = read.text(Aspect.FORMAT);
    layout.display(including(LAYOUTS, format), format);
    header.display(List.of("yes", "no"), read.text(Aspect.HEADER));
    headerField.setVisible(isTable);
    String chosen = said.text(Aspect.RELATION);
    relation.display(including(shown.relations(), chosen), chosen);
    relationField.setVisible(!shown.relations().isEmpty());
    shownCodes =
        read.get(Aspect.NO_TIE).stream().filter(code -> !code.equals(Description.NONE)).toList();
    codes.display(String.join("; ", shownCodes));
    project.display(List.of("", "rows", "columns"), said.text(Aspect.PROJECT));
    relations.display(chosen);
    encoding.display(Objects.toString(choice.options().encoding(), ""));
    more.setRemark(said.has(Aspect.PROJECT) ? "two-mode data" : "");
    hint.setForeground(Look.quiet());
    hint.display(
        isTable
            ? "The first rows. Above each column is what it is read as: change any that is wrong."
            : "");
    grid.setVisible(isTable);
    grid.display(shown);
  }

  /** Takes back the offer to repeat the last change of a column. */
  void forgetChange() {
    same.setVisible(false);
  }

  private void put(List<Integer> places, ColumnUse use) {
    Preview before = table;
    if (before == null) {
      return;
    }
    try {
      change(now -> now.with(use.given(before, places, now.options())));
    } catch (BadInputException impossible) {
      grid.display(before);
      hint.setForeground(Look.error());
      hint.display(String.valueOf(impossible.getMessage()));
      return;
    }
    List<Integer> alike = places.size() == 1 ? use.alike(before, places.get(0)) : List.of();
    repeat = () -> put(alike, use);
    same.setText(
        "Do the same for " + Words.examples(alike.stream().map(before.header()::get).toList()));
    same.setVisible(!alike.isEmpty());
  }

  private Choice<String> choice(Aspect aspect, String tip) {
    return new Choice<>(tip, word -> LABELS.getOrDefault(word, word), word -> say(aspect, word));
  }

  private void say(Aspect aspect, String value) {
    change(now -> now.with(aspect, value));
  }

  private void change(UnaryOperator<ImportChoice> how) {
    onChange.accept(how);
  }

  private static List<String> including(List<String> values, String chosen) {
    return chosen.isEmpty()
        ? values
        : Stream.concat(values.stream(), Stream.of(chosen)).distinct().toList();
  }
}
