package org.cytoscape.application.swing;

import java.awt.Component;

public interface CytoPanel {
  int indexOfComponent(Component component);

  int indexOfComponent(String identifier);

  void setSelectedIndex(int index);

  CytoPanelState getState();

  void setState(CytoPanelState state);
}
