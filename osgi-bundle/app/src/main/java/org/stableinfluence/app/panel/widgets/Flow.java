package org.stableinfluence.app.panel.widgets;

import java.awt.Component;
import java.awt.Dimension;
import java.util.List;
import javax.swing.JPanel;

/** Components from left to right, on as many lines as the width calls for. */
public final class Flow extends JPanel {
  public Flow(int gap, Component... children) {
    super(new Lines(gap));
    setOpaque(false);
    for (Component child : children) {
      add(child);
    }
  }

  private static final class Lines extends WidthFirstLayout {
    private final int gap;

    Lines(int gap) {
      this.gap = gap;
    }

    @Override
    int arrange(List<Component> children, int left, int top, int width, boolean place) {
      int line = children.stream().mapToInt(each -> each.getPreferredSize().height).max().orElse(0);
      int x = 0;
      int y = 0;
      for (Component child : children) {
        Dimension size = child.getPreferredSize();
        if (x > 0 && x + size.width > width) {
          x = 0;
          y += line;
        }
        if (place) {
          int centred = top + y + (line - size.height) / 2;
          child.setBounds(left + x, centred, Math.min(size.width, width), size.height);
        }
        x += size.width + gap;
      }
      return y + line;
    }
  }
}
