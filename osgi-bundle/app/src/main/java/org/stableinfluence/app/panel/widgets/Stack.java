package org.stableinfluence.app.panel.widgets;

import java.awt.Component;
import java.util.List;
import javax.swing.JPanel;
import org.jspecify.annotations.Nullable;

/** Components from top to bottom, each as wide as the stack and as tall as it then needs. */
public class Stack extends JPanel {
  private static final int GAP = 4;

  private @Nullable Component growing;

  public Stack(Component... children) {
    this(GAP, children);
  }

  public Stack(int gap, Component... children) {
    super(new TopToBottom(gap));
    setOpaque(false);
    for (Component child : children) {
      add(child);
    }
  }

  /** Gives this child any height that is left over. */
  public void grow(Component child) {
    growing = child;
  }

  @Override
  public void doLayout() {
    super.doLayout();
    if (growing != null && growing.isVisible()) {
      int spare = Math.max(0, getHeight() - getPreferredSize().height);
      for (Component child : getComponents()) {
        child.setLocation(child.getX(), child.getY() + (child.getY() > growing.getY() ? spare : 0));
      }
      growing.setSize(growing.getWidth(), growing.getHeight() + spare);
    }
  }

  private static final class TopToBottom extends WidthFirstLayout {
    /** A text area wraps to its width only once it has some height. */
    private static final int SOME_HEIGHT = 100;

    private final int gap;

    TopToBottom(int gap) {
      this.gap = gap;
    }

    @Override
    int arrange(List<Component> children, int left, int top, int width, boolean place) {
      int used = 0;
      for (Component child : children) {
        if (child.getWidth() != width) {
          child.setSize(width, SOME_HEIGHT);
        }
        int height = child.getPreferredSize().height;
        int y = used == 0 || height == 0 ? used : used + gap;
        if (place) {
          child.setBounds(left, top + y, width, height);
        }
        used = y + height;
      }
      return used;
    }
  }
}
