package org.stableinfluence.app.panel.widgets;

import java.awt.Component;
import javax.swing.BorderFactory;
import javax.swing.JButton;

/** A titled part of the panel that folds away, by mouse or keyboard. */
public final class Section extends Stack {
  private final String title;
  private final JButton header;
  private final Stack body;

  private Section(String title, String tip, Component... children) {
    super(0);
    this.title = title;
    body = new Stack(2, children);
    header = Controls.flat(title, tip, () -> setOpen(!body.isVisible()));
    add(header);
    add(body);
  }

  /** What most users do not need. It starts closed. */
  public static Section folded(String title, String tip, Component... children) {
    Section section = new Section(title, tip, children);
    section.header.setForeground(Look.quiet());
    section.body.setBorder(BorderFactory.createEmptyBorder(3, 0, 0, 0));
    section.setOpen(false);
    return section;
  }

  public void setOpen(boolean open) {
    body.setVisible(open);
    header.setIcon(open ? Glyph.OPEN : Glyph.CLOSED);
  }

  /** Adds a few words to the title, so that what is folded away is not hidden. */
  public void setRemark(String remark) {
    header.setText(remark.isEmpty() ? title : title + " (" + remark + ")");
  }
}
