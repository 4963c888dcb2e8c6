package org.stableinfluence.app.exporting;

import java.awt.BorderLayout;
import java.awt.Dimension;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import javax.swing.JButton;
import javax.swing.JCheckBox;
import javax.swing.JPanel;
import org.stableinfluence.app.panel.widgets.Choice;
import org.stableinfluence.app.panel.widgets.Controls;
import org.stableinfluence.app.panel.widgets.Entry;
import org.stableinfluence.app.panel.widgets.Look;
import org.stableinfluence.app.panel.widgets.Paragraph;
import org.stableinfluence.app.panel.widgets.Stack;
import org.stableinfluence.app.platform.Background;
import org.stableinfluence.app.workbench.Exports;
import org.stableinfluence.app.workbench.Picture;
import org.stableinfluence.app.workbench.Workbench;
import org.stableinfluence.figure.Colouring;
import org.stableinfluence.figure.FigureOptions;
import org.stableinfluence.figure.NetworkFigure;
import org.stableinfluence.input.Typed;
import org.stableinfluence.model.BadInputException;
import org.stableinfluence.option.Option;

/** Export Figure: the options beside a preview. */
public final class FigureDialog {
  private static final int FORM_WIDTH = 290;

  /** What was last chosen, by the options' names, until Cytoscape is closed. */
  private static final Map<String, String> TYPED = new ConcurrentHashMap<>();

  private final ExportDialog dialog;
  private final Picture picture;
  private final Function<FigureOptions, NetworkFigure> figure;
  private final Preview preview = new Preview();
  private final Paragraph size = Paragraph.hint("");
  private final List<JButton> buttons = new ArrayList<>();
  private int requests;

  private FigureDialog(ExportDialog dialog, Picture picture) {
    this.dialog = dialog;
    this.picture = picture;
    figure = picture.figure();
  }

  /** For Swing's thread, and never from a task. */
  public static void open(Workbench workbench) {
    ExportDialog dialog = new ExportDialog(workbench, "Export Figure");
    if (dialog.hasRun()) {
      new FigureDialog(dialog, workbench.picture()).show(workbench.playback().step().isPresent());
    }
  }

  private void show(boolean playing) {
    Map<String, String> colourings = new LinkedHashMap<>();
    if (playing) {
      colourings.put(Typed.keyword(Colouring.AUTO), picture.legend().orElseThrow().title());
    }
    picture.colourings().forEach(each -> colourings.put(Typed.keyword(each), each.label()));
    TYPED.put(
        FigureOptions.COLOUR_BY.name(),
        Typed.keyword(playing ? Colouring.AUTO : picture.colouring()));
    JCheckBox grey = Look.small(new JCheckBox("Preview in greyscale"));
    Look.tip(grey, "Shows how it prints in black and white. The file keeps its colours.");
    grey.addActionListener(event -> preview.setGrey(grey.isSelected()));
    Stack form =
        new Stack(
            6,
            list(FigureOptions.COLOUR_BY, colourings),
            list(FigureOptions.NAMES, FigureOptions.NAMES.type().choices()),
            field(FigureOptions.WIDTH, "mm"),
            field(FigureOptions.RESOLUTION, "dpi, for PNG"),
            size,
            grey,
            dialog.message());
    form.setPreferredSize(new Dimension(FORM_WIDTH, 1));
    JPanel content = new JPanel(new BorderLayout(12, 0));
    content.add(preview, BorderLayout.CENTER);
    content.add(form, BorderLayout.EAST);
    addButton("svg", "A drawing that stays sharp at any size, and whose text can be edited.");
    addButton("png", "A picture at this resolution, which any word processor takes.");
    update();
    dialog.show(content, buttons);
  }

  private void addButton(String ending, String tip) {
    buttons.add(
        dialog.saveButton(
            "Save as " + ending.toUpperCase(Locale.ROOT) + "...",
            tip,
            "figure." + ending,
            file -> Exports.figure(figure, FigureOptions.ALL.read(TYPED), file)));
  }

  private JPanel list(Option option, Map<String, String> labels) {
    Choice<String> list = new Choice<>(option.meaning(), labels::get, word -> set(option, word));
    list.display(List.copyOf(labels.keySet()), TYPED.getOrDefault(option.name(), option.usual()));
    return Controls.row(option.label(), list);
  }

  private JPanel field(Option option, String unit) {
    Entry entry = new Entry(option.meaning(), text -> set(option, text));
    entry.display(TYPED.getOrDefault(option.name(), option.usual()));
    return Controls.row(option.label(), entry, Controls.label(unit));
  }

  private void set(Option option, String text) {
    TYPED.put(option.name(), text);
    update();
  }

  /** Only the answer to the latest request counts. */
  private void update() {
    int request = ++requests;
    FigureOptions options;
    try {
      options = FigureOptions.ALL.read(TYPED);
    } catch (BadInputException e) {
      dialog.warn(Background.message(e));
      buttons.forEach(button -> button.setEnabled(false));
      return;
    }
    buttons.forEach(button -> button.setEnabled(true));
    dialog.say("Drawing...");
    dialog
        .background()
        .run(
            () -> {
              NetworkFigure drawn = figure.apply(options);
              return Map.entry(drawn, drawn.sheet().image(Preview.PIXELS));
            },
            drawn -> {
              if (request == requests) {
                preview.display(drawn.getValue());
                size.display(
                    drawn.getKey().size() + ". One column is about 85 mm wide, and a page 170.");
                dialog.warn(String.join(" ", drawn.getKey().notes()));
              }
            },
            failure -> dialog.warn(Background.message(failure)));
  }
}
