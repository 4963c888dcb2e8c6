package org.cytoscape.io;

public enum DataCategory {
  NETWORK
}
