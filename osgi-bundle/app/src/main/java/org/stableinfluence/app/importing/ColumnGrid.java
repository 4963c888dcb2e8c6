package org.stableinfluence.app.importing;

import java.awt.BorderLayout;
import java.awt.Color;
import java.awt.Dimension;
import java.awt.FlowLayout;
import java.awt.GridLayout;
import java.awt.Point;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import javax.swing.BorderFactory;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JScrollPane;
import org.jspecify.annotations.Nullable;
import org.stableinfluence.app.panel.widgets.Choice;
import org.stableinfluence.app.panel.widgets.Controls;
import org.stableinfluence.app.panel.widgets.Look;
import org.stableinfluence.format.Preview;
import org.stableinfluence.format.meaning.Role;

/** A table's first rows, with a list above each column that says what it is read as. */
final class ColumnGrid extends JPanel {
  private static final int ROWS = 7;
  private static final int COLUMN_EMS = 13;

  /** So many columns are shown at a time. */
  private static final int PAGE = 200;

  private final JPanel strip = new JPanel(new FlowLayout(FlowLayout.LEFT, 0, 0));
  private final JScrollPane pane =
      new JScrollPane(
          strip, JScrollPane.VERTICAL_SCROLLBAR_NEVER, JScrollPane.HORIZONTAL_SCROLLBAR_ALWAYS);
  private final Choice<Integer> pages =
      new Choice<>("The columns to show.", first -> "Columns from " + (first + 1), this::turnTo);
  private final List<ColumnView> columns = new ArrayList<>();
  private final BiConsumer<Integer, ColumnUse> onChange;
  private @Nullable Preview table;
  private int first;

  ColumnGrid(BiConsumer<Integer, ColumnUse> onChange) {
    super(new BorderLayout());
    this.onChange = onChange;
    strip.setBackground(Look.paper());
    pane.getHorizontalScrollBar().setUnitIncrement(columnWidth() / 3);
    add(pane, BorderLayout.CENTER);
    add(Controls.line(pages, new JLabel()), BorderLayout.SOUTH);
  }

  /**
   * Another table opens at its first column that is used, which in an export is far from the left.
   */
  void display(Preview shown) {
    boolean another = table == null || !table.header().equals(shown.header());
    table = shown;
    int used =
        IntStream.range(0, shown.roles().size())
            .filter(place -> shown.roles().get(place) != Role.OTHER)
            .findFirst()
            .orElse(0);
    turnTo(another ? used / PAGE * PAGE : first);
    if (another) {
      pane.validate();
      pane.getViewport()
          .setViewPosition(new Point(used % PAGE < 4 ? 0 : (used % PAGE - 1) * columnWidth(), 0));
    }
  }

  private void turnTo(int place) {
    if (table == null) {
      return;
    }
    first = place;
    int size = table.columns().size();
    int count = Math.min(PAGE, size - first);
    pages.setVisible(size > PAGE);
    pages.display(IntStream.iterate(0, at -> at < size, at -> at + PAGE).boxed().toList(), first);
    while (columns.size() > count) {
      strip.remove(columns.remove(columns.size() - 1));
    }
    for (int index = 0; index < count; index++) {
      if (index == columns.size()) {
        columns.add(new ColumnView(index));
        strip.add(columns.get(index));
      }
      columns.get(index).display(table, first + index);
    }
    revalidate();
    repaint();
  }

  private static int columnWidth() {
    return COLUMN_EMS * Look.font().getSize();
  }

  private final class ColumnView extends JPanel {
    private final Choice<ColumnUse> use;
    private final List<JLabel> cells = new ArrayList<>();

    ColumnView(int index) {
      super(new BorderLayout());
      use =
          new Choice<>(
              "What this column is. Choose \"Village or class\" only if the IDs start again in each. \"Other data\", such as ages or the strength of ties, is kept as a column.",
              one -> one.label,
              one -> onChange.accept(first + index, one));
      JPanel rows = new JPanel(new GridLayout(0, 1));
      rows.setOpaque(false);
      for (int row = 0; row <= ROWS; row++) {
        JLabel cell = Controls.label(" ");
        cell.setBorder(BorderFactory.createEmptyBorder(2, 6, 2, 4));
        cells.add(cell);
        rows.add(cell);
      }
      cells.get(0).setFont(Look.bold());
      add(use, BorderLayout.NORTH);
      add(rows, BorderLayout.CENTER);
      setBorder(BorderFactory.createMatteBorder(0, 0, 0, 1, Color.LIGHT_GRAY));
    }

    void display(Preview shown, int place) {
      ColumnUse now = ColumnUse.of(shown, place);
      List<ColumnUse> offered = new ArrayList<>(ColumnUse.offered(shown));
      if (!offered.contains(now)) {
        offered.add(0, now);
      }
      use.display(offered, now);
      String name =
          shown.header().get(place).isEmpty()
              ? "(column " + (place + 1) + ")"
              : shown.header().get(place);
      use.getAccessibleContext().setAccessibleName("Use of " + name);
      setBackground(tint(now));
      for (int row = 0; row <= ROWS; row++) {
        String text =
            row == 0
                ? name
                : row <= shown.rows().size() ? shown.rows().get(row - 1).get(place) : "";
        JLabel cell = cells.get(row);
        cell.setText(text + " ");
        cell.setToolTipText(null);
        cell.setForeground(now == ColumnUse.OTHER ? Look.quiet() : Color.BLACK);
        if (text.length() > COLUMN_EMS) {
          Look.tip(cell, text.substring(0, Math.min(text.length(), 600)));
        }
      }
    }

    @Override
    public Dimension getPreferredSize() {
      return new Dimension(columnWidth(), super.getPreferredSize().height);
    }
  }

  private static Color tint(ColumnUse use) {
    return switch (use) {
      case FROM, RESPONDENT, LAST_NAME -> new Color(0xDCEAF8);
      case TO, NAMED, TIES -> new Color(0xDFF2DF);
      case GROUP -> new Color(0xFBF0D2);
      case OTHER -> Color.WHITE;
    };
  }
}
