package org.cytoscape.model.events;

import org.cytoscape.event.AbstractCyEvent;
import org.cytoscape.model.CyNetwork;

public final class RemovedNodesEvent extends AbstractCyEvent<CyNetwork> {}
