package org.stableinfluence.app.panel.widgets;

import java.awt.KeyboardFocusManager;
import java.awt.event.FocusAdapter;
import java.awt.event.FocusEvent;
import java.util.function.Consumer;
import javax.swing.JTextField;

/** A short text field that reports its text on Enter, or when it is left with a change. */
public final class Entry extends JTextField {
  private static final int COLUMNS = 5;

  private final Consumer<String> onChange;
  private String settled = "";
  private String shown = "";

  public Entry(String tip, Consumer<String> onChange) {
    super(COLUMNS);
    this.onChange = onChange;
    Look.tip(Look.small(this), tip);
    addActionListener(event -> commit());
    addFocusListener(
        new FocusAdapter() {
          @Override
          public void focusGained(FocusEvent event) {
            selectAll();
          }

          @Override
          public void focusLost(FocusEvent event) {
            commitChange();
          }
        });
  }

  /** Shows a value, unless the user is in the middle of typing another. */
  public void display(String text) {
    boolean typing = isFocusOwner() && !getText().equals(settled);
    settled = text;
    shown = text;
    if (!typing && !getText().equals(text)) {
      setText(text);
    }
  }

  /** Drops what was typed, for the value last shown. */
  public void revert() {
    settled = shown;
    setText(shown);
  }

  /** A quick click reaches its button before the field hears that it was left. */
  static void commitFocused() {
    if (KeyboardFocusManager.getCurrentKeyboardFocusManager().getFocusOwner()
        instanceof Entry entry) {
      entry.commitChange();
    }
  }

  private void commitChange() {
    if (!getText().equals(settled)) {
      commit();
    }
  }

  private void commit() {
    settled = getText();
    onChange.accept(settled.strip());
  }
}
