package org.cytoscape.view.vizmap;

import java.util.Set;
import org.cytoscape.view.model.CyNetworkView;

public interface VisualMappingManager {
  Set<VisualStyle> getAllVisualStyles();

  void addVisualStyle(VisualStyle style);

  VisualStyle getDefaultVisualStyle();

  VisualStyle getVisualStyle(CyNetworkView view);

  void setVisualStyle(VisualStyle style, CyNetworkView view);
}
