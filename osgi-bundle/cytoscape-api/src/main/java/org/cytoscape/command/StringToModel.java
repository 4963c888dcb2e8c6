package org.cytoscape.command;

import org.cytoscape.model.CyNetwork;

public interface StringToModel {
  CyNetwork getNetwork(String text);
}
