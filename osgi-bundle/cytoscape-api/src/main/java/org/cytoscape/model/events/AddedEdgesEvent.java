package org.cytoscape.model.events;

import org.cytoscape.event.AbstractCyPayloadEvent;
import org.cytoscape.model.CyEdge;
import org.cytoscape.model.CyNetwork;

public final class AddedEdgesEvent extends AbstractCyPayloadEvent<CyNetwork, CyEdge> {}
