package org.stableinfluence.app.panel.widgets;

import java.awt.BorderLayout;
import java.awt.CardLayout;
import java.awt.Component;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import javax.swing.BorderFactory;
import javax.swing.JButton;
import javax.swing.JPanel;

/** Pages under a row of titles, of which some may be withheld. */
public final class Tabs extends JPanel {
  private final CardLayout cards = new CardLayout();
  private final JPanel pages = new JPanel(cards);
  private final Flow strip = new Flow(8);
  private final transient Map<String, JButton> titles = new LinkedHashMap<>();

  public Tabs() {
    super(new BorderLayout());
    setBackground(Look.paper());
    strip.setBorder(
        BorderFactory.createCompoundBorder(
            BorderFactory.createMatteBorder(0, 0, 1, 0, Look.rule()),
            BorderFactory.createEmptyBorder(0, 8, 0, 0)));
    add(strip, BorderLayout.NORTH);
    add(pages);
  }

  public void add(String title, String tip, Component page) {
    titles.put(title, Controls.tab(title, tip, () -> select(title)));
    strip.add(titles.get(title));
    pages.add(page, title);
    selectFirst();
  }

  public void select(String title) {
    cards.show(pages, title);
    titles.forEach((each, button) -> button.setSelected(each.equals(title)));
  }

  /** If the page in sight is withheld, the first one takes its place. */
  public void offer(String title, boolean offered) {
    JButton button = Objects.requireNonNull(titles.get(title));
    button.setVisible(offered);
    if (!offered && button.isSelected()) {
      selectFirst();
    }
  }

  private void selectFirst() {
    select(titles.keySet().iterator().next());
  }
}
