package org.cytoscape.model.events;

import org.cytoscape.event.AbstractCyPayloadEvent;
import org.cytoscape.model.CyNetwork;
import org.cytoscape.model.CyNode;

public final class AddedNodesEvent extends AbstractCyPayloadEvent<CyNetwork, CyNode> {}
