package org.stableinfluence.app.panel.widgets;

import java.util.ArrayList;
import java.util.List;
import javax.swing.Icon;
import javax.swing.JButton;
import org.jspecify.annotations.Nullable;

/** A row of links that wraps, and takes no room when empty. */
public final class Links extends Stack {
  /** One link, with an icon before its text if it has one. */
  public record Link(String text, String tip, @Nullable Icon icon, Runnable action) {
    public Link(String text, String tip, Runnable action) {
      this(text, tip, null, action);
    }
  }

  private static final int GAP = 10;

  private final Flow row = new Flow(GAP);
  private final List<JButton> buttons = new ArrayList<>();
  private List<Link> links = List.of();

  public Links() {
    add(row);
    setVisible(false);
  }

  /** The buttons are used again, so that the keyboard's focus stays where it is. */
  public void display(List<Link> shown) {
    links = List.copyOf(shown);
    while (buttons.size() > links.size()) {
      row.remove(buttons.remove(buttons.size() - 1));
    }
    while (buttons.size() < links.size()) {
      int index = buttons.size();
      buttons.add(Controls.link("", "", () -> links.get(index).action().run()));
      row.add(buttons.get(index));
    }
    for (int index = 0; index < links.size(); index++) {
      Link link = links.get(index);
      JButton button = Look.tip(buttons.get(index), link.tip());
      button.setText(link.text());
      button.setIcon(link.icon());
    }
    setVisible(!links.isEmpty());
    revalidate();
    repaint();
  }
}
