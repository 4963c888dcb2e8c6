package org.stableinfluence.app.panel;

import java.awt.Component;
import java.awt.KeyboardFocusManager;
import java.awt.Point;
import java.awt.event.ComponentAdapter;
import java.awt.event.ComponentEvent;
import javax.swing.JViewport;
import javax.swing.SwingUtilities;

/**
 * Keeps a section where it is on the screen while it has the keyboard's focus. Showing a plan
 * changes the height of the sections above, which would move the next button from under the
 * pointer.
 */
final class ScrollAnchor extends ComponentAdapter {
  private final Component section;
  private int top;

  /** How far below the top of the viewport the section was, when last it had not just moved. */
  private int offset;

  private boolean following;

  private ScrollAnchor(Component section) {
    this.section = section;
  }

  static void hold(Component section) {
    section.addComponentListener(new ScrollAnchor(section));
  }

  @Override
  public void componentMoved(ComponentEvent event) {
    top = section.getY();
    if (!(SwingUtilities.getAncestorOfClass(JViewport.class, section) instanceof JViewport port)) {
      return;
    }
    if (!following) {
      following = true;
      port.addChangeListener(scrolled -> note(port));
    }
    Component focus = KeyboardFocusManager.getCurrentKeyboardFocusManager().getFocusOwner();
    if (focus != null && SwingUtilities.isDescendingFrom(focus, section)) {
      int lowest = port.getViewSize().height - port.getHeight();
      port.setViewPosition(new Point(0, Math.max(0, Math.min(lowest, top - offset))));
    }
    note(port);
  }

  private void note(JViewport port) {
    if (section.getY() == top) {
      offset = top - port.getViewPosition().y;
    }
  }
}
