package org.cytoscape.view.layout;

public interface CyLayoutAlgorithmManager {
  CyLayoutAlgorithm getDefaultLayout();
}
