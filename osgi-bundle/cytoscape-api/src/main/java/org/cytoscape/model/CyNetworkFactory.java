package org.cytoscape.model;

public interface CyNetworkFactory {
  CyNetwork createNetwork();
}
