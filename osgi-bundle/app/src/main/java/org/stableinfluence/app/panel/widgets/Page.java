package org.stableinfluence.app.panel.widgets;

import java.awt.BorderLayout;
import java.awt.Component;
import java.awt.Dimension;
import java.awt.EventQueue;
import java.awt.KeyboardFocusManager;
import java.awt.Rectangle;
import java.awt.event.FocusEvent;
import java.beans.PropertyChangeListener;
import java.util.concurrent.TimeUnit;
import javax.swing.BorderFactory;
import javax.swing.JComponent;
import javax.swing.JPanel;
import javax.swing.JScrollPane;
import javax.swing.JTable;
import javax.swing.JViewport;
import javax.swing.Scrollable;
import javax.swing.SwingUtilities;
import org.jspecify.annotations.Nullable;

/** A stack that scrolls up and down only, and keeps the keyboard's focus in sight. */
public final class Page extends Stack implements Scrollable {
  private static final String FOCUS = "permanentFocusOwner";
  private static final int LINE = 16;

  private static final long STILL_MOVING = TimeUnit.MILLISECONDS.toNanos(600);

  private long lastMoved = System.nanoTime() - STILL_MOVING;
  private final PropertyChangeListener followFocus = event -> reveal(event.getNewValue());

  public Page(Component... children) {
    this(0, children);
  }

  private Page(int gap, Component... children) {
    super(gap, children);
    setOpaque(true);
  }

  /** A white page with margins. */
  public static Page ofPaper(Component... children) {
    Page page = new Page(6, children);
    page.setBackground(Look.paper());
    page.setBorder(BorderFactory.createEmptyBorder(8, 12, 6, 12));
    return page;
  }

  /** The page above a foot that stays in sight. */
  public JPanel above(Component... foot) {
    Stack fixed = new Stack(foot);
    fixed.setBorder(
        BorderFactory.createCompoundBorder(
            BorderFactory.createMatteBorder(1, 0, 0, 0, Look.rule()),
            BorderFactory.createEmptyBorder(5, 12, 5, 12)));
    JPanel whole = new JPanel(new BorderLayout());
    whole.setBackground(Look.paper());
    whole.add(inScrollPane());
    whole.add(fixed, BorderLayout.SOUTH);
    return whole;
  }

  public JScrollPane inScrollPane() {
    JScrollPane pane =
        new JScrollPane(
            this, JScrollPane.VERTICAL_SCROLLBAR_AS_NEEDED, JScrollPane.HORIZONTAL_SCROLLBAR_NEVER);
    pane.getVerticalScrollBar().setUI(new FlatScrollBarUi());
    pane.setBorder(BorderFactory.createEmptyBorder());
    return pane;
  }

  /**
   * Whether it has just scrolled, so that a table that passes under the pointer leaves it the
   * wheel.
   */
  boolean isMoving() {
    return System.nanoTime() - lastMoved < STILL_MOVING;
  }

  @Override
  public void setLocation(int x, int y) {
    lastMoved = System.nanoTime();
    super.setLocation(x, y);
  }

  public void scrollToTop() {
    scrollRectToVisible(new Rectangle(1, 1));
  }

  /** Only Tab moves the page: focus that comes back from a dialog must not hide a new answer. */
  private void reveal(@Nullable Object focused) {
    if (focused instanceof JComponent control
        && isAncestorOf(control)
        && EventQueue.getCurrentEvent() instanceof FocusEvent event
        && (event.getCause() == FocusEvent.Cause.TRAVERSAL_FORWARD
            || event.getCause() == FocusEvent.Cause.TRAVERSAL_BACKWARD)) {
      Component whole =
          control instanceof JTable
              ? SwingUtilities.getAncestorOfClass(JScrollPane.class, control)
              : control;
      scrollRectToVisible(
          SwingUtilities.convertRectangle(whole.getParent(), whole.getBounds(), this));
    }
  }

  @Override
  public void addNotify() {
    super.addNotify();
    KeyboardFocusManager.getCurrentKeyboardFocusManager()
        .addPropertyChangeListener(FOCUS, followFocus);
  }

  @Override
  public void removeNotify() {
    KeyboardFocusManager.getCurrentKeyboardFocusManager()
        .removePropertyChangeListener(FOCUS, followFocus);
    super.removeNotify();
  }

  @Override
  public Dimension getPreferredSize() {
    if (getParent() instanceof JViewport viewport && viewport.getWidth() != getWidth()) {
      setSize(viewport.getWidth(), getHeight());
    }
    return super.getPreferredSize();
  }

  @Override
  public Dimension getPreferredScrollableViewportSize() {
    return getPreferredSize();
  }

  @Override
  public int getScrollableUnitIncrement(Rectangle visible, int orientation, int direction) {
    return LINE;
  }

  @Override
  public int getScrollableBlockIncrement(Rectangle visible, int orientation, int direction) {
    return Math.max(LINE, visible.height - 2 * LINE);
  }

  @Override
  public boolean getScrollableTracksViewportWidth() {
    return true;
  }

  @Override
  public boolean getScrollableTracksViewportHeight() {
    return getParent() instanceof JViewport viewport
        && viewport.getHeight() > getPreferredSize().height;
  }
}
