package org.stableinfluence.app.panel.widgets;

import java.awt.Dimension;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import javax.swing.BorderFactory;
import javax.swing.JComboBox;
import javax.swing.JComponent;
import org.jspecify.annotations.Nullable;

/** A drop-down list of values. */
public final class Choice<T> extends JComboBox<Choice.Item<T>> {
  private static final int WIDEST = 200;

  /** A value with the words that stand for it. */
  public record Item<T>(T value, String label) {
    @Override
    public String toString() {
      return label;
    }
  }

  private final Function<T, String> label;
  private List<T> values = List.of();
  private int settled = -1;
  private boolean filling;

  public Choice(String tip, Function<T, String> label, Consumer<T> onChange) {
    this.label = label;
    setUI(new FlatListUi());
    setOpaque(false);
    setBackground(Look.paper());
    setBorder(BorderFactory.createEmptyBorder(1, 7, 1, 2));
    Look.tip(Look.small(this), tip);
    if (getRenderer() instanceof JComponent cell) {
      Look.small(cell).setBorder(BorderFactory.createEmptyBorder(3, 6, 3, 0));
    }
    setMaximumRowCount(16);
    // Arrow keys move through the open list without choosing each value on the way.
    putClientProperty("JComboBox.isTableCellEditor", true);
    addActionListener(
        event -> {
          if (!filling && getSelectedIndex() >= 0 && getSelectedIndex() != settled) {
            settled = getSelectedIndex();
            onChange.accept(values.get(settled));
          }
        });
  }

  /** With no value chosen, the list shows a blank. */
  public void display(List<T> options, @Nullable T chosen) {
    filling = true;
    if (!options.equals(values)) {
      values = List.copyOf(options);
      removeAllItems();
      values.forEach(value -> addItem(new Item<>(value, label.apply(value))));
    }
    settled = chosen == null ? -1 : values.indexOf(chosen);
    setSelectedIndex(settled);
    filling = false;
  }

  @Override
  public Dimension getPreferredSize() {
    Dimension size = super.getPreferredSize();
    return new Dimension(Math.min(size.width, WIDEST), size.height);
  }
}
