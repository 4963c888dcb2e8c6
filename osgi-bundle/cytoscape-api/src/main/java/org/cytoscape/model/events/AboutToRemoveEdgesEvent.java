package org.cytoscape.model.events;

import java.util.Collection;
import org.cytoscape.event.AbstractCyEvent;
import org.cytoscape.model.CyEdge;
import org.cytoscape.model.CyNetwork;

public final class AboutToRemoveEdgesEvent extends AbstractCyEvent<CyNetwork> {
  public native Collection<CyEdge> getEdges();
}
