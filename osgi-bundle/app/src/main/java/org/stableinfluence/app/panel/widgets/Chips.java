package org.stableinfluence.app.panel.widgets;

import java.awt.BorderLayout;
import java.awt.Component;
import java.awt.Graphics;
import java.util.List;
import javax.swing.BorderFactory;
import javax.swing.JPanel;

/** Names what is in force, each with a cross that clears it. It takes no room when empty. */
public final class Chips extends Stack {
  /** A link, and the way to be rid of what it names. */
  public record Chip(Links.Link link, Runnable clear) {}

  public Chips() {
    setVisible(false);
  }

  public void display(List<Chip> chips) {
    removeAll();
    add(new Flow(4, chips.stream().map(Chips::drawn).toArray(Component[]::new)));
    setVisible(!chips.isEmpty());
    revalidate();
    repaint();
  }

  private static Component drawn(Chip chip) {
    JPanel box =
        new JPanel(new BorderLayout()) {
          @Override
          protected void paintComponent(Graphics graphics) {
            FlatButton.paintBox(graphics, this, Look.tint(), Look.tint());
          }
        };
    Links.Link link = chip.link();
    box.setOpaque(false);
    box.setBorder(BorderFactory.createEmptyBorder(0, 6, 0, 0));
    box.add(Controls.flat(link.text(), link.tip(), link.action()));
    box.add(
        Controls.button(Glyph.CLEAR, "Clear " + link.text(), "Clears this.", chip.clear()),
        BorderLayout.EAST);
    return box;
  }
}
