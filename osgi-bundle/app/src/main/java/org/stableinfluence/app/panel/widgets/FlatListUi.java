package org.stableinfluence.app.panel.widgets;

import java.awt.Graphics;
import java.awt.Rectangle;
import java.util.Objects;
import javax.swing.BorderFactory;
import javax.swing.JButton;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.SwingConstants;
import javax.swing.plaf.basic.BasicComboBoxUI;
import javax.swing.plaf.basic.BasicComboPopup;
import javax.swing.plaf.basic.ComboPopup;

/** Draws a drop-down list as a plain box, like the panel's buttons. */
final class FlatListUi extends BasicComboBoxUI {
  @Override
  protected JButton createArrowButton() {
    JButton arrow = new FlatButton(FlatButton.Style.PLAIN);
    arrow.setIcon(Glyph.OPEN);
    arrow.setHorizontalAlignment(SwingConstants.CENTER);
    return arrow;
  }

  @Override
  protected ComboPopup createPopup() {
    BasicComboPopup menu = new BasicComboPopup(comboBox);
    menu.setBorder(BorderFactory.createLineBorder(Look.rule()));
    menu.getList().setBackground(Look.paper());

    return menu;
  }

  @Override
  public void update(Graphics graphics, JComponent list) {
    FlatButton.paintBox(graphics, list, Look.paper(), hasFocus ? Look.link() : Look.rule());
    Rectangle place = rectangleForCurrentValue();
    JLabel value = Controls.label(Objects.toString(comboBox.getSelectedItem(), ""));
    value.setEnabled(list.isEnabled());
    currentValuePane.paintComponent(graphics, value, list, place);
  }
}
