package org.cytoscape.task;

import org.cytoscape.model.CyNode;
import org.cytoscape.view.model.CyNetworkView;
import org.cytoscape.view.model.View;
import org.cytoscape.work.TaskIterator;

public interface NodeViewTaskFactory {
  TaskIterator createTaskIterator(View<CyNode> node, CyNetworkView view);

  boolean isReady(View<CyNode> node, CyNetworkView view);
}
