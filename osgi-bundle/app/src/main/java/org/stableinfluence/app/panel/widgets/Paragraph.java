package org.stableinfluence.app.panel.widgets;

import java.awt.Color;
import javax.swing.BorderFactory;
import javax.swing.JTextArea;
import javax.swing.text.DefaultCaret;

/** Plain text that wraps to the width of its {@link Stack}, and takes no room when empty. */
public final class Paragraph extends JTextArea {
  public Paragraph() {
    this("", Look.text());
  }

  public Paragraph(String text, Color colour) {
    Look.small(this);
    setLineWrap(true);
    setWrapStyleWord(true);
    setEditable(false);
    setFocusable(false);
    setOpaque(false);
    setBackground(new Color(0, true));
    setBorder(BorderFactory.createEmptyBorder(0, 1, 0, 1));
    if (getCaret() instanceof DefaultCaret caret) {
      caret.setUpdatePolicy(DefaultCaret.NEVER_UPDATE);
    }
    setForeground(colour);
    display(text);
  }

  public static Paragraph hint(String text) {
    return new Paragraph(text, Look.quiet());
  }

  public static Paragraph heading(String text) {
    Paragraph heading = new Paragraph(text, Look.text());
    heading.setFont(Look.heading());
    return heading;
  }

  public void display(String text) {
    if (!text.equals(getText())) {
      setText(text);
    }
    setVisible(!text.isEmpty());
  }
}
