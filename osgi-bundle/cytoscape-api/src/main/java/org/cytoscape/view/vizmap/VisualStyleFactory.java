package org.cytoscape.view.vizmap;

public interface VisualStyleFactory {
  VisualStyle createVisualStyle(String title);

  VisualStyle createVisualStyle(VisualStyle original);
}
