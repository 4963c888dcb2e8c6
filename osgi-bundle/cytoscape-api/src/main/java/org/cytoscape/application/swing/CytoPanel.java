package org.cytoscape.application.swing;

public interface CytoPanel {
  int indexOfComponent(String identifier);

  void setSelectedIndex(int index);

  CytoPanelState getState();

  void setState(CytoPanelState state);
}
