package org.stableinfluence.app.panel.widgets;

import java.awt.BorderLayout;
import java.awt.Component;
import java.awt.Dimension;
import java.awt.Insets;
import javax.swing.AbstractButton;
import javax.swing.ButtonGroup;
import javax.swing.JButton;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JRadioButton;
import javax.swing.UIDefaults;

/** Makes the plain controls. None can be made without its tooltip. */
public final class Controls {
  /** The labels of all rows are this many ems wide, so that sections line up. */
  private static final int LABEL_EMS = 9;

  private Controls() {}

  public static JLabel label(String text) {
    JLabel label = Look.small(new JLabel());
    label.setText(text);
    return label;
  }

  public static JButton button(String text, String tip, Runnable action) {
    JButton button = wire(new JButton(), text, tip, action);
    UIDefaults narrow = new UIDefaults();
    narrow.put("Button.contentMargins", new Insets(5, 9, 5, 9));
    button.putClientProperty("Nimbus.Overrides", narrow);
    return button;
  }

  public static JButton button(Glyph glyph, String name, String tip, Runnable action) {
    JButton button = button("", tip, action);
    button.setIcon(glyph);
    button.getAccessibleContext().setAccessibleName(name);
    button.setPreferredSize(new Dimension(32, 25));
    return button;
  }

  /** Underlined text that acts when clicked. */
  public static JButton link(String text, String tip, Runnable action) {
    JButton link = wire(new FlatButton(true), text, tip, action);
    link.setForeground(Look.link());
    return link;
  }

  static JButton flat(String text, String tip, Runnable action) {
    return wire(new FlatButton(false), text, tip, action);
  }

  public static JRadioButton radio(ButtonGroup group, String text, String tip, Runnable action) {
    JRadioButton radio = wire(new JRadioButton(), text, tip, action);
    radio.setOpaque(false);
    group.add(radio);

    return radio;
  }

  /** A label, and a control that takes the rest of the line. */
  public static JPanel row(String text, JComponent control) {
    return labelled(text, control, control);
  }

  /** A label, a control at its natural width, and what follows it, such as its unit. */
  public static JPanel row(String text, JComponent control, Component after) {
    return labelled(text, control, new Flow(4, control, after));
  }

  private static JPanel labelled(String text, JComponent control, JComponent content) {
    JLabel label = label(text);
    label.setLabelFor(control);
    label.setToolTipText(control.getToolTipText());
    Dimension size = label.getPreferredSize();
    label.setPreferredSize(
        new Dimension(Math.max(size.width, LABEL_EMS * Look.font().getSize()), size.height));
    return line(label, content);
  }

  /** One line whose second part takes the width that the first leaves. */
  public static JPanel line(Component left, Component rest) {
    JPanel line = new JPanel(new BorderLayout(2, 0));
    line.setOpaque(false);
    line.add(left, BorderLayout.WEST);
    line.add(rest, BorderLayout.CENTER);
    return line;
  }

  /** What was typed counts first. If that disables the button, its action is not taken. */
  private static <B extends AbstractButton> B wire(
      B button, String text, String tip, Runnable action) {
    Look.tip(Look.small(button), tip).setText(text);
    button.addActionListener(
        event -> {
          Entry.commitFocused();
          if (button.isEnabled()) {
            action.run();
          }
        });
    return button;
  }
}
