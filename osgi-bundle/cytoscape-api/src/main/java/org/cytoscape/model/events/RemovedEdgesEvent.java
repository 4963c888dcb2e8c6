package org.cytoscape.model.events;

import org.cytoscape.event.AbstractCyEvent;
import org.cytoscape.model.CyNetwork;

public final class RemovedEdgesEvent extends AbstractCyEvent<CyNetwork> {}
