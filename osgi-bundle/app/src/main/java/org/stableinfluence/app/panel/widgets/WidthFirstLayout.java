package org.stableinfluence.app.panel.widgets;

import java.awt.Component;
import java.awt.Container;
import java.awt.Dimension;
import java.awt.Insets;
import java.awt.LayoutManager;
import java.util.Arrays;
import java.util.List;

/** A layout that takes the width it is given and asks for the height that follows from it. */
abstract class WidthFirstLayout implements LayoutManager {
  private static final int WIDTH_UNTIL_KNOWN = 320;

  /** Returns the height that the children take, and moves them there if {@code place} is set. */
  abstract int arrange(List<Component> children, int left, int top, int width, boolean place);

  private int arrange(Container parent, boolean place) {
    Insets insets = parent.getInsets();
    int width = parent.getWidth() > 0 ? parent.getWidth() : WIDTH_UNTIL_KNOWN;
    List<Component> children =
        Arrays.stream(parent.getComponents()).filter(Component::isVisible).toList();
    int inner = Math.max(1, width - insets.left - insets.right);
    return insets.top + arrange(children, insets.left, insets.top, inner, place) + insets.bottom;
  }

  @Override
  public Dimension preferredLayoutSize(Container parent) {
    return new Dimension(WIDTH_UNTIL_KNOWN, arrange(parent, false));
  }

  @Override
  public Dimension minimumLayoutSize(Container parent) {
    return new Dimension(0, arrange(parent, false));
  }

  @Override
  public void layoutContainer(Container parent) {
    arrange(parent, true);
  }

  @Override
  public void addLayoutComponent(String name, Component component) {}

  @Override
  public void removeLayoutComponent(Component component) {}
}
