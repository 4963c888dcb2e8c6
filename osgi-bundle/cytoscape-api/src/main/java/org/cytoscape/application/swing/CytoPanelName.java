package org.cytoscape.application.swing;

public enum CytoPanelName {
  WEST,
  EAST
}
