package org.cytoscape.io;

public interface CyFileFilterProvider {
  CyFileFilter getFileFilter();
}
