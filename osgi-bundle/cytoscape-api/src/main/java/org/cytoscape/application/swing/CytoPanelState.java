package org.cytoscape.application.swing;

public enum CytoPanelState {
  HIDE,
  DOCK
}
