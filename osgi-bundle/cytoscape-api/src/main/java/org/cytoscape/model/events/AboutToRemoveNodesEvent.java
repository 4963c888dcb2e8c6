package org.cytoscape.model.events;

import java.util.Collection;
import org.cytoscape.event.AbstractCyEvent;
import org.cytoscape.model.CyNetwork;
import org.cytoscape.model.CyNode;

public final class AboutToRemoveNodesEvent extends AbstractCyEvent<CyNetwork> {
  public native Collection<CyNode> getNodes();
}
