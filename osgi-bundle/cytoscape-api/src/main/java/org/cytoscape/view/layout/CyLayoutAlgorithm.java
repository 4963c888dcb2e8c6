package org.cytoscape.view.layout;

import java.util.Set;
import org.cytoscape.model.CyNode;
import org.cytoscape.view.model.CyNetworkView;
import org.cytoscape.view.model.View;
import org.cytoscape.work.TaskIterator;

public interface CyLayoutAlgorithm {
  TaskIterator createTaskIterator(
      CyNetworkView view, Object context, Set<View<CyNode>> nodes, String attribute);

  Object getDefaultLayoutContext();
}
